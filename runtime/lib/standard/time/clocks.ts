import { list, type PhpArray } from '../../../core/arrays/array.js';
import { float, type Numeric } from '../../../core/values/value.js';
import { monotonicNanoseconds, wallMicroseconds } from '../../../host/clock.js';

/** @php microtime(bool $as_float = false): string|float */
export function microtime(asFloat = false): string | Numeric {
  const now = wallMicroseconds();
  if (asFloat) return float(now / 1e6);
  return `0.${String(now % 1e6).padStart(6, '0')}00 ${Math.floor(now / 1e6)}`;
}

/** @php hrtime(bool $as_number = false): array|int|float|false */
export function hrtime(asNumber = false): PhpArray | number | false {
  // The count stays a safe integer for 104 days, and is a float after that.
  const now = monotonicNanoseconds();
  return asNumber ? now : list([Math.floor(now / 1e9), now % 1e9]);
}
