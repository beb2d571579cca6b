import { quote } from '../../names/wording';
import type { Fragment } from '../../syntax/fragment';
import { FIRST_YEAR, LAST_YEAR, MICROSECONDS, type Field, type Run } from './event';

export class CalendarFault extends Error {
  constructor(
    readonly source: Fragment,
    reason: string,
    readonly advice?: string,
    readonly replacement?: string,
  ) {
    super(reason);
  }
}

const RANGES = {
  year: [FIRST_YEAR, LAST_YEAR],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 60 * MICROSECONDS - 1],
} as const;
const WHOLE = /^(\d+)(?:\.\.(\d+))?(?:\/(\d+))?$/;
const FRACTIONAL = /^(\d+(?:\.\d+)?)(?:\.\.(\d+(?:\.\d+)?))?(?:\/(\d+(?:\.\d+)?))?$/;
const MOST_RUNS = 241;
const INT_MAX = 2 ** 31 - 1;
/** systemd lowers the highest day from a month's end by this much for each further item. */
const MONTH_END_MARGIN = 3;

export type FieldName = keyof typeof RANGES;

function toMicroseconds(text: string): number {
  const [whole, fraction = ''] = text.split('.');
  return Number(whole) * MICROSECONDS + Math.round(Number(fraction.padEnd(7, '0').slice(0, 7)) / 10);
}

const fullYear = (year: number): number => (year < 70 ? year + 2000 : year < 100 ? year + 1900 : year);

function parseRun(item: Fragment, name: FieldName): Run {
  const [found, ...texts] = (name === 'second' ? FRACTIONAL : WHOLE).exec(item.text) ?? [];
  if (!found) {
    const cron = /^\*(\/\d+)$/.exec(item.text)?.[1];
    const replacement = cron && `${name === 'year' ? FIRST_YEAR : RANGES[name][0]}${cron}`;
    throw new CalendarFault(
      item,
      `${quote(item.text)} is not a valid ${name}`,
      replacement && `A step needs a start: ${replacement}.`,
      replacement,
    );
  }
  const [first = 0, last, given] = texts.map((text) =>
    text === undefined ? undefined : name === 'second' ? toMicroseconds(text) : Number(text),
  );
  if (given === 0) throw new CalendarFault(item, 'a step cannot be 0');
  if (Math.max(first, last ?? 0, given ?? 0) > INT_MAX) throw new CalendarFault(item, `${quote(item.text)} is too large`);
  const [start, end] = name === 'year' ? [fullYear(first), last === undefined ? undefined : fullYear(last)] : [first, last];
  if (end === undefined) return { start, step: given };
  const step = given ?? (name === 'second' ? MICROSECONDS : 1);
  if (end < start) throw new CalendarFault(item, `the range ${item.text} runs backwards`, 'Ranges do not wrap around: list two.');
  if (name === 'second' && given === undefined && end - start < step) {
    throw new CalendarFault(item, 'a range of less than a second needs a step');
  }
  const stop = end - ((end - start) % step);
  return stop === start ? { start } : { start, stop, step };
}

export function parseField(text: Fragment, name: FieldName, fromMonthEnd = false): Field {
  if (text.text === '*') return name === 'second' ? [{ start: 0, step: MICROSECONDS }] : [];
  const items = text.split(',');
  if (items.length > MOST_RUNS) throw new CalendarFault(text, 'the list is too long');
  const order = (a: Run, b: Run): number => a.start - b.start || (a.stop ?? -1) - (b.stop ?? -1) || (a.step ?? 0) - (b.step ?? 0);
  const sorted = items.map((item) => ({ item, run: parseRun(item, name) })).sort((a, b) => order(a.run, b.run));
  const distinct = sorted.filter(({ run }, index) => index === 0 || order(run, sorted[index - 1]?.run ?? run) !== 0);
  return distinct.map(({ item, run }, index) => {
    const [from, highest] = RANGES[name];
    const to = fromMonthEnd ? highest - MONTH_END_MARGIN * (index + 1) : highest;
    const within = (value: number): boolean => value >= from && value <= to;
    const range = `${name === 'hour' ? 'an' : 'a'} ${name} from ${from} to ${name === 'second' ? 59 : to}`;
    if (!within(run.start) || !within(run.stop ?? run.start)) {
      throw new CalendarFault(item, `${quote(item.text)} is not ${range}`);
    }
    const second = run.start + (fromMonthEnd ? -1 : 1) * (run.step ?? 0);
    if (run.stop === undefined && !within(second)) {
      throw new CalendarFault(
        item,
        `the step in ${quote(item.text)} never reaches another ${name}`,
        'A step does not carry over into the next larger unit.',
      );
    }
    return run;
  });
}
