/** ISO 8601 durations and repeating intervals, such as `R4/2012-07-01T00:00:00Z/P7D`. */
import { localMoment } from '../arithmetic.js';
import type { Moment } from '../moment.js';
import { Relative } from '../relative.js';
import { ZERO_OFFSET } from '../zones/zone.js';

export interface IsoInterval {
  start?: Moment;
  end?: Moment;
  duration?: Relative;
  recurrences: number;
}

const RECURRENCES = /R(\d+)/y;
const DATE = /(\d{4})(-?)(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])T([01]\d|2[0-4])(:?)([0-5]\d)\6([0-5]\d)Z/y;
const DURATION_AS_DATE = /P(\d{4})-(0\d|1[0-2])-()([0-2]\d|3[01])T([01]\d|2[0-4]):([0-5]\d):([0-5]\d)/y;
const DURATION =
  /P(?=[\dT])(?:(\d{1,12})Y)?(?:(\d{1,12})M)?(?:(\d{1,12})W)?(?:(\d{1,12})D)?(?:T(?=\d)(?:(\d{1,12})H)?(?:(\d{1,12})M)?(?:(\d{1,12})S)?)?/y;
const SEPARATOR = /[ .,\t\n/\0]/y;

/** `undefined` if the text is malformed. */
export function parseIsoInterval(text: string): IsoInterval | undefined {
  const result: IsoInterval = { recurrences: 0 };
  let position = 0;
  const take = (pattern: RegExp): (string | undefined)[] | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match !== null) position = pattern.lastIndex;
    return match?.slice(1);
  };
  if (text === '') return undefined;
  while (position < text.length) {
    let parts: (string | undefined)[] | undefined;
    if ((parts = take(RECURRENCES))) result.recurrences = Number(parts[0]);
    else if ((parts = take(DATE))) {
      const [year, , month, day, hour, , minute, second] = parts.map(Number);
      const seconds = hour * 3600 + minute * 60 + second;
      result[result.start ? 'end' : 'start'] = localMoment(ZERO_OFFSET, { year, month, day, seconds, microsecond: 0 });
    } else if ((parts = take(DURATION_AS_DATE) ?? take(DURATION))) {
      const duration = (result.duration ??= new Relative());
      const [years, months, weeks, days, hours, minutes, seconds] = parts;
      duration.years = Number(years ?? duration.years);
      duration.months = Number(months ?? duration.months);
      duration.days += Number(weeks ?? 0) * 7 + Number(days ?? 0);
      duration.hours = Number(hours ?? duration.hours);
      duration.minutes = Number(minutes ?? duration.minutes);
      duration.seconds = Number(seconds ?? duration.seconds);
    } else if (!take(SEPARATOR)) return undefined;
  }
  return result;
}
