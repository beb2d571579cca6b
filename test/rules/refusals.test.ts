import { test } from 'vitest';
import { checkRule } from '../support/check-rule';

test('no ExecStart=', () =>
  checkRule(`
  [Unit]
  [Service]
  ^^^^^^^^^ error missing-exec-start
  Type=exec
`));

test('a second ExecStart=', () =>
  checkRule(
    `
  [Service]
  ExecStart=/bin/a
  ExecStart=/bin/b
  ^^^^^^^^^ error second-exec-start
`,
    { fixed: '[Service]\nExecStartPre=/bin/a\nExecStart=/bin/b\n' },
  ));

test('Restart=always on a oneshot', () =>
  checkRule(`
  [Service]
  Type=oneshot
  Restart=always
  ^^^^^^^^^^^^^^ error conflicting-settings
  ExecStart=/bin/a
`));

test('a mount is told its right name', () =>
  checkRule(
    `
  #- data.mount
  [Mount]
  What=/dev/sda
  Where=/mnt/my-data
        ^^^^^^^^^^^^ error name-mismatch
`,
    { message: 'must be named mnt-my\\x2ddata.mount' },
  ));

test('a faulty trigger is one error, not two', () =>
  checkRule(
    `
  #- a.timer
  [Timer]
  OnCalendar=25:00
             ^^ error invalid-value
`,
    { ignore: ['missing-service'] },
  ));

test('a setting that lacks its partner', () =>
  checkRule(`
  [Service]
  ExecStart=/bin/a
  RestartSteps=3
  ^^^^^^^^^^^^ error ignored-setting
`));

test('an alias of another type', () =>
  checkRule(
    `
  #- a.target
  [Install]
  Alias=b.service
        ^^^^^^^^^ error invalid-install
`,
    { fixed: '[Install]\nAlias=b.target\n' },
  ));

test('a template that may become a drop-in lacks nothing', () => checkRule('#- a.service.j2\n[Service]\nLimitNOFILE=8192'));
