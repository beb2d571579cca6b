/** A calendar event, as systemd.time(7) describes it. */

/** One item of a comma-separated list: `start`, `start/step`, `start..stop` or `start..stop/step`. */
export interface Run {
  readonly start: number;
  readonly stop?: number | undefined;
  readonly step?: number | undefined;
}

/** Empty for `*`. */
export type Field = readonly Run[];

export interface CalendarEvent {
  /** Monday is 0. Empty for any day. */
  readonly weekdays: readonly number[];
  readonly years: Field;
  readonly months: Field;
  readonly days: Field;
  /** Whether days count back from the end of the month. */
  readonly fromMonthEnd: boolean;
  readonly hours: Field;
  readonly minutes: Field;
  readonly microseconds: Field;
  readonly zone: string | undefined;
}

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export const MICROSECONDS = 1_000_000;
export const FIRST_YEAR = 1970;
export const LAST_YEAR = 2199;
