import { test } from 'vitest';
import { checkRule } from '../support/check-rule';

test("a drop-in's second ExecStart=", () =>
  checkRule(
    `
  #- web.service
  [Service]
  ExecStart=/bin/web
  #- web.service.d/port.conf
  [Service]
  ExecStart=/bin/web --port 81
  ^^^^^^^^^ error second-exec-start
`,
    {
      fixed: `
  [Service]
  ExecStart=
  ExecStart=/bin/web --port 81
`,
    },
  ));

test('a drop-in whose parent is absent, or in an unrelated tree, gets no guesses', () =>
  checkRule(`
  #- roles/a/files/web.service
  [Service]
  ExecStart=/bin/web
  #- roles/b/files/web.service.d/port.conf
  [Service]
  ExecStart=/bin/web --port 81
  ExecStart=/bin/web --port 82
  Restart=always
`));

test('a root file system tree merges, and an overridden assignment fades', () =>
  checkRule(
    `
  #- image/usr/lib/systemd/system/web.service
  [Service]
  Nice=1
  ^^^^^^ hint overridden-setting
  #- image/etc/systemd/system/web.service.d/a.conf
  [Service]
  ExecStart=/bin/web
  Nice=2
`,
    { message: 'a.conf overrides' },
  ));

test('unitPaths joins folders', () =>
  checkRule(
    `
  #- vendor/web.service
  [Service]
  Type=oneshot
  ExecStart=/bin/web
  #- local/web.service.d/a.conf
  [Service]
  Restart=always
  ^^^^^^^^^^^^^^ error conflicting-settings
`,
    { settings: { unitPaths: ['/project/vendor'] } },
  ));

test('a masked file', () =>
  checkRule(
    `
  #- etc/systemd/system/a.target -> /dev/null
  #- usr/lib/systemd/system/a.target
  [Unit]
  ^^^^^^ information shadowed-file
`,
    { message: 'masks it' },
  ));

test("a cycle through another unit's Before=", () =>
  checkRule(
    `
  #- a.target
  [Unit]
  After=b.target network.target
        ^^^^^^^^ warning ordering-cycle
  Before=c.target
         ^^^^^^^^ warning ordering-cycle
  #- b.target
  [Unit]
  #- c.target
  [Unit]
  Before=b.target
`,
    { message: 'a.target → b.target → c.target → a.target' },
  ));

test.each(['a.socket', 'a@.socket'])('a cycle through the default dependencies of %s', (name) =>
  checkRule(
    `
  #- ${name}
  [Unit]
  After=b.service
        ^^^^^^^^^ warning ordering-cycle
  [Socket]
  ListenStream=/run/a%i
  #- b.service
  [Service]
  ExecStart=/bin/b
`,
    { message: 'b.service → basic.target → sockets.target', ignore: ['missing-service', 'instance-outside-template'] },
  ),
);

test('a target does not wait for a unit that is ordered after it, but the next target does', () =>
  checkRule(
    `
  [Unit]
  After=graphical.target
        ^^^^^^^^^^^^^^^^ warning ordering-cycle
  [Service]
  ExecStart=/bin/a
  [Install]
  WantedBy=multi-user.target graphical.target
`,
    { message: 'a.service → graphical.target → multi-user.target → a.service' },
  ));

test('Accept=yes needs the template', () =>
  checkRule(
    `
  #- a.service
  [Service]
  ExecStart=/bin/a
  #- a.socket
  [Socket]
  ListenStream=80
  Accept=yes
  ^^^^^^^^^^ warning missing-service
`,
    { message: 'Rename a.service to a@.service' },
  ));

test('a timer whose service may be installed from elsewhere', () =>
  checkRule(`
  #- a.timer
  [Timer]
  ^^^^^^^ information missing-service
  OnCalendar=daily
`));

test('near misses, but not siblings, strangers or generated units', () =>
  checkRule(`
  #- worker1.service
  #- database.service
  #- a.target
  [Unit]
  Wants=worker2.service postgresql.service home.mount databse.service
                                                      ^^^^^^^^^^^^^^^ information misspelt-unit
  [Install]
  WantedBy=multi_user.target
           ^^^^^^^^^^^^^^^^^ warning misspelt-unit
`));
