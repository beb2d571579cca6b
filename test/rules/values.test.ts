import { expect, test } from 'vitest';
import { checkRule, resultsOf } from '../support/check-rule';
import { setUp } from '../support/workspace';

test('a value is checked after its specifiers are expanded', () =>
  checkRule(
    `
  #- sit1-bridge@.service
  [Service]
  ExecStart=/bin/a
  Environment=%pSTP=on
              ^^^^^ error invalid-value
`,
    { message: 'it has a dash in it ("sit1-bridge" came from %p)' },
  ));

test('only the bad word of a list is marked, and what systemd drops silently is a warning', () =>
  checkRule(`
  #- a.service.d/b.conf
  [Service]
  SystemCallFilter=@mount @swop read
                          ^^^^^ error invalid-value
  CapabilityBoundingSet=CAP_CHOWN CAP_NET_BIND
                                  ^^^^^^^^^^^^ warning ineffective-value
  [Unit]
  ConditionArchitecture=!x86_64
                         ^^^^^^ warning ineffective-value
`));

test('an example instance raises nothing, unless the fault is there whatever it is', () =>
  checkRule(`
  #- a@.service
  [Service]
  ExecStart=%I
  Nice=%i
       ^^ error invalid-value
  RootDirectory=%I
  WorkingDirectory=srv/%i
                   ^^^^^^ error invalid-value
`));

test('what is too new says which version it needs', () =>
  checkRule(
    `
  #- a.service.d/b.conf
  [Service]
  Type=notify-reload
       ^^^^^^^^^^^^^ error needs-newer-systemd
  RestartSteps=3
  ^^^^^^^^^^^^ error needs-newer-systemd
  Environment=A=%d
                ^^ error needs-newer-systemd
`,
    { settings: { systemdVersion: 247 }, message: 'needs systemd 253, and the target is 247' },
  ));

test.each([
  ['Service', 'MemoryMax=512mb', 'MemoryMax=512M'],
  ['Service', 'CPUQuota=50', 'CPUQuota=50%'],
  ['Service', 'LimitNOFILE=9:1', 'LimitNOFILE=1:9'],
  ['Service', 'EnvironmentFile="/etc/a"', 'EnvironmentFile=/etc/a'],
  ['Service', 'StandardOutput=/var/log/a', 'StandardOutput=append:/var/log/a'],
  ['Service', 'PIDFile=/var/run/a.pid', 'PIDFile=/run/a.pid'],
  ['Socket', 'ListenStream=localhost:80', 'ListenStream=127.0.0.1:80'],
  ['Timer', 'OnCalendar=*/5 4 * * 1-5', 'OnCalendar=Mon..Fri *-*-* 04:00/5'],
  ['Timer', 'OnCalendar=*:*/5', 'OnCalendar=*:0/5'],
  ['Timer', 'OnCalendar=daily europe/oslo', 'OnCalendar=daily Europe/Oslo'],
])('[%s] %s is mended', (section, wrong, right) => {
  const [{ fixes }] = resultsOf(setUp(`#- ${section.toLowerCase()}.d/a.conf\n[${section}]\n${wrong}`).view);
  const [{ range, newText }] = fixes[0].edits();
  expect(wrong.slice(0, range.start.character) + newText + wrong.slice(range.end.character)).toBe(right);
});

test('placeholders are unknown, branches do not conflict, and the rest is checked', () =>
  checkRule(`
  #- a.service.j2
  [Service]
  {% if a %}
  ExecStart=/bin/a
  {% else %}
  ExecStart={{ b | default("a b") }}/b
  {% endif %}
  Nice=<%= @nice %>
  {{ extra }}
  Restart=alway
          ^^^^^ error invalid-value
`));

test('@NAME@ is a placeholder in a plain file too', () => checkRule('[Service]\nExecStart=@BINDIR@/a\nNice=@NICE@'));

test.each(['[D-BUS Service]\nName=a.b\nExec=/bin/a', '<?xml version="1.0"?>\n<service-group/>'])(
  '%j only looks like a unit',
  (text) => checkRule(text),
);

test.each(['DelegateNamespaces=~user', 'ExecSearchPath=/a\\:b:/c', 'ExtensionImages=/a::ro', 'MountImages=/a:/b::ro'])(
  '%s is valid',
  (line) => checkRule(`#- a.service.d/b.conf\n[Service]\n${line}`),
);

test('a condition expands its specifiers once', () =>
  checkRule(`
  [Unit]
  ConditionControlGroupController=%%z
                                  ^^^ warning ineffective-value
  [Service]
  ExecStart=/bin/a
`));
