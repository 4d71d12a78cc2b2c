import { asciiLower } from '../../../core/values/text.js';
import { ABBREVIATIONS } from './abbreviation-table.js';
import type { ZoneState } from './zone.js';

let cached: Map<string, ZoneState> | undefined;

/** The meaning that PHP prefers for each abbreviation, by lower-case name. */
export function abbreviations(): Map<string, ZoneState> {
  return (cached ??= new Map(
    ABBREVIATIONS.split('|').map((row) => {
      const [name, offset, dst] = row.split(',');
      return [name, { offset: Number(offset), isDst: dst === '1', abbreviation: name.toUpperCase() }];
    }),
  ));
}

export function findAbbreviation(name: string): ZoneState | undefined {
  return abbreviations().get(asciiLower(name));
}
