import { expect, test } from 'vitest';
import { semanticTokens, TOKEN_LEGEND } from '../../server/src/features/semantic-tokens';
import { setUp } from '../support/workspace';

test('valid parts get their colours; specifiers and mistakes do not', () => {
  const { view, lines } = setUp(
    '[Unit]\nWants=a@%p.service b\n[Service]\nExecStart=-/bin/a x\nEnvironment=A=b\nRestartSec=1min \\\n2s\nRestart=alway',
  );
  const { data } = semanticTokens(view.file);
  const tokens = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    [line, column] = [line + data[at], (data[at] === 0 ? column : 0) + data[at + 1]];
    tokens.push(`${TOKEN_LEGEND.tokenTypes[data[at + 3]]} ${lines[line].substr(column, data[at + 2])}`);
  }
  expect(tokens).toEqual([
    'type a@',
    'type .service',
    'operator -',
    'function /bin/a',
    'variable A',
    'number 1min ',
    'number 2s',
  ]);
});
