// Generated arguments, judged by Unitsmith and by the real busctl. The calls go to the private bus and ask for no reply.
import { expect, test } from 'vitest';
import { run } from '../oracle/releases';
import { randomSource } from '../oracle/verify';
import { resultsOf } from '../support/check-rule';
import { setUp } from '../support/workspace';
import './manager';

const { pick, below, some } = randomSource();
const SAMPLES = {
  y: ['0', '255', '256', '0x10'],
  b: ['true', 'no', '1', 'On', 'maybe'],
  n: ['-32768', '32767', '32768'],
  q: ['65535', '65536', '+1'],
  i: ['-5', '010', '08', '2147483648'],
  u: ['4294967295', '-1', '7'],
  x: ['-9223372036854775808', '9223372036854775808', '1'],
  t: ['18446744073709551615', '18446744073709551616', '2'],
  d: ['1.5', '1e3', '1,5', 'inf', '.5', '1e999'],
  s: ['a', '', 'a b', '3'],
  o: ['/', '/a/b', '/a/', 'a', '/a-b'],
  g: ['', 'a{sv}', 'a', 'z', '{sv}'],
};

/** A type with words that mostly fit it. */
function typed(depth) {
  const kind = depth > 2 ? 'basic' : pick(['basic', 'basic', 'basic', 'array', 'struct', 'dictionary', 'variant']);
  if (kind === 'basic') {
    const type = pick(Object.keys(SAMPLES));
    return { type, words: () => [below(3) > 0 ? SAMPLES[type][0] : pick(SAMPLES[type])] };
  }
  const [first, second] = [typed(kind === 'dictionary' ? 9 : depth + 1), typed(depth + 1)];
  const counted = (item) => () => [below(3)].flatMap((count) => [String(count), ...Array.from({ length: count }, item).flat()]);
  const both = () => [...first.words(), ...second.words()];
  return {
    array: { type: `a${first.type}`, words: counted(first.words) },
    struct: { type: `(${first.type}${second.type})`, words: both },
    dictionary: { type: `a{${first.type}${second.type}}`, words: counted(both) },
    variant: { type: 'v', words: () => [first.type, ...first.words()] },
  }[kind];
}

function commandLine() {
  const values = Array.from({ length: below(3) }, () => typed(0));
  const words = [
    ...some(['-q', '--no-pager', '--timeout=5s', '--json=short', '--verb', '--auto-start=no'], below(2)),
    ...(below(4) > 0 ? ['--'] : []),
    'call',
    'org.example.Absent',
    '/a/b',
    'org.example.Face',
    'Member',
    values.map(({ type }) => type).join(''),
    ...values.flatMap((value) => value.words()),
  ];
  const at = below(words.length);
  const slip = pick([[], [words[at], words[at]], [words[at].slice(0, -1)], [`${words[at]}${pick([...'-.)/x'])}`]]);
  return below(3) === 0 ? words.toSpliced(at, 1, ...slip) : words;
}

test('our verdict on generated arguments is that of busctl', () => {
  const verdicts = Array.from({ length: 600 }, commandLine).map((words) => {
    const all = ['--user', '--expect-reply=no', ...words];
    const { view } = setUp(`[Service]\nExecStart=busctl ${all.map((word) => `"${word}"`).join(' ')}`);
    const { status, stderr } = run(262, 'busctl', all);
    return {
      line: words.join(' '),
      ours: resultsOf(view).find(({ rule }) => rule.id === 'busctl-call')?.message,
      theirs: status === 0 ? undefined : stderr,
    };
  });
  expect(
    Math.min(...[true, false].map((fails) => verdicts.filter(({ theirs }) => Boolean(theirs) === fails).length)),
  ).toBeGreaterThan(150);
  expect(verdicts.filter(({ ours, theirs }) => !ours !== !theirs).slice(0, 12)).toEqual([]);
});
