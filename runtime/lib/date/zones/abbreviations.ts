import { asciiLower } from '../../../core/values/text.js';
import { ABBREVIATIONS } from './abbreviation-table.js';
import type { ZoneState } from './zone.js';

export interface Abbreviation extends ZoneState {
  /** Empty for the military letters. */
  readonly region: string;
}

let cached: Map<string, Abbreviation> | undefined;

/** The meaning that PHP prefers for each abbreviation, by lower-case name. */
export function abbreviations(): Map<string, Abbreviation> {
  return (cached ??= new Map(
    ABBREVIATIONS.split('|').map((row) => {
      const [name, offset, dst, region] = row.split(',');
      return [name, { offset: Number(offset), isDst: dst === '1', abbreviation: name.toUpperCase(), region }];
    }),
  ));
}

export function findAbbreviation(name: string): Abbreviation | undefined {
  return abbreviations().get(asciiLower(name));
}
