/** There is no web request, so no file has been uploaded. */
import { pathArgument } from '../streams/call.js';

/** @php is_uploaded_file(string $filename): bool */
export function is_uploaded_file(path: string): boolean {
  pathArgument('is_uploaded_file', path);
  return false;
}

/** @php move_uploaded_file(string $from, string $to): bool */
export function move_uploaded_file(_from: string, to: string): boolean {
  pathArgument('move_uploaded_file', to, 'to', 2);
  return false;
}
