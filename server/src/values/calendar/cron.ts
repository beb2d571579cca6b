import { WEEKDAYS } from './event';

const SHORTHANDS = /^@(hourly|daily|weekly|monthly|yearly|annually)$/;
const FIELD = /^(?:\*|\d+(?:-\d+)?)(?:\/\d+)?(?:,\d+(?:-\d+)?)*$/;

/** The calendar event for a crontab schedule. Empty if there is no exact one, undefined if the text is no schedule. */
export function fromCron(text: string): string | undefined {
  const shorthand = SHORTHANDS.exec(text)?.[1];
  if (shorthand) return shorthand === 'weekly' ? 'Sun' : shorthand;
  const fields = text.split(/\s+/);
  if (fields.length !== 5 || !fields.slice(0, 4).every((field) => FIELD.test(field))) return undefined;
  const [minute, hour, day, month] = fields.map((field, index) =>
    field
      .replace(/^\*\//, index < 2 ? '0/' : '1/')
      .replaceAll('-', '..')
      .replace(/(?<![\d/])\d(?!\d)/g, '0$&'),
  );
  const weekday = fields[4] ?? '';
  if (weekday === '*') return `*-${month}-${day} ${hour}:${minute}`;
  // cron runs when either the day or the weekday matches, systemd only when both do. And its weeks start on Sunday.
  if (day !== '*' || !/^(?:[0-7]|[1-6]-[1-7])(?:,(?:[0-7]|[1-6]-[1-7]))*$/.test(weekday)) return '';
  const names = weekday.replaceAll('-', '..').replace(/\d/g, (digit) => WEEKDAYS.at(Number(digit) - 1)?.slice(0, 3) ?? '');
  return `${names} *-${month}-* ${hour}:${minute}`;
}
