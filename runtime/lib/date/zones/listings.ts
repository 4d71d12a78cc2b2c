/** What PHP tells about the zone database as a whole. */
import { dictionary, list, PhpArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { asciiLower, asciiUpper } from '../../../core/values/text.js';
import { float } from '../../../core/values/value.js';
import { abbreviations } from './abbreviations.js';
import { LOCATIONS, USES } from './listing-tables.js';
import { DATABASE_VERSION } from './region-table.js';
import { regionRows } from './region.js';

/** In the order of their bits in `DateTimeZone`'s constants. */
const GROUPS = 'Africa America Antarctica Arctic Asia Atlantic Australia Europe Indian Pacific UTC';
const ALL_WITH_BC = 4095;
const PER_COUNTRY = 4096;

/** The region that stands for an offset in hours, followed by `d` under daylight saving. */
const TYPICAL_REGIONS =
  '-11 Apia -10 Honolulu -9 Anchorage -8d Anchorage -8 Los_Angeles -7d Los_Angeles -7 Denver -6d Denver -6 Chicago ' +
  '-5d Chicago -5 New_York -4d New_York -4.5 Caracas -4 Halifax -3d Halifax -3 Sao_Paulo -2d Sao_Paulo -1 Azores ' +
  '0d Azores 0 London 1d London 1 Paris 2d Paris 2 Helsinki 3d Helsinki 3 Moscow 4d Moscow 4 Dubai 5 Karachi ' +
  '5.5 Kolkata 5.75 Katmandu 6d Yekaterinburg 7d Novosibirsk 7 Krasnoyarsk 8d Krasnoyarsk 8 Shanghai 9 Tokyo ' +
  '10 Melbourne 10.5d Adelaide 11d Melbourne 12 Auckland 13d Auckland';

function regionNames(): string[] {
  return [...regionRows().values()].map(({ name }) => name);
}

export function locationOf(name: string): PhpArray {
  const row = LOCATIONS.split('|')[[...regionRows().keys()].indexOf(asciiLower(name))] || '??;0;0;?';
  const [country, latitude, longitude, ...comments] = row.split(';');
  return dictionary({
    country_code: country,
    latitude: float(Number(latitude)),
    longitude: float(Number(longitude)),
    comments: comments.join(';'),
  });
}

export function listIdentifiers(fn: string, group: number, country: string | null): PhpArray {
  if (group === PER_COUNTRY && country?.length !== 2) {
    const condition = 'when argument #1 ($timezoneGroup) is DateTimeZone::PER_COUNTRY';
    throw argumentError(fn, 2, 'countryCode', `must be a two-letter ISO 3166-1 compatible country code ${condition}`);
  }
  const locations = LOCATIONS.split('|');
  const groups = GROUPS.split(' ');
  return list(
    regionNames().filter((name, index) => {
      if (group === PER_COUNTRY) return locations[index].startsWith(asciiUpper(country ?? ''));
      return group === ALL_WITH_BC || (locations[index] !== '' && group & (1 << groups.indexOf(name.split('/')[0])));
    }),
  );
}

/** @php timezone_identifiers_list(int $timezoneGroup = DateTimeZone::ALL, ?string $countryCode = null): array */
export function timezone_identifiers_list(group = 2047, country: string | null = null): PhpArray {
  return listIdentifiers('timezone_identifiers_list', group, country);
}

interface Use {
  dst: boolean;
  offset: number;
  timezone_id: string | null;
}

/** Every meaning of the abbreviation in a row of `USES`, the preferred one first. */
function usesIn(row: string, regions: string[]): Use[] {
  return row.split(';').flatMap((run) => {
    const [offset, dst, codes] = run.split(',');
    return (codes.match(/../g) ?? []).map((code) => ({
      dst: dst === '1',
      offset: Number(offset),
      timezone_id: regions[parseInt(code, 36)] ?? null,
    }));
  });
}

/** @php timezone_abbreviations_list(): array */
export function timezone_abbreviations_list(): PhpArray {
  const [names, regions] = [[...abbreviations().keys()], regionNames()];
  const result = new PhpArray();
  USES.split('|').forEach((row, index) =>
    result.add(names[index], list(usesIn(row, regions).map((use) => dictionary({ ...use })))),
  );
  return result;
}

/** @php timezone_name_from_abbr(string $abbr, int $utcOffset = -1, int $isDST = -1): string|false */
export function timezone_name_from_abbr(name: string, offset = -1, isDst = -1): string | false {
  if (/^(?:utc|gmt)$/i.test(name)) return 'UTC';
  const row = [...abbreviations().keys()].indexOf(asciiLower(name));
  if (row >= 0) {
    const uses = usesIn(USES.split('|')[row], regionNames());
    return (uses.find((use) => use.offset === offset) ?? uses[0]).timezone_id ?? false;
  }
  const words = TYPICAL_REGIONS.split(' ');
  const index = words.indexOf(`${offset / 3600}${['', 'd'][isDst]}`);
  return (index >= 0 && regionNames().find((region) => region.endsWith(`/${words[index + 1]}`))) || false;
}

/** @php timezone_version_get(): string */
export function timezone_version_get(): string {
  return DATABASE_VERSION;
}
