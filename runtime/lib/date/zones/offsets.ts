import { DAY, DAYS_PER_CYCLE, modulo } from '../calendar.js';

/** About six days: no zone has changed its offset twice in so short a time. */
const SPAN = 2 ** 19;
const CACHE_LIMIT = 100_000;
/** No zone changed before 1830, and after 2400 the rules repeat with the calendar. */
const FIRST_CHANGE = -4_420_000_000;
const REPEATS_FROM = 13_569_465_600;

/** A region's offsets from UTC. Asking `Intl` is slow, so it is asked once for the start of each span of time. */
export class Offsets {
  private readonly formatter: Intl.DateTimeFormat;
  private readonly atSpanStart = new Map<number, number>();
  private readonly changes = new Map<number, number>();

  /** Throws a RangeError if `Intl` does not know the region. */
  constructor(timeZone: string) {
    this.formatter = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
  }

  private ask(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(this.formatter.format(time * 1000)) ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return sign === '+' ? size : 0 - size;
  }

  private atStart(span: number): number {
    let offset = this.atSpanStart.get(span);
    if (offset === undefined) {
      if (this.atSpanStart.size > CACHE_LIMIT) this.atSpanStart.clear();
      this.atSpanStart.set(span, (offset = this.ask(span * SPAN)));
    }
    return offset;
  }

  /** The first second with the new offset, in a span whose ends differ. */
  private changeIn(span: number): number {
    let time = this.changes.get(span);
    if (time !== undefined) return time;
    time = span * SPAN;
    for (let step = SPAN / 2; step >= 1; step /= 2) if (this.ask(time + step) === this.atStart(span)) time += step;
    this.changes.set(span, time + 1);
    return time + 1;
  }

  at(time: number): number {
    if (time > REPEATS_FROM) time = REPEATS_FROM + modulo(time - REPEATS_FROM, DAYS_PER_CYCLE * DAY);
    const span = Math.floor((time > FIRST_CHANGE ? time : FIRST_CHANGE) / SPAN);
    const before = this.atStart(span);
    const after = this.atStart(span + 1);
    return before === after || time < this.changeIn(span) ? before : after;
  }

  /** The times at which the offset changes, after `start` and before `end`. */
  changesBetween(start: number, end: number): number[] {
    const times: number[] = [];
    const last = Math.min(end, REPEATS_FROM) / SPAN;
    for (let span = Math.floor(Math.max(start, FIRST_CHANGE) / SPAN); span < last; span++) {
      if (this.atStart(span) !== this.atStart(span + 1)) times.push(this.changeIn(span));
    }
    return times.filter((time) => time > start && time < end);
  }
}
