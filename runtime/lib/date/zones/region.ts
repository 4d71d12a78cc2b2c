/** Zones such as Europe/Paris. `Intl` gives the offset, and a table says what that offset was called at the time. */
import { asciiLower } from '../../../core/values/text.js';
import { Offsets } from './offsets.js';
import { REGIONS, STATES } from './region-table.js';
import { FixedZone, formatOffset, REGION, UTC, type Zone, type ZoneState } from './zone.js';

export interface RegionRow {
  name: string;
  history: string;
}

/** A stretch of a region's history in which each offset has one meaning. */
export interface Era {
  start: number;
  states: ZoneState[];
}

let cachedRows: Map<string, RegionRow> | undefined;
let stateRows: string[] | undefined;
const regions = /* @__PURE__ */ new Map<string, Zone>();

/** By lower-case name, in PHP's order. */
export function regionRows(): Map<string, RegionRow> {
  return (cachedRows ??= new Map(
    REGIONS.split('|').map((row) => {
      const [name, history] = row.split(':');
      return [name.toLowerCase(), { name, history }];
    }),
  ));
}

function listedState(code: string): ZoneState {
  const [abbreviation, offset, dst] = (stateRows ??= STATES.split('|'))[parseInt(code, 36)].split(',');
  return { offset: Number(offset), isDst: dst !== undefined, abbreviation };
}

function unlistedState(offset: number): ZoneState {
  return { offset, isDst: false, abbreviation: offset % 900 ? 'LMT' : formatOffset(offset, '').replace(/00$/, '') };
}

function erasOf(history: string): Era[] {
  return `-Infinity,${history}`.split(';').map((era) => {
    const [start, codes] = era.split(',');
    return { start: Number(start), states: (codes.match(/../g) ?? []).map(listedState) };
  });
}

export class Region implements Zone {
  readonly kind = REGION;

  constructor(
    readonly name: string,
    private readonly eras: Era[],
    private readonly offsets: Offsets,
  ) {}

  stateAt(time: number): ZoneState {
    const offset = this.offsets.at(time);
    let era = this.eras.length - 1;
    while (time < this.eras[era].start) era--;
    const { states } = this.eras[era];
    for (const state of states) if (state.offset === offset) return state;
    return states[states.push(unlistedState(offset)) - 1];
  }

  /** The times after `start` and before `end` at which the offset, or only its name, changes. */
  transitionsBetween(start: number, end: number): number[] {
    const renamings = this.eras.map((era) => era.start).filter((time) => time > start && time < end);
    return [...new Set([...this.offsets.changesBetween(start, end), ...renamings])].sort((a, b) => a - b);
  }
}

function loadRegion(name: string): Zone | undefined {
  const row = regionRows().get(asciiLower(name));
  const eras = erasOf(row?.history ?? '');
  if (row !== undefined && /^(?:Etc\/)?(?:U[TC]{2}|Universal|Zulu|GMT[+-]?0?|Greenwich|Factory)$/.test(row.name)) {
    return new FixedZone(REGION, name, eras[0].states[0]);
  }
  try {
    // A region newer than the table still works, with numbers for abbreviations.
    return row !== undefined || name.includes('/') ? new Region(name, eras, new Offsets(name)) : undefined;
  } catch (failure) {
    if (failure instanceof RangeError) return undefined;
    throw failure;
  }
}

export function findRegion(name: string): Zone | undefined {
  if (name === 'UTC') return UTC;
  const zone = regions.get(name) ?? loadRegion(name);
  if (zone !== undefined) regions.set(name, zone);
  return zone;
}
