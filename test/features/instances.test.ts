import { expect, test } from 'vitest';
import { codeLenses } from '../../server/src/features/code-lenses';
import { inlayHints } from '../../server/src/features/inlay-hints';
import { rangeOf } from '../support/server';
import { setUp } from '../support/workspace';

const title = (view) => codeLenses(view, 'uri', [])[0].command.title;

test("the instance is the file name's, the choice, the comment, the default or an example, in this order", () => {
  const fallback = '[Install]\nDefaultInstance=default';
  const commented = `# unitsmith: instance comment\n${fallback}`;
  const chosen = (name) => {
    const { workspace, buffer } = setUp(`#- ${name}\n${commented}`);
    workspace.chooseInstance(buffer.path, 'choice');
    return title(workspace.view(buffer));
  };
  expect(chosen('a@name.target')).toBe('a@name.target');
  expect(chosen('a@.target')).toBe('a@choice.target');
  expect(title(setUp(`#- a@.target\n${commented}`).view)).toBe('a@comment.target');
  expect(title(setUp(`#- a@.target\n${fallback}`).view)).toBe('a@default.target');
  expect(title(setUp('#- a@.target\n[Unit]').view)).toMatch(/example instance/);
});

test('hints show each value expanded, line by line', () => {
  const { view } = setUp('#- foo-bar@x.target\n[Unit]\nWants=foo@%j.service \\\n  b.service \\\n  %i.socket\nDescription=100%%');
  expect(inlayHints(view, rangeOf(0, 0, 0, 9)).map(({ position, label }) => [position.line, label])).toEqual([
    [1, 'foo@bar.service'],
    [3, 'x.socket'],
  ]);
});
