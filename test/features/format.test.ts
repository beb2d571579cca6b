import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../server/src/features/format';
import { applyEdits } from '../../server/src/rules/apply';
import { seeded, unitText } from '../support/arbitrary';
import { setUp } from '../support/workspace';

const fileOf = (text, name = 'a.service') => {
  const { workspace } = setUp('');
  return workspace.view(workspace.open(`/project/${name}`, text)).file;
};
const formatted = (text, name) => applyEdits(fileOf(text, name).tree, format(fileOf(text, name))).text;

test.each([
  [
    '\n [Unit] \n Description = A  b \n\n\n # c\n[Service]\nNice=1\n[Install]\n\n',
    '[Unit]\nDescription=A  b\n\n# c\n[Service]\nNice=1\n\n[Install]\n',
  ],
  ['[Service]\nExecStart=/bin/a\\\n\t-b   \\\n# c\n -d', '[Service]\nExecStart=/bin/a \\\n    -b \\\n    # c\n    -d\n'],
  ['\uFEFF[Unit]\r\nWants = a.service\r\n[Install]', '\uFEFF[Unit]\r\nWants=a.service\r\n\r\n[Install]\r\n'],
])('tidies %j', (text, expected) => expect(formatted(text)).toBe(expected));

test.each([
  '[Service]\nExecStart=/bin/a "b \\\n c"\n',
  '[Unit]\nDescription=a\\\n b\n',
  '[Service]\nExecStart=/bin/a \\ \n',
  '[Service]\n\\\n\t',
])('leaves %j, where the white space counts', (text) => expect(formatted(text)).toBe(text));

test.each(['a.service', 'a.service.j2'])(
  'formatting %s is idempotent, keeps comments, and never changes what systemd reads',
  (name) => {
    const read = (text) =>
      fileOf(text, name)
        .entries.filter(({ line }) => line.kind !== 'blank')
        .map(({ line, section, reading, parts }) => {
          const words = reading?.problems.length === 0 && parts.length > 0 ? parts.map((part) => part.text) : line.value;
          return [line.kind, section, line.name, line.kind === 'assignment' ? words : line.content.trim()];
        });
    fc.assert(
      fc.property(unitText(), (body) => {
        const text = `[Service]\n${body}`;
        const once = formatted(text, name);
        expect(read(once)).toEqual(read(text));
        expect(formatted(once, name)).toBe(once);
      }),
      seeded(1000),
    );
  },
);
