import { readFileSync } from 'node:fs';
import { CompileError } from '../diagnostics/index.js';
import { decodeSource } from '../parse/index.js';
import { InputError } from './input-error.js';
import { displayPath } from './paths.js';

function readText(path: string): string {
  try {
    const { text, diagnostics } = decodeSource(readFileSync(path), path);
    if (diagnostics.length === 0) return Buffer.from(text, 'latin1').toString();
    const [{ line, column }] = diagnostics;
    throw new InputError(
      `${displayPath(path)}:${line}:${column}: This is not UTF-8, which JSON must be. Save the file as UTF-8.`,
    );
  } catch (failure) {
    if (failure instanceof InputError) throw failure;
    const reason = failure instanceof CompileError ? failure.diagnostics[0].message : (failure as Error).message;
    throw new InputError(`${displayPath(path)} cannot be read: ${reason}`);
  }
}

/** Reads UTF-8, or what a byte-order mark names. A fault is an `InputError`, with its place where that is known. */
export function readJsonFile(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (failure) {
    const { message } = failure as Error;
    const [, reason = message, offset] = /^(.*) at position (\d+)/.exec(message) ?? [];
    const lines = text.slice(0, Number(offset)).split(/\r\n?|\n/);
    const place = offset === undefined ? '' : `:${lines.length}:${lines[lines.length - 1].length + 1}`;
    throw new InputError(
      `${displayPath(path)}${place}: This is not valid JSON. ${reason.replace(/ (?:in|is not valid) JSON$/, '').replace(/\s+/g, ' ')}`,
    );
  }
}
