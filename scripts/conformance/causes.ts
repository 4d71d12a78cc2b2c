import type { Difference } from './phpt.js';
import type { ScriptResult } from './script-process.js';

const REPORT = /^(?:Fatal error|Parse error|Warning|Notice|Deprecated): /;
const MISSING = /Call to undefined (?:function|method) [\w\\:]+|(?:Class|Interface|Undefined constant) "[\w\\]+"/;

/** Drops what differs between two tests that fail for one reason. */
function generalize(message: string): string {
  return message
    .replace(/ in (?:\/|%s|Unknown).*$/, '')
    .replace(/[\w\\]+::\$?\w+/g, 'C::m')
    .replace(/"[^"]*"/g, '"…"')
    .replace(/\$\w+/g, '$v')
    .replace(/\d+/g, 'N')
    .slice(0, 110);
}

/** A short phrase that failures with the same likely cause share. */
export function causeOf(result: ScriptResult, { expected, actual }: Difference): string {
  if (result.hung) return 'hang';
  if (result.crash !== undefined) return `crash: ${result.crash.split('\n')[0].slice(0, 110)}`;
  const missing = MISSING.exec(actual.join('\n'))?.[0];
  if (missing !== undefined && !expected.some((line) => line.includes(missing))) return `missing: ${missing}`;
  const [wanted, got] = [expected, actual].map((lines) => lines.find((line) => line !== '') ?? '');
  if (REPORT.test(wanted) && generalize(wanted) === generalize(got)) return 'a report has the wrong line or details';
  if (REPORT.test(got)) return `unexpected ${generalize(got)}`;
  if (REPORT.test(wanted)) return `expected ${generalize(wanted)}`;
  if (/^#\d/.test(wanted)) return 'a stack trace differs';
  return got === '' ? 'the output ends early' : 'the output differs';
}
