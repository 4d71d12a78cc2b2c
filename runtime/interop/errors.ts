/** A throwable's handle is a real `Error`. */
import { PhpArray } from '../core/arrays/array.js';
import type { ThrowableObject } from '../core/errors/throwables.js';
import { decodeUtf8 } from '../core/values/text.js';
import { defineValue } from './members.js';
import { toJavaScript } from './to-javascript.js';

/** A PHP trace names each call with its caller's line, and a JavaScript stack with the line inside it. */
function phpFrames(throwable: ThrowableObject): string {
  let place = throwable.getLine() > 0 ? `${throwable.getFile()}:${throwable.getLine()}:1` : '';
  let frames = '';
  throwable.getTrace().forEach((entry) => {
    if (!(entry instanceof PhpArray)) return;
    const name = ['class', 'type', 'function'].map((field) => entry.get(field) ?? '').join('');
    if (place !== '') frames += `\n    at ${name} (${place})`;
    place = entry.has('file') ? `${entry.get('file')}:${entry.get('line')}:1` : '';
  });
  return decodeUtf8(place === '' ? frames : `${frames}\n    at ${place}`);
}

/** Gives the handle its message and cause, and puts PHP's frames above those of the JavaScript that called. */
export function describeError(handle: Error, throwable: ThrowableObject, owning: boolean): void {
  const callers = /\n {4}at [^]*/.exec(handle.stack ?? '')?.[0] ?? '';
  const previous = throwable.getPrevious();
  defineValue(handle, 'message', decodeUtf8(throwable.getMessage()));
  defineValue(handle, 'stack', `${handle.name}: ${handle.message}${phpFrames(throwable)}${callers}`);
  if (previous !== null) defineValue(handle, 'cause', toJavaScript(previous, owning));
}
