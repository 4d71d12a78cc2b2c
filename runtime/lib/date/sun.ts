/** Sunrise and sunset, by the approximation of the sun's orbit that PHP uses. Angles are in degrees. */
import { PhpArray } from '../../core/arrays/array.js';
import { argumentError } from '../../core/errors/throwing.js';
import { iniValues } from '../../core/program/settings.js';
import { parseFloatPrefix } from '../../core/values/numeric-strings.js';
import { float, unbox, type Numeric } from '../../core/values/value.js';
import { DAY, twoDigits } from './calendar.js';
import { SUNFUNCS_RET_DOUBLE, SUNFUNCS_RET_STRING, SUNFUNCS_RET_TIMESTAMP } from './constants.js';
import { momentAt } from './moment.js';
import { defaultZone } from './zones/default-zone.js';

const RADIAN = 57.29577951308232;
/** Noon on 1 January 2000. */
const J2000 = 10957.5;

const sine = (angle: number): number => Math.sin(angle / RADIAN);
const cosine = (angle: number): number => Math.cos(angle / RADIAN);
const angleOf = (y: number, x: number): number => Math.atan2(y, x) * RADIAN;
const turned = (angle: number): number => angle - 360 * Math.floor(angle / 360);

function positionOfSun(days: number): { ascension: number; declination: number; distance: number } {
  const anomaly = turned(356.047 + 0.9856002585 * days);
  const eccentricity = 0.016709 - 1.151e-9 * days;
  const eccentric = anomaly + eccentricity * RADIAN * sine(anomaly) * (1 + eccentricity * cosine(anomaly));
  const along = cosine(eccentric) - eccentricity;
  const across = Math.sqrt(1 - eccentricity ** 2) * sine(eccentric);
  const longitude = angleOf(across, along) + 282.9404 + 4.70935e-5 * days;
  const obliquity = 23.4393 - 3.563e-7 * days;
  const [x, y, z] = [cosine(longitude), sine(longitude) * cosine(obliquity), sine(longitude) * sine(obliquity)];
  return { ascension: angleOf(y, x), declination: angleOf(z, Math.hypot(x, y)), distance: Math.hypot(along, across) };
}

interface Passage {
  midnight: number;
  /** Hours after midnight in UTC. */
  transit: number;
  /** Half the hours spent above the altitude, or whether the sun stays above it all day. */
  half: number | boolean;
}

function passageOf(
  timestamp: number,
  latitude: number,
  longitude: number,
  altitude: number,
  byUpperLimb: boolean,
): Passage {
  const { epochDay } = momentAt(defaultZone(), timestamp);
  const days = epochDay - J2000 + 2 - longitude / 360;
  const sidereal = turned(turned(180 + 356.047 + 282.9404 + (0.9856002585 + 4.70935e-5) * days) + 180 + longitude);
  const { ascension, declination, distance } = positionOfSun(days);
  if (byUpperLimb) altitude -= 0.2666 / distance;
  const ratio = (sine(altitude) - sine(latitude) * sine(declination)) / (cosine(latitude) * cosine(declination));
  return {
    midnight: epochDay * DAY,
    transit: 12 - (turned(sidereal - ascension + 180) - 180) / 15,
    half: Math.abs(ratio) >= 1 ? ratio < 0 : (Math.acos(ratio) * RADIAN) / 15,
  };
}

/** @php date_sun_info(int $timestamp, float $latitude, float $longitude): array */
export function date_sun_info(timestamp: number, latitude: number, longitude: number): PhpArray {
  if (!Number.isFinite(latitude)) throw argumentError('date_sun_info', 2, 'latitude', 'must be finite');
  if (!Number.isFinite(longitude)) throw argumentError('date_sun_info', 3, 'longitude', 'must be finite');
  const result = new PhpArray();
  const addPair = (begin: string, end: string, altitude: number): number => {
    const { midnight, transit, half } = passageOf(timestamp, latitude, longitude, altitude, altitude > -1);
    const at = (hours: number): number => Math.trunc(hours * 3600 + midnight) + 0;
    result.add(begin, typeof half === 'boolean' ? half : at(transit - half));
    result.add(end, typeof half === 'boolean' ? half : at(transit + half));
    return at(transit);
  };
  result.add('transit', addPair('sunrise', 'sunset', -35 / 60));
  ['civil', 'nautical', 'astronomical'].forEach((kind, index) =>
    addPair(`${kind}_twilight_begin`, `${kind}_twilight_end`, -6 * (index + 1)),
  );
  return result;
}

type Observation = [
  timestamp: number,
  format?: number,
  latitude?: Numeric | null,
  longitude?: Numeric | null,
  zenith?: Numeric | null,
  utcOffset?: Numeric | null,
];

function givenOrSet(given: Numeric | null | undefined, setting: string, initial: string): number {
  return given === null || given === undefined
    ? parseFloatPrefix(iniValues.get(`date.${setting}`) ?? initial)
    : unbox(given);
}

function crossing(event: 'sunrise' | 'sunset', observation: Observation): string | Numeric | false {
  const [timestamp, format = SUNFUNCS_RET_STRING, latitude, longitude, zenith, utcOffset = null] = observation;
  if (format < SUNFUNCS_RET_TIMESTAMP || format > SUNFUNCS_RET_DOUBLE) {
    const formats = 'SUNFUNCS_RET_TIMESTAMP, SUNFUNCS_RET_STRING, or SUNFUNCS_RET_DOUBLE';
    throw argumentError(`date_${event}`, 2, 'returnFormat', `must be one of ${formats}`);
  }
  const { midnight, transit, half } = passageOf(
    timestamp,
    givenOrSet(latitude, 'default_latitude', '31.7667'),
    givenOrSet(longitude, 'default_longitude', '35.2333'),
    90 - givenOrSet(zenith, `${event}_zenith`, '90.833333'),
    true,
  );
  if (typeof half === 'boolean' || Number.isNaN(half)) return false;
  let hours = event === 'sunrise' ? transit - half : transit + half;
  if (format === SUNFUNCS_RET_TIMESTAMP) return Math.trunc(hours * 3600 + midnight) + 0;
  hours += utcOffset === null ? defaultZone().stateAt(0).offset / 3600 : unbox(utcOffset);
  if (hours > 24 || hours < 0) hours -= Math.floor(hours / 24) * 24;
  if (!(hours >= 0 && hours <= 24)) return false;
  return format === SUNFUNCS_RET_DOUBLE
    ? float(hours)
    : `${twoDigits(Math.trunc(hours))}:${twoDigits(Math.trunc((hours % 1) * 60))}`;
}

/** @php date_sunrise(int $timestamp, int $returnFormat = SUNFUNCS_RET_STRING, ?float $latitude = null, ?float $longitude = null, ?float $zenith = null, ?float $utcOffset = null): string|int|float|false @deprecated since 8.1, use date_sun_info() instead */
export function date_sunrise(...observation: Observation): string | Numeric | false {
  return crossing('sunrise', observation);
}

/** @php date_sunset(int $timestamp, int $returnFormat = SUNFUNCS_RET_STRING, ?float $latitude = null, ?float $longitude = null, ?float $zenith = null, ?float $utcOffset = null): string|int|float|false @deprecated since 8.1, use date_sun_info() instead */
export function date_sunset(...observation: Observation): string | Numeric | false {
  return crossing('sunset', observation);
}
