import { twoDigits } from '../calendar.js';

/** What a zone's clocks show at some time. */
export interface ZoneState {
  /** Seconds east of UTC, daylight saving included. */
  readonly offset: number;
  readonly isDst: boolean;
  readonly abbreviation: string;
}

/** PHP's `timezone_type`. */
export const OFFSET = 1;
export const ABBREVIATION = 2;
export const REGION = 3;

export interface Zone {
  readonly kind: number;
  readonly name: string;
  stateAt(time: number): ZoneState;
}

export class FixedZone implements Zone {
  constructor(
    readonly kind: number,
    readonly name: string,
    private readonly state: ZoneState,
  ) {}

  stateAt(): ZoneState {
    return this.state;
  }
}

export function formatOffset(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? '-' : '+') + twoDigits(Math.floor(minutes / 60)) + separator + twoDigits(minutes % 60);
}

export function offsetZone(offset: number): Zone {
  const name = formatOffset(offset, ':') + (offset % 60 === 0 ? '' : `:${twoDigits(Math.abs(offset % 60))}`);
  return new FixedZone(OFFSET, name, { offset, isDst: false, abbreviation: `GMT${formatOffset(offset, '')}` });
}

export const UTC: Zone = /* @__PURE__ */ new FixedZone(REGION, 'UTC', { offset: 0, isDst: false, abbreviation: 'UTC' });
export const ZERO_OFFSET: Zone = /* @__PURE__ */ offsetZone(0);
