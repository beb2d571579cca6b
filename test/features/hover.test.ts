import { expect, test } from 'vitest';
import { hover } from '../../server/src/features/hover/hover';
import { setUp, surroundings } from '../support/workspace';

function hovered(fixture) {
  const { view, position } = setUp(fixture);
  return hover(view, position, surroundings)?.contents.value;
}

test('with no man pages, a key has its facts and the link', () => {
  expect(hovered('[Service]\nRuntime‸MaxSec=1')).toMatch(/^\*\*`RuntimeMaxSec=`\*\* · time span · since 229 · \[systemd.service\(5\)\]\(https:.*#RuntimeMaxSec=\)$/);
});

test.each([
  ['[Ser‸vice]', 'systemd.service(5)'],
  ['[Service]\nRestartSec=9‸0', '1min 30s'],
  ['[Service]\nSystemCallFilter=@system-‸service', '`execve`'],
  ['[Service]\nMemoryMax=1‸M', '1,048,576 bytes'],
  ['[Service]\nUMask=0‸27', 'rw-r-----'],
  ['[Service]\nType=one‸shot', 'Runs to its end'],
  ['#- foo-bar-baz@a@b.service\n[Unit]\nDescription=‸%i', 'Here: `a@b`'],
  ['#- foo-bar-baz@a@b.service\n[Unit]\nDescription=%‸j', 'Here: `baz`'],
  ['[Unit]\nDescription=‸%H', 'Here: `<host name>`'],
  ['#- a@\\x60\\x5bx\\x5d\\x0a.service\n[Unit]\nDescription=‸%I', 'Here: `` `[x]\\x0a ``'],
])('%j', (fixture, expected) => expect(hovered(fixture)).toContain(expected));
