import { listOf } from '../../names/wording';
import { MICROSECONDS, WEEKDAYS, type CalendarEvent, type Field } from './event';

const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
const MOST_TIMES = 8;

const two = (value: number): string => String(value).replace(/^\d(?!\d)/, '0$&');
const ordinal = (value: number): string =>
  `${value}${(value % 100 > 10 && value % 100 < 14 ? undefined : ['th', 'st', 'nd', 'rd'][value % 10]) ?? 'th'}`;
const isPlain = (field: Field): boolean => field.length > 0 && field.every(({ step }) => step === undefined);
const isZero = (field: Field): boolean => isPlain(field) && field.length === 1 && field[0]?.start === 0;

/** Such as "3, 5 to 7 and every 2nd hour from 10". */
function runsOf(field: Field, unit: string, name: (value: number) => string = String): string {
  return listOf(
    field.map(({ start, stop, step }) => {
      const range = name(start) + (stop === undefined ? '' : ` to ${name(stop)}`);
      return step === undefined || (step === 1 && stop !== undefined)
        ? range
        : `every ${step === 1 ? '' : `${ordinal(step)} `}${unit} from ${range}`;
    }),
    'and',
  );
}

function interval(field: Field, unit: string): string | undefined {
  const [{ start, stop, step } = { start: 0, step: 1 }] = field;
  return field.length <= 1 && start === 0 && stop === undefined && step
    ? `every ${step === 1 ? unit : `${step} ${unit}s`}`
    : undefined;
}

function timeOf({ hours, minutes, microseconds }: CalendarEvent): string {
  const seconds = microseconds.map(({ start, stop, step }) => ({
    start: start / MICROSECONDS,
    stop: stop && stop / MICROSECONDS,
    step: step && step / MICROSECONDS,
  }));
  if ([hours, minutes, seconds].every(isPlain) && hours.length * minutes.length * seconds.length <= MOST_TIMES) {
    const times = hours.flatMap((hour) =>
      minutes.flatMap((minute) =>
        seconds.map((second) => [hour, minute, ...(isZero(seconds) ? [] : [second])].map(({ start }) => two(start)).join(':')),
      ),
    );
    return `at ${listOf(times, 'and')}`;
  }
  const phrase = (field: Field, unit: string, lead: string): string =>
    interval(field, unit) ?? `${isPlain(field) || field[0]?.step === 1 ? `${lead} ${unit} ` : ''}${runsOf(field, unit)}`;
  const pieces = [
    isZero(seconds) ? '' : phrase(seconds, 'second', 'at'),
    phrase(minutes, 'minute', 'at'),
    phrase(hours, 'hour', 'in'),
  ].filter(Boolean);
  // "every 5 minutes" already says that it goes on every hour.
  return pieces
    .filter((piece, index) => !(/^every (?:minute|hour)$/.test(piece) && index > 0 && pieces[index - 1]?.startsWith('every')))
    .join(', ');
}

function weekdaysOf(weekdays: readonly number[]): string {
  const isRange = weekdays.length > 2 && (weekdays.at(-1) ?? 0) - (weekdays[0] ?? 0) === weekdays.length - 1;
  const names = weekdays.map((day) => WEEKDAYS[day] ?? '');
  return isRange ? `${names[0]} to ${names.at(-1)}` : listOf(names, 'and');
}

/** A clause in plain words, such as "at 09:00, on Monday to Friday". */
export function describeEvent(event: CalendarEvent): string {
  const { weekdays, days, months, years, zone, fromMonthEnd } = event;
  const day = (value: number): string =>
    `the ${fromMonthEnd ? (value === 1 ? 'last day' : `${ordinal(value)} last day`) : ordinal(value)}`;
  const date = [
    days.length > 0 && `on ${runsOf(days, 'day', day)}${months.length === 0 ? ' of each month' : ''}`,
    months.length > 0 && `in ${runsOf(months, 'month', (month) => MONTHS[month - 1] ?? '')}`,
    years.length > 0 && `in ${runsOf(years, 'year')}`,
    weekdays.length > 0 && `${days.length > 0 ? 'if that falls ' : ''}on ${weekdaysOf(weekdays)}`,
  ].filter(Boolean);
  const time = timeOf(event);
  return [time, ...(date.length === 0 && /^at \d/.test(time) ? ['every day'] : date)].join(', ') + (zone ? ` (${zone})` : '');
}
