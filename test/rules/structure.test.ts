import { test } from 'vitest';
import { checkRule } from '../support/check-rule';

test('a misspelt key, and one in the wrong letter case', () =>
  checkRule(
    `
  #- a.target
  [Unit]
  Descripton=A
  ^^^^^^^^^^ error unknown-key
  wants=b.target
  ^^^^^ error unknown-key
`,
    {
      message: 'Did you mean Description=?',
      fixed: `
  [Unit]
  Description=A
  wants=b.target
`,
    },
  ));

test('keys and sections for other tools, and repeated sections', () =>
  checkRule(`
  #- a.target
  [Unit]
  X-Mine=1
  [X-Fleet]
  Anything=%z
  [Unit]
  Description=A
`));

test('a key in the wrong section', () =>
  checkRule(
    `
  [Unit]
  Restart=always
  ^^^^^^^ error misplaced-key
  [Service]
  ExecStart=/bin/a
`,
    {
      message: 'belongs in [Service]',
      fixed: `
  [Unit]
  [Service]
  ExecStart=/bin/a
  Restart=always
`,
    },
  ));

test('an unknown section, and one of another type, with nothing on their lines', () =>
  checkRule(
    `
  #- a.target
  [unit]
   ^^^^ error unknown-section
  Nonsense=1
  [Timer]
   ^^^^^ error foreign-section
  OnBootSec=never
`,
    { message: 'Did you mean [Unit]?' },
  ));

test('an assignment before any section', () =>
  checkRule(
    `
  #- a.service.d/b.conf
  Restart=always
  ^^^^^^^ error outside-section
`,
    {
      fixed: `
  [Service]
  Restart=always
`,
    },
  ));

test('malformed lines', () =>
  checkRule(
    `
  #- a.target
  [Unit]
  Description: A
  ^^^^^^^^^^^^^^ error malformed-line
  [Install] # last
            ^^^^^^ error malformed-line
`,
    {
      fixed: `
  [Unit]
  Description=A
  [Install] # last
`,
    },
  ));

test('a key is deprecated in one release and removed in a later one', () => {
  const unit = (label) => `
    #- a.slice
    [Slice]
    MemoryLimit=1G
    ^^^^^^^^^^^ ${label}
  `;
  checkRule(unit('warning deprecated-key'), { settings: { systemdVersion: 252 }, fixed: '[Slice]\nMemoryMax=1G\n' });
  checkRule(unit('error removed-key'), { fixed: '[Slice]\nMemoryMax=1G\n' });
});

test('specifiers and unit names', () =>
  checkRule(`
  #- a@.target
  [Unit]
  Description=100% of %z
                      ^^ error unknown-specifier
  Wants=b.target network c@%I.target
                 ^^^^^^^ error invalid-unit-name
                           ^^ error unknown-specifier
`));

test('a comment after a value', () =>
  checkRule(
    `
  #- a.target
  [Unit]
  JobTimeoutSec=240 # slow
                ^^^^^^^^^^ error invalid-value
`,
    {
      message: 'systemd ignores this line: "240 # slow" is not a time span. Comments need a line of their own.',
      fixed: `
  [Unit]
  # slow
  JobTimeoutSec=240
`,
    },
  ));
