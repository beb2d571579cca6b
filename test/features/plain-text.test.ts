import fc from 'fast-check';
import { expect, test } from 'vitest';
import { code, plain } from '../../server/src/features/markdown';
import { plainText } from '../../server/src/features/plain-text';

test('markup goes, and code keeps its own signs', () => {
  const markdown = '**`A=`** · [a(5)](https://a/b#c)\n\n```systemd\n[Unit]\nA=*\\x\n```\n\nUse `*.conf` or \\[B].';
  expect(plainText(markdown)).toBe('A= · a(5)\n\n    [Unit]\n    A=*\\x\n\nUse *.conf or [B].');
});

test("a user's text comes back as it was", () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a`*_[]\\<~&;#'), minLength: 1 });
  fc.assert(
    fc.property(texts, (text) => void expect(plainText(`${plain(text)} ${code(text)}`)).toBe(`${text} ${text}`)),
    { seed: 1 },
  );
});
