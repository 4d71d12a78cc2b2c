import { isValidDate } from '../calendar.js';
import { Relative } from '../relative.js';
import type { Zone } from '../zones/zone.js';

export interface Complaint {
  position: number;
  message: string;
}

/** What a date string says. `null` marks a part that it leaves open. */
export class ParsedDate {
  year: number | null = null;
  month: number | null = null;
  day: number | null = null;
  hour: number | null = null;
  minute: number | null = null;
  second: number | null = null;
  microsecond: number | null = null;
  zone: Zone | null = null;
  relative: Relative | null = null;

  hasDate = false;
  /** How many times of day, and how many zones, have been named. */
  times = 0;
  zones = 0;

  readonly warnings: Complaint[] = [];
  readonly errors: Complaint[] = [];

  /** `text` is what positions refer to. */
  constructor(readonly text: string) {}

  /** The relative part, which is made on first use. */
  get offsets(): Relative {
    return (this.relative ??= new Relative());
  }

  setDate(year: number | null, month: number | null, day: number | null): void {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  setTime(hour: number, minute = 0, second = 0, microsecond = 0): void {
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.microsecond = microsecond;
  }

  warnIfInvalid(position: number, checksTime: boolean, checksDate: boolean): void {
    if (checksTime && ((this.hour ?? 0) > 23 || (this.minute ?? 0) > 59 || (this.second ?? 0) > 59)) {
      this.warnings.push({ position, message: 'The parsed time was invalid' });
    }
    if (checksDate && !isValidDate(this.year ?? 2000, this.month ?? 0, this.day ?? 0)) {
      this.warnings.push({ position, message: 'The parsed date was invalid' });
    }
  }

  /** `at position 3 (x)`, for the first error. */
  get errorPlace(): string {
    const [{ position }] = this.errors;
    return `at position ${position} (${this.text.charAt(position).replace(/^\0?$/, ' ')})`;
  }
}
