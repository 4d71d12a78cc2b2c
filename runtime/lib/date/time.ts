import { wallMicroseconds } from '../../host/clock.js';
import { isValidDate } from './calendar.js';

/** @php time(): int */
export function time(): number {
  return Math.floor(wallMicroseconds() / 1e6);
}

/** @php checkdate(int $month, int $day, int $year): bool */
export function checkdate(month: number, day: number, year: number): boolean {
  return year >= 1 && year <= 32767 && isValidDate(year, month, day);
}
