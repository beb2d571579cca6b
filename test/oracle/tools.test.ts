// Time spans and escaping, against the tools that systemd has for them.
import { expect, test } from 'vitest';
import { escapePath, escapeText, unescapeText } from '../../server/src/names/escape';
import { parseTimeSpan } from '../../server/src/values/time-span';
import { run } from './releases';
import { randomSource } from './verify';

const random = randomSource();
const textsOf = (pieces, count) =>
  Array.from({ length: count }, () =>
    random
      .some(pieces, 1 + random.below(5))
      .join('')
      .trim(),
  ).filter(Boolean);

test('time spans are worth what systemd-analyze timespan says', () => {
  const texts = textsOf(
    ['1', '25', '0', '.5', '.', ' ', ' ', 's', 'min', 'ms', 'h', 'M', 'y', 'w', 'us', 'days', '3h', '7m', '+', 'infinity'],
    400,
  );
  const theirs = texts.map(
    (text) => /s: (\d+)/.exec(run(262, 'systemd-analyze', ['timespan', '--', text]).stdout.split('\n')[1] ?? '')?.[1],
  );
  const ours = texts.map((text) => parseTimeSpan(text)).map((span) => (span === 'infinity' ? 2n ** 64n - 1n : span)?.toString());
  expect(theirs.filter(Boolean).length).toBeGreaterThan(50);
  expect(texts.map((text, index) => [text, ours[index]])).toEqual(texts.map((text, index) => [text, theirs[index]]));
});

test('names are escaped as systemd-escape does it', () => {
  const escape = (...args) => run(262, 'systemd-escape', args).stdout.replace(/\n$/, '') || undefined;
  for (const text of textsOf(['a', 'Z', '/', '/', '-', '.', '..', ' ', '\\', '@', ':', '_', 'é', '😀', '%'], 150)) {
    expect(escapeText(text), text).toBe(escape('--', text));
    expect(escapePath(`/${text}`), text).toBe(escape('--path', '--', `/${text}`));
    expect(unescapeText(escapeText(text))).toBe(text);
  }
});
