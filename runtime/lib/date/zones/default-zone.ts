import { notice } from '../../../core/errors/reporting.js';
import { iniValues } from '../../../core/program/settings.js';
import { findRegion } from './region.js';
import { UTC, type Zone } from './zone.js';

let chosen: Zone | undefined;
let setting: string | undefined;

export function defaultZone(): Zone {
  const current = iniValues.get('date.timezone');
  // Changing the setting overrides an earlier `date_default_timezone_set`.
  if (chosen === undefined || current !== setting) {
    setting = current;
    chosen = (current ? findRegion(current) : UTC) ?? chosen ?? UTC;
  }
  return chosen;
}

/** @php date_default_timezone_set(string $timezoneId): bool */
export function date_default_timezone_set(name: string): boolean {
  const zone = findRegion(name);
  if (zone === undefined) {
    notice(`date_default_timezone_set(): Timezone ID '${name}' is invalid`);
    return false;
  }
  setting = iniValues.get('date.timezone');
  chosen = zone;
  return true;
}

/** @php date_default_timezone_get(): string */
export function date_default_timezone_get(): string {
  return defaultZone().name;
}
