/** When an event occurs. A wall-clock time is written as the UTC milliseconds that have the same digits. */
import { FIRST_YEAR, LAST_YEAR, MICROSECONDS, type CalendarEvent, type Field } from './event';

/** Year, month, day, hour, minute, microsecond. */
type Clock = readonly number[];

/** Gives a zone's distance from UTC at an instant. */
export type Offset = (instant: number) => number;

const LOWEST: Clock = [FIRST_YEAR, 1, 1, 0, 0, 0];
const DAY_FIELD = 2;
const DAY = 86_400_000;
const MOST_STEPS = 20_000;

const wallOf = ([year = 0, month = 1, day = 1, hour = 0, minute = 0, micro = 0]: Clock): number =>
  Date.UTC(year, month - 1, day, hour, minute) + micro / 1000;

function clockOf(wall: number): Clock {
  const date = new Date(Math.floor(wall));
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    Math.round((wall % 60_000) * 1000),
  ];
}

/** Sets one field, and starts the smaller ones afresh. */
const withField = (clock: Clock, index: number, value: number): Clock => [
  ...clock.slice(0, index),
  value,
  ...LOWEST.slice(index + 1),
];

/** The lowest value of the field that is at least `from`. An open step may run past the field's range. */
function nextIn(field: Field, from: number): number {
  return field.length === 0
    ? from
    : Math.min(
        ...field.map(({ start, step, stop = step ? Infinity : start }) => {
          const value = from <= start || !step ? start : start + Math.ceil((from - start) / step) * step;
          return value >= from && value <= stop ? value : Infinity;
        }),
      );
}

function fieldsOf(event: CalendarEvent, [year = 0, month = 1]: Clock): Field[] {
  const end = new Date(Date.UTC(year, month, 0)).getUTCDate() + 1;
  const days = event.fromMonthEnd
    ? event.days.map(({ start, stop, step }) => ({ start: end - (stop ?? start), stop: stop && end - start, step }))
    : event.days;
  return [event.years, event.months, days, event.hours, event.minutes, event.microseconds];
}

/** The instants that have this wall-clock time: none where summer time skips it, two where its end repeats it. */
const instantsOf = (wall: number, offset: Offset): number[] =>
  [wall - DAY, wall + DAY].map((near) => wall - offset(near)).filter((instant) => instant + offset(instant) === wall);

/** The restarted time is read with the offset of the carried one, which loses an hour on the day that summer time ends. */
function restarted(carried: Clock, index: number, offset: Offset): Clock {
  const wall = wallOf(carried.with(index, LOWEST[index] ?? 0));
  const instant = wall - offset(instantsOf(wallOf(carried), offset)[0] ?? wall);
  return clockOf(Math.max(wall, instant + offset(instant)));
}

/** The clock's next step towards a match, or undefined if it matches. */
function advance(event: CalendarEvent, clock: Clock, offset: Offset): Clock | undefined {
  for (const [index, field] of fieldsOf(event, clock).entries()) {
    const value = nextIn(field, clock[index] ?? 0);
    if (value === Infinity) {
      return index === 0 ? [Infinity] : clockOf(wallOf(withField(clock, index - 1, (clock[index - 1] ?? 0) + 1)));
    }
    if (value !== clock[index]) {
      // Where a step overshoots, systemd carries the excess over and restarts only the field below the largest that changed.
      // So it misses a run now and then, as with 3/16:30 on the first of a month, and these runs are to be its own.
      const moved = withField(clock, index, value);
      const carried = clockOf(wallOf(moved));
      const largest = carried.findIndex((part, at) => part !== moved[at]);
      return largest < 0 ? moved : restarted(carried, largest + 1, offset);
    }
    const weekday = (new Date(wallOf(clock)).getUTCDay() + 6) % 7;
    if (index === DAY_FIELD && event.weekdays.length > 0 && !event.weekdays.includes(weekday)) {
      return clockOf(wallOf(withField(clock, index, value + 1)));
    }
  }
  return instantsOf(wallOf(clock), offset).length > 0 ? undefined : clockOf(wallOf(withField(clock, 4, (clock[4] ?? 0) + 1)));
}

function nextRun(event: CalendarEvent, after: number, offset: Offset): number | undefined {
  let clock = clockOf(after + offset(after) + 1000 / MICROSECONDS);
  for (let steps = 0; steps < MOST_STEPS && (clock[0] ?? Infinity) <= LAST_YEAR; steps++) {
    const next = advance(event, clock, offset);
    if (!next) return instantsOf(wallOf(clock), offset).find((instant) => instant > after);
    clock = next;
  }
  return undefined;
}

export const everOccurs = (event: CalendarEvent): boolean =>
  nextRun(event, 0, () => 0) !== undefined || advance(event, LOWEST, () => 0) === undefined;

export function nextRuns(event: CalendarEvent, now: number, count: number, offset: Offset): number[] {
  const runs: number[] = [];
  for (let run; runs.length < count && (run = nextRun(event, runs.at(-1) ?? now, offset)) !== undefined;) runs.push(run);
  return runs;
}

/** With no zone, this machine's. Throws a RangeError for one that the runtime lacks. */
export function offsetIn(zone: string | undefined): Offset {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
  return (instant) => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(instant)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  };
}
