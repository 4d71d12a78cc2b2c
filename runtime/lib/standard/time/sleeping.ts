import type { PhpArray } from '../../../core/arrays/array.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { pause, wallMicroseconds } from '../../../host/clock.js';

const NOT_NEGATIVE = 'must be greater than or equal to 0';

/** @php sleep(int $seconds): int */
export function sleep(seconds: number): number {
  if (seconds < 0) throw argumentError('sleep', 1, 'seconds', NOT_NEGATIVE);
  pause(seconds * 1000);
  return 0;
}

/** @php usleep(int $microseconds): void */
export function usleep(microseconds: number): void {
  if (microseconds < 0) throw argumentError('usleep', 1, 'microseconds', NOT_NEGATIVE);
  pause(microseconds / 1000);
}

/** @php time_nanosleep(int $seconds, int $nanoseconds): array|bool */
export function time_nanosleep(seconds: number, nanoseconds: number): PhpArray | boolean {
  if (seconds < 0) throw argumentError('time_nanosleep', 1, 'seconds', NOT_NEGATIVE);
  if (nanoseconds < 0) throw argumentError('time_nanosleep', 2, 'nanoseconds', NOT_NEGATIVE);
  if (nanoseconds >= 1e9) throw valueError('Nanoseconds was not in the range 0 to 999 999 999 or seconds was negative');
  pause(seconds * 1000 + nanoseconds / 1e6);
  return true;
}

/** @php time_sleep_until(float $timestamp): bool */
export function time_sleep_until(timestamp: number): boolean {
  if (!(timestamp >= 0 && timestamp <= 18446744073)) {
    throw argumentError('time_sleep_until', 1, 'timestamp', 'must be between 0 and 18446744073');
  }
  const remaining = timestamp * 1e6 - wallMicroseconds();
  if (remaining > 0) pause(Math.ceil(remaining + 1) / 1000);
  else warn('time_sleep_until(): Argument #1 ($timestamp) must be greater than or equal to the current time');
  return remaining > 0;
}
