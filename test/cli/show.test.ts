import { expect, test } from 'vitest';
import { folderWith, unitsmith } from '../support/server';

const show = (...args) =>
  unitsmith(folderWith({ 'foo-bar@.target': '[Unit]\nDescription=%j %i %I %f %H\n', 'a.target': '' }), ['show', ...args]);

test.each([
  ['--instance', 'a@b', '# foo-bar@a@b.target', 'bar a@b a@b /a@b <host name>'],
  ['--instance-text', 'a-b c', '# foo-bar@a\\x2db\\x20c.target', 'bar a\\x2db\\x20c a-b c /a-b c <host name>'],
  ['--instance-path', '/dev//sda/', '# foo-bar@dev-sda.target', 'bar dev-sda dev/sda /dev/sda <host name>'],
])('%s %s', (option, instance, first, description) => {
  const lines = show('foo-bar@.target', option, instance).stdout.split('\n');
  expect(lines[0]).toBe(first);
  expect(lines).toContain(`Description=${description}`);
});

test.each([
  [['foo-bar@.target', '--instance', 'a b'], 'cannot contain a space'],
  [['foo-bar@.target', '--instance-path', '/a/../b'], 'no unit name can stand for'],
  [['a.target', '--instance', 'x'], 'not a template'],
  [[], 'takes one file'],
])('%j says why it cannot', (args, reason) =>
  expect(show(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) }),
);
