/** `DateTime::diff` */
import { DAY, daysInMonth, modulo } from './calendar.js';
import type { Moment } from './moment.js';
import { Relative } from './relative.js';
import { REGION } from './zones/zone.js';

function compareClocks(first: Moment, second: Moment): number {
  return first.seconds - second.seconds || first.microsecond - second.microsecond;
}

/** Splits seconds into the interval's fields, borrowing days from the months next to `anchor`. */
function distribute(result: Relative, from: Moment, to: Moment, seconds: number, anchor: Moment): void {
  const microseconds = to.microsecond - from.microsecond;
  if (microseconds < 0) seconds--;
  result.microseconds = modulo(microseconds, 1e6);
  result.seconds = modulo(seconds, 60);
  result.minutes = modulo(Math.floor(seconds / 60), 60);
  result.hours = modulo(Math.floor(seconds / 3600), 24);
  let days = to.day - from.day + Math.floor(seconds / DAY);
  let months = (to.year - from.year) * 12 + to.month - from.month;
  for (let month = anchor.month - (result.invert ? 1 : 2); days < 0; month += result.invert ? 1 : -1) {
    days += daysInMonth(anchor.year + Math.floor(month / 12), modulo(month, 12) + 1);
    months--;
  }
  result.days = days;
  result.months = modulo(months, 12);
  result.years = Math.floor(months / 12);
}

function wholeDays(first: Moment, second: Moment, isSameZone: boolean): number {
  if (!isSameZone) return Math.floor(Math.abs(first.secondsSince(second)) / DAY);
  const [early, late] = first.compare(second) < 0 ? [first, second] : [second, first];
  const days = Math.abs(late.epochDay - early.epochDay);
  return days > 0 && compareClocks(early, late) > 0 ? days - 1 : days;
}

/** When the offset last changed, if that was within two days before `time`. */
function recentChange({ zone }: Moment, time: number): number {
  const { offset } = zone.stateAt(time);
  let change = time - 2 ** 18;
  if (zone.stateAt(change).offset === offset) return -Infinity;
  for (let step = 2 ** 17; step >= 1; step /= 2) if (zone.stateAt(change + step).offset !== offset) change += step;
  return change + 1;
}

/** Within a region, whole days are counted on the clock, and what is left is elapsed time. */
function correctForDst(result: Relative, from: Moment, to: Moment): void {
  const shift = to.state.offset - from.state.offset;
  const elapsed = to.secondsSince(from);
  let isCorrected = false;
  if (from.state.isDst && !to.state.isDst) isCorrected = elapsed + shift < DAY;
  else if (!from.state.isDst && to.state.isDst) {
    const change = recentChange(to, to.time);
    const isDayInGap = from.time + DAY > change && from.time + DAY <= change + shift;
    isCorrected = !isDayInGap && (elapsed + shift) % DAY > to.time - change;
  } else if (elapsed >= DAY) {
    const probe = to.time - to.state.offset;
    const change = recentChange(to, probe);
    if (to.time >= change - from.state.offset + to.zone.stateAt(probe).offset && to.time < change) {
      result.days--;
      result.hours = 24;
    }
  }
  if (!isCorrected) return;
  result.hours -= Math.trunc(shift / 3600);
  result.minutes -= Math.trunc((shift % 3600) / 60);
}

export function difference(base: Moment, target: Moment): Relative {
  const result = new Relative();
  const hasRegion = base.zone.kind === REGION || target.zone.kind === REGION;
  const isOneRegion = hasRegion && base.zone.kind === target.zone.kind && base.zone.name === target.zone.name;
  const order = isOneRegion ? base.epochDay - target.epochDay || compareClocks(base, target) : base.compare(target);
  const [from, to] = order > 0 ? [target, base] : [base, target];
  const shift = to.state.offset - from.state.offset;
  result.invert = Number(order > 0);
  result.totalDays = wholeDays(from, to, hasRegion ? isOneRegion : shift === 0);
  let seconds = to.seconds - from.seconds - (isOneRegion ? 0 : shift);
  // In a repeated hour, the later time on the clock can be the earlier moment.
  if (isOneRegion && to.secondsSince(from) < 0) {
    seconds = Math.abs(seconds - (to.hour - from.hour) * 3600 - shift);
    result.invert = 1 - result.invert;
  }
  distribute(result, from, to, seconds, result.invert ? from : to);
  if (isOneRegion) correctForDst(result, from, to);
  return result;
}
