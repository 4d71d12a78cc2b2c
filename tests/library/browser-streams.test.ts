import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { errorState } from '../../runtime/core/errors/reporting.js';
import { provideUnits } from '../../runtime/core/program/includes.js';
import { file_get_contents, file_put_contents } from '../../runtime/lib/standard/files/contents.js';
import { fgets, fopen, fwrite, rewind } from '../../runtime/lib/standard/files/handles.js';
import { realpath } from '../../runtime/lib/standard/files/links.js';
import { file_exists, is_file, is_readable, is_writable } from '../../runtime/lib/standard/files/status.js';
import { stream_resolve_include_path } from '../../runtime/lib/standard/streams/inspection.js';

vi.mock('../../runtime/host/node.js', () => ({ nodeProcess: () => undefined, nodeFileSystem: () => undefined }));

let warnings: string[];

beforeEach(() => {
  warnings = [];
  vi.spyOn(errorState, 'display').mockImplementation(({ message }) => void warnings.push(message));
});

afterEach(() => void vi.restoreAllMocks());

test('memory streams and data URLs work without Node', () => {
  const stream = fopen('php://temp', 'w+');
  fwrite(stream, 'one\ntwo');
  rewind(stream);
  expect([fgets(stream), fgets(stream), fgets(stream)]).toEqual(['one\n', 'two', false]);
  expect(file_get_contents('data:;base64,/wA=')).toBe('\xff\0');
  expect(warnings).toEqual([]);
});

test('the disk fails with the warnings of PHP', () => {
  expect(file_get_contents(import.meta.filename)).toBe(false);
  expect(file_put_contents('notes.txt', 'text')).toBe(false);
  expect(warnings[1]).toBe('file_put_contents(notes.txt): Failed to open stream: No such file or directory');
});

test('a compiled file exists without its source', () => {
  provideUnits({ path: '/shop/src/Cart.php' });
  const path = '/shop/tests/../src/Cart.php';
  expect([file_exists(path), is_file(path), is_readable(path), is_writable(path)]).toEqual([true, true, true, false]);
  expect([realpath(path), stream_resolve_include_path(path)]).toEqual(['/shop/src/Cart.php', '/shop/src/Cart.php']);
  expect(file_exists('/shop/src/Other.php')).toBe(false);
});
