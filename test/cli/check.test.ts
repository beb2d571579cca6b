import { expect, test } from 'vitest';
import { folderWith, unitsmith } from '../support/server';

const FILES = { 'good.target': '[Unit]\n', 'sub/bad.target': '[Unit]\n\tAllowIsolate=maybe\n', 'notes.txt': 'x' };

test('prints the line with a caret, and exits with 1', () => {
  expect(unitsmith(folderWith(FILES), ['check'])).toMatchObject({
    status: 1,
    stdout: [
      'sub/bad.target:2:15: error: systemd ignores this line: "maybe" is not a boolean. Use yes or no. [invalid-value]',
      '   2 |     AllowIsolate=maybe',
      '     |                  ^^^^^',
      '',
      '1 error, 0 warnings in 2 files.\n',
    ].join('\n'),
  });
});

test('exits with 0 without errors', () => expect(unitsmith(folderWith(FILES), ['check', 'good.target']).status).toBe(0));

test('colours on request', () => {
  expect(unitsmith(folderWith(FILES), ['check'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[31merror:');
});

test('a missing file is named, and the others are still checked', () => {
  const { status, stderr, stdout } = unitsmith(folderWith(FILES), ['check', 'gone.service', 'sub']);
  expect([status, stderr]).toEqual([2, 'unitsmith: cannot read gone.service: there is no such file.\n']);
  expect(stdout).toContain('maybe');
});

test.each([[['chek']], [['check', '--what']], [['check', '--systemd-version', '3']], [[]]])('%j cannot run', (args) => {
  expect(unitsmith(folderWith(FILES), args)).toMatchObject({ status: 2, stdout: '' });
});
