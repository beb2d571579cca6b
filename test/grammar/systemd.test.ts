import { expect, test } from 'vitest';
import { highlight, unmarked } from './highlight';

test.each(
  Object.entries({
    'sections and keys, known or not': ['[section‹Service›]', '  key‹Type› = simple', '[section‹X-My Own›]', 'key‹X-Colour›=a=b'],
    'comments of both kinds': ['comment‹# A=1›', '  comment‹; [Unit]›'],
    'no comment after a value': ['key‹TimeoutSec›=240 # slow', 'key‹A›=#1 ; two', 'key‹A›= # one'],
    'no comment after a header': ['[section‹Unit›] # one'],
    specifiers: ['key‹Wants›=a@specifier‹%i›.service escape‹%%›i 50%'],
    variables: ['key‹ExecStart›=/bin/a variable‹$ONE› xvariable‹${TWO}›y escape‹$$›THREE $1'],
    quotes: [`key‹A›=string‹"it's ›specifier‹%n›string‹"› B=string‹'a "b"'› c`],
    'an escaped quote': ['key‹A›=string‹"a›escape‹\\"›string‹b"› escape‹\\x2d›c'],
    'an apostrophe': [`key‹Description›=Bob's server`],
    'an unclosed quote ends with its line': ['key‹A›=string‹"open›', 'key‹B›=1'],
    'a continued line holds no key or header': ['key‹A›=1 escape‹\\›', '  B=2 escape‹\\›', '[Unit]', 'key‹C›=3'],
    'comments within a continuation': [
      'key‹A›=1 escape‹\\›',
      'comment‹# one›',
      '  comment‹; two \\›',
      '  B=specifier‹%i›',
      'key‹C›=3',
    ],
    'a quote across a continuation': ['key‹A›=string‹"1 ›escape‹\\›', 'comment‹# "one›', 'string‹2"› 3', 'key‹B›=4'],
    'a blank line ends a continuation': ['key‹A›=1 escape‹\\›', '', 'key‹B›=2'],
    'a comment is not continued': ['comment‹# one \\›', 'key‹A›=1'],
    'an escaped backslash does not continue': ['key‹A›=1escape‹\\\\›', 'key‹B›=2'],
    'a backslash before a space does not continue': ['key‹A›=1 escape‹\\ ›', 'key‹B›=2'],
    'a malformed line is continued too': ['oops escape‹\\›', '[Unit]', 'key‹A›=1'],
  }),
)('%s', async (_, lines) => {
  expect(await highlight(unmarked(lines))).toEqual(lines);
});
