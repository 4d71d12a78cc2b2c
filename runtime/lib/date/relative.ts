/** A distance in time: the relative part of a date string, or the content of a `DateInterval`. */
export class Relative {
  years = 0;
  months = 0;
  days = 0;
  hours = 0;
  minutes = 0;
  seconds = 0;
  microseconds = 0;

  seeksWeekday = false;
  /** 0 is Sunday; `ago` makes it negative. */
  weekday = 0;
  /** Where the weekday is sought: after today, from today on, or within the week from Monday to Sunday. */
  weekdaySearch: 'after' | 'from' | 'within' = 'after';
  /** `3 weekdays`, `first monday of` or `last monday of`. */
  special: 'businessDays' | 'fromMonthStart' | 'fromMonthEnd' | null = null;
  businessDays = 0;
  /** `first day of` or `last day of`. */
  monthEdge: 'first' | 'last' | null = null;

  invert = 0;
  /** Known only for the difference of two dates. */
  totalDays: number | false = false;
  /** Whether it was written as an ISO duration, whose subtraction steps through the calendar first. */
  isDuration = false;

  get clockSeconds(): number {
    return this.hours * 3600 + this.minutes * 60 + this.seconds;
  }

  copy(): Relative {
    return Object.assign(new Relative(), this);
  }

  /** Only the amounts, each multiplied by `sign`. */
  amounts(sign: number): Relative {
    const result = new Relative();
    result.years = 0 + this.years * sign;
    result.months = 0 + this.months * sign;
    result.days = 0 + this.days * sign;
    result.hours = 0 + this.hours * sign;
    result.minutes = 0 + this.minutes * sign;
    result.seconds = 0 + this.seconds * sign;
    result.microseconds = 0 + this.microseconds * sign;
    return result;
  }
}
