import { int, type Int } from '../../core/values/value.js';
import { wallMicroseconds } from '../../host/clock.js';
import { civilDateOf, DAY, modulo } from './calendar.js';
import type { Zone, ZoneState } from './zones/zone.js';

/**
 * A point in time as a zone's clocks show it. It never changes, so objects share it.
 * Days and seconds are kept apart, which makes every 64-bit timestamp exact without bigints.
 */
export class Moment {
  readonly state: ZoneState;
  /** The local date. */
  readonly epochDay: number;
  /** Since local midnight. */
  readonly seconds: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;

  /** The moment that is so many days and seconds after the epoch, in UTC. */
  constructor(
    readonly zone: Zone,
    days: number,
    seconds: number,
    readonly microsecond = 0,
  ) {
    this.state = zone.stateAt(days * DAY + seconds);
    seconds += this.state.offset;
    this.seconds = modulo(seconds, DAY);
    this.epochDay = days + (seconds - this.seconds) / DAY;
    const date = civilDateOf(this.epochDay);
    this.year = date.year;
    this.month = date.month;
    this.day = date.day;
  }

  get hour(): number {
    return (this.seconds / 3600) | 0;
  }

  get minute(): number {
    return ((this.seconds / 60) | 0) % 60;
  }

  get second(): number {
    return this.seconds % 60;
  }

  /** The timestamp, rounded beyond 2^53. */
  get time(): number {
    return this.epochDay * DAY + this.seconds - this.state.offset;
  }

  get timestamp(): Int {
    const { time } = this;
    if (Math.abs(time) < 2 ** 52) return time;
    return int(BigInt.asIntN(64, BigInt(this.epochDay) * 86400n + BigInt(this.seconds - this.state.offset)));
  }

  inZone(zone: Zone): Moment {
    return new Moment(zone, this.epochDay, this.seconds - this.state.offset, this.microsecond);
  }

  /** So much later in elapsed time. */
  plus(seconds: number, microseconds: number): Moment {
    return momentAfter(
      this.zone,
      this.epochDay,
      this.seconds - this.state.offset + seconds,
      this.microsecond + microseconds,
    );
  }

  /** Whole seconds, without regard to microseconds. */
  secondsSince(other: Moment): number {
    return (
      (this.epochDay - other.epochDay) * DAY + this.seconds - this.state.offset - other.seconds + other.state.offset
    );
  }

  compare(other: Moment): number {
    return Math.sign(this.secondsSince(other) || this.microsecond - other.microsecond);
  }
}

/** As the constructor, for any number of microseconds. */
export function momentAfter(zone: Zone, days: number, seconds: number, microseconds: number): Moment {
  return new Moment(zone, days, seconds + Math.floor(microseconds / 1e6), modulo(microseconds, 1e6));
}

export function momentAt(zone: Zone, timestamp: Int, microsecond = 0): Moment {
  if (typeof timestamp === 'number') return new Moment(zone, Math.trunc(timestamp / DAY), timestamp % DAY, microsecond);
  return new Moment(zone, Number(timestamp / 86400n), Number(timestamp % 86400n), microsecond);
}

export function currentMoment(zone: Zone): Moment {
  const now = wallMicroseconds();
  const seconds = Math.floor(now / 1e6);
  return new Moment(zone, 0, seconds, now - seconds * 1e6);
}

/** For the functions whose timestamp defaults to now. */
export function momentOrNow(zone: Zone, timestamp: Int | null): Moment {
  return momentAt(zone, timestamp ?? Math.floor(wallMicroseconds() / 1e6));
}
