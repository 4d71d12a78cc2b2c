/** PHP's test format. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface PhpTest {
  code: string;
  settings: string[];
  expected: string;
  /** Whether `expected` has placeholders. */
  isPattern: boolean;
}

const PLACEHOLDERS = new Map([
  ['%e', '/'],
  ['%s', '[^\\r\\n]+'],
  ['%S', '[^\\r\\n]*'],
  ['%a', '[^]+?'],
  ['%A', '[^]*?'],
  ['%w', '\\s*'],
  ['%i', '[+-]?\\d+'],
  ['%d', '\\d+'],
  ['%x', '[\\da-fA-F]+'],
  ['%f', '[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?'],
  ['%c', '[^]'],
  ['%0', '\\x00'],
]);

export function findTests(path: string): string[] {
  if (!statSync(path).isDirectory()) return path.endsWith('.phpt') ? [path] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => findTests(join(path, name)));
}

export function normalize(output: string): string {
  const text = output.replaceAll('\r\n', '\n');
  const isBlank = (index: number): boolean => ' \t\n\r\0\v'.includes(text[index]);
  let [start, end] = [0, text.length];
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return text.slice(start, end);
}

export function readTest(path: string): PhpTest {
  const text = readFileSync(path, 'latin1');
  const headings = [...text.matchAll(/^--([A-Z_]+)--\r?\n/gm)];
  const sections = new Map(
    headings.map((heading, index) => [
      heading[1],
      text.slice(heading.index + heading[0].length, headings[index + 1]?.index),
    ]),
  );
  const expression = sections.get('EXPECTREGEX');
  const pattern = expression === undefined ? sections.get('EXPECTF') : `%r${normalize(expression)}%r`;
  return {
    code: sections.get('FILE') ?? sections.get('FILEEOF')?.replace(/[\r\n]+$/, '') ?? '',
    settings: [...(sections.get('INI') ?? '').matchAll(/^\s*(.*?)\s*=[ \t]*(.*?)\s*$/gm)].map(
      ([, name, value]) => `${name}=${value}`,
    ),
    expected: normalize(pattern ?? sections.get('EXPECT') ?? ''),
    isPattern: pattern !== undefined,
  };
}

function matchesPattern(pattern: string, text: string, ending: string): boolean {
  const source = pattern.replace(/%r([^]*?)%r|%[esSaAwidxfc0]|[^\w\s]/g, (token, raw?: string) =>
    raw === undefined ? (PLACEHOLDERS.get(token) ?? `\\${token}`) : `(?:${raw})`,
  );
  try {
    return new RegExp(`^${source}${ending}`).test(text);
  } catch {
    return false;
  }
}

export function passes({ expected, isPattern }: PhpTest, output: string): boolean {
  return isPattern ? matchesPattern(expected, output, '$') : expected === output;
}

export interface Difference {
  /** 1-based. */
  line: number;
  expected: string[];
  actual: string[];
}

/** Both texts from the first line on which they part. */
export function firstDifference({ expected, isPattern }: PhpTest, output: string): Difference {
  const [wanted, actual] = [expected.split('\n'), output.split('\n')];
  const agrees = (index: number): boolean =>
    wanted[index] === actual[index] || (isPattern && matchesPattern(wanted[index], actual[index], '$'));
  let index = 0;
  while (index < wanted.length && index < actual.length && agrees(index)) index++;
  return { line: index + 1, expected: wanted.slice(index), actual: actual.slice(index) };
}
