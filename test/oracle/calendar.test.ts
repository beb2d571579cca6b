// Next runs against systemd-analyze calendar, around the changes to and from summer time.
import { expect, test } from 'vitest';
import { nextRuns, offsetIn } from '../../server/src/values/calendar/occurrences';
import { setUp } from '../support/workspace';
import { run } from './releases';
import { randomSource } from './verify';

const RUNS = 6;
const CHANGES = {
  UTC: ['2028-02-28T22:00Z', '2027-12-31T23:00Z'],
  'Europe/Berlin': ['2027-03-28T01:00Z', '2027-10-31T01:00Z'],
  'America/New_York': ['2027-03-14T07:00Z', '2027-11-07T06:00Z'],
  'Australia/Lord_Howe': ['2027-04-03T15:00Z', '2027-10-02T15:30Z'],
  'America/Santiago': ['2027-04-04T03:00Z', '2027-09-05T04:00Z'],
  'Asia/Kolkata': ['2027-06-30T18:00Z'],
};
const { pick, below } = randomSource();

function field(from, to) {
  const number = () => from + below(pick([4, to - from + 1, to - from + 2]));
  const item = () =>
    pick([
      `${number()}`,
      `${number()}`,
      `${number()}..${number()}`,
      `${number()}/${1 + below(20)}`,
      `${from}..${number()}/${1 + below(5)}`,
    ]);
  return pick(['*', item(), item(), `${item()},${item()}`]);
}

function event() {
  const date = pick([
    '',
    '',
    '',
    '*-*-*',
    `*-${field(1, 12)}${pick(['-', '-', '~'])}${field(1, 31)}`,
    `${field(2027, 2030)}-*${pick(['-', '~'])}${field(1, 28)}`,
  ]);
  const time = pick([
    '',
    `${field(0, 23)}:${field(0, 59)}`,
    `${field(0, 23)}:${field(0, 59)}`,
    `${field(0, 23)}:${below(60)}:${field(0, 59)}`,
  ]);
  return (
    [pick(['', '', '', 'Sun', 'Mon..Fri', 'sat,Sun']), date, time].filter(Boolean).join(' ') ||
    pick(['daily', 'hourly', 'weekly', 'quarterly'])
  );
}

test.each(Object.keys(CHANGES))('next runs in %s', (zone) => {
  const [theirs, ours] = [{}, {}];
  for (let round = 0; round < 12; round++) {
    const now = Date.parse(pick(CHANGES[zone])) + pick([-1, -61, -200, -1500, 0, 10, 70]) * 60_000;
    const texts = [...new Set(Array.from({ length: 60 }, () => `${event()} ${zone}`))];
    const { stdout, stderr } = run(
      262,
      'systemd-analyze',
      ['calendar', `--base-time=@${now / 1000}`, `--iterations=${RUNS}`, ...texts.flatMap((text) => [text, '@1'])],
      { env: { TZ: 'UTC', PATH: process.env.PATH } },
    );
    // The event @1 after each one marks where its answer ends, also where there is none.
    const answers = stdout.split(/Original form: @1\n.*\n.*\n/);
    texts.forEach((text, index) => {
      // systemd gives up on some valid events, and then prints none of their runs.
      if (stderr.includes(`next elapse for '${text}'`)) return;
      const parsed = setUp(`#- a.timer\n[Timer]\nOnCalendar=${text}`).view.file.entries[1].parts.find(
        (part) => part.event,
      )?.event;
      const label = `${text} from ${new Date(now).toISOString()}`;
      theirs[label] = answers[index].includes('Normalized')
        ? (answers[index].match(/\d+-\d+-\d+ [\d:]+(?= UTC\n +From)/g) ?? []).join()
        : 'invalid';
      ours[label] = parsed
        ? nextRuns(parsed, now, RUNS, offsetIn(zone))
            .map((time) => new Date(time).toISOString().slice(0, 19).replace('T', ' '))
            .join()
        : 'invalid';
    });
  }
  expect(Object.values(theirs).filter((runs) => runs.length > 20).length).toBeGreaterThan(200);
  const differing = Object.keys(ours).filter((label) => ours[label] !== theirs[label]);
  expect(
    differing.slice(0, 6).map((label) => [label, ours[label], theirs[label]]),
    `${differing.length} of ${Object.keys(ours).length}`,
  ).toEqual([]);
});
