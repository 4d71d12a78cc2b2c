import { argumentError } from '../../../core/errors/throwing.js';
import { nextAlphanumeric } from '../../../core/operators/increment.js';
import { strtr } from './translation.js';

function checkAlphanumeric(fn: string, text: string): void {
  if (text === '') throw argumentError(fn, 1, 'string', 'must not be empty');
  if (/[^a-z\d]/i.test(text))
    throw argumentError(fn, 1, 'string', 'must be composed only of alphanumeric ASCII characters');
}

/** @php str_increment(string $string): string */
export function str_increment(text: string): string {
  checkAlphanumeric('str_increment', text);
  return nextAlphanumeric(text);
}

/** @php str_decrement(string $string): string */
export function str_decrement(text: string): string {
  checkAlphanumeric('str_decrement', text);
  if (/^0|^a$/i.test(text)) throw argumentError('str_decrement', 1, 'string', `"${text}" is out of decrement range`);
  const at = text.search(/[aA0]*$/) - 1;
  const wrapped = strtr(text.slice(at + 1), 'aA0', 'zZ9');
  if (at < 0) return wrapped.slice(1);
  const result = text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) - 1) + wrapped;
  return result.length > 1 && result[0] === '0' ? result.slice(1) : result;
}
