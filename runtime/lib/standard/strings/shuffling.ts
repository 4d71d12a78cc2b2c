import { fromBytes, toBytes } from '../../../core/values/text.js';
import { randomRange } from '../../random/mt-rand.js';

/** @php str_shuffle(string $string): string */
export function str_shuffle(text: string): string {
  const bytes = toBytes(text);
  for (let last = bytes.length - 1; last > 0; last--) {
    const chosen = randomRange(0, last);
    [bytes[last], bytes[chosen]] = [bytes[chosen], bytes[last]];
  }
  return fromBytes(bytes);
}
