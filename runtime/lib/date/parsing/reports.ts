/** A parsed string as `date_parse` shows it. */
import { dictionary, PhpArray } from '../../../core/arrays/array.js';
import { float } from '../../../core/values/value.js';
import type { Relative } from '../relative.js';
import { OFFSET, REGION, UTC, type Zone } from '../zones/zone.js';
import { parseByFormat } from './by-format.js';
import { parseDate } from './free-form.js';
import type { Complaint, ParsedDate } from './parsed-date.js';

function byPosition(complaints: Complaint[]): PhpArray {
  return complaints.reduce((result, { position, message }) => result.set(position, message), new PhpArray());
}

export function addComplaints(result: PhpArray, { warnings, errors }: ParsedDate): PhpArray {
  result.add('warning_count', warnings.length).add('warnings', byPosition(warnings));
  return result.add('error_count', errors.length).add('errors', byPosition(errors));
}

function addZone(result: PhpArray, zone: Zone): void {
  if (zone.kind === REGION) {
    if (zone === UTC) result.add('tz_abbr', zone.name);
    result.add('tz_id', zone.name);
    return;
  }
  const { offset, isDst } = zone.stateAt(0);
  result.add('zone', offset - (isDst ? 3600 : 0)).add('is_dst', isDst);
  if (zone.kind !== OFFSET) result.add('tz_abbr', zone.name);
}

function describeRelative(relative: Relative): PhpArray {
  const { years: year, months: month, days: day, hours: hour, minutes: minute, seconds: second } = relative;
  const result = dictionary({ year, month, day, hour, minute, second });
  if (relative.seeksWeekday) result.add('weekday', relative.weekday);
  if (relative.special === 'businessDays') result.add('weekdays', relative.businessDays);
  return relative.monthEdge === null ? result : result.add(`${relative.monthEdge}_day_of_month`, true);
}

function describe(date: ParsedDate): PhpArray {
  const result = new PhpArray();
  for (const part of ['year', 'month', 'day', 'hour', 'minute', 'second'] as const)
    result.add(part, date[part] ?? false);
  result.add('fraction', date.microsecond !== null && float(date.microsecond / 1e6));
  const hasZone = date.zones > 0 || date.zone !== null;
  addComplaints(result, date).add('is_localtime', hasZone);
  if (hasZone) result.add('zone_type', date.zone?.kind ?? 0);
  if (date.zone !== null) addZone(result, date.zone);
  return date.relative === null ? result : result.add('relative', describeRelative(date.relative));
}

/** @php date_parse(string $datetime): array */
export function date_parse(text: string): PhpArray {
  return describe(parseDate(text));
}

/** @php date_parse_from_format(string $format, string $datetime): array */
export function date_parse_from_format(format: string, text: string): PhpArray {
  return describe(parseByFormat('date_parse_from_format', format, text));
}
