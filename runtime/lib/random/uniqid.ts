import { wallMicroseconds } from '../../host/clock.js';
import { secureWord } from '../../host/entropy.js';

let previous = 0;

/** @php uniqid(string $prefix = "", bool $more_entropy = false): string */
export function uniqid(prefix = '', moreEntropy = false): string {
  // A coarse clock, such as a browser's, must not give the same id twice.
  const now = (previous = Math.max(previous + 1, wallMicroseconds()));
  const id =
    Math.floor(now / 1e6)
      .toString(16)
      .padStart(8, '0') + (now % 1e6).toString(16).padStart(5, '0');
  return prefix + id + (moreEntropy ? ((secureWord() % 1e9) / 1e8).toFixed(8) : '');
}
