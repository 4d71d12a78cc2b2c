/** Response headers as the CLI has them: they go nowhere, and cannot be changed once there has been output. */
import { PhpArray } from '../../../core/arrays/array.js';
import { discard, retain } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import type { Callback } from '../../../core/functions/callables.js';
import { beginOutput, output } from '../../../core/program/output.js';
import { finalizers } from '../../../core/program/shutdown.js';
import type { Ref } from '../../../core/values/reference.js';

let responseCode = 0;

/** Whether it is too late for headers, with PHP's warning. */
function isTooLate(complaint = 'Cannot modify header information', joint = 'already sent by'): boolean {
  const { origin } = output;
  if (origin !== null) warn(`${complaint} - headers ${joint} (output started at ${origin.file}:${origin.line})`);
  return origin !== null;
}

/** Returns whether the header was taken. */
export function addHeader(text: string, code = 0): boolean {
  const line = text.replace(/[ \t-\r]+$/, '');
  if (isTooLate() || line === '') return false;
  const fault = /[\r\n\0]/.exec(line)?.[0];
  if (fault !== undefined) {
    warn(`Header may not contain ${fault === '\0' ? 'NUL bytes' : 'more than a single header, new line detected'}`);
    return false;
  }
  if (/^HTTP\//i.test(line)) responseCode = Number(/ (\d+)/.exec(line)?.[1] ?? 200);
  else {
    const isRedirect = (responseCode >= 300 && responseCode <= 399) || responseCode === 201;
    if (/^location:/i.test(line) && !isRedirect) responseCode = 302;
    if (/^www-authenticate:/i.test(line)) responseCode = 401;
  }
  if (code !== 0) responseCode = code;
  return true;
}

/** @php header(string $header, bool $replace = true, int $response_code = 0): void */
export function header(line: string, _replace = true, code = 0): void {
  addHeader(line, code);
}

/** @php header_remove(?string $name = null): void */
export function header_remove(name: string | null = null): void {
  if (!isTooLate() && name?.includes(':')) warn('Header to delete may not contain colon.');
}

/**
 * The CLI keeps none.
 * @php headers_list(): array
 */
export function headers_list(): PhpArray {
  return PhpArray.empty;
}

/** @php headers_sent(&$filename = null, &$line = null): bool */
export function headers_sent(file?: Ref, line?: Ref): boolean {
  const { origin } = output;
  file?.set(origin?.file ?? '');
  line?.set(origin?.line ?? 0);
  return origin !== null;
}

/** @php http_response_code(int $response_code = 0): int|bool */
export function http_response_code(code = 0): number | boolean {
  const previous = responseCode;
  if (code === 0) return previous || false;
  if (isTooLate('http_response_code(): Cannot set response code', 'already sent')) return false;
  responseCode = code;
  return previous || true;
}

/** @php header_register_callback(callable $callback): bool */
export function header_register_callback(callback: Callback): boolean {
  if (output.origin !== null) return true;
  retain(callback.value);
  output.beforeFirst = () => discard(callback());
  finalizers.push(beginOutput);
  return true;
}
