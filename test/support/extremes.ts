// Inputs that grow with `n`, each made to find work that grows faster than that.
const service = (lines) => ['a@.service', `[Service]\nExecStart=/bin/true\n${lines}\n`];
const many = (n, line) => Array.from({ length: n }, (_, i) => line(i)).join('\n');

export const EXTREMES = {
  'a long list': (n) => ['a.target', `[Unit]\nAfter=${'b.service '.repeat(n)}\n`],
  'a long list of mistakes': (n) => service(`SystemCallFilter=${'raed '.repeat(n)}`),
  'a long list of names without types': (n) => ['a.target', `[Unit]\nWants=${'network '.repeat(n)}# a\n`],
  'many specifiers': (n) => service(`ExecStop=/bin/a ${'/a/%I%h '.repeat(n)}`),
  'many specifiers in a word': (n) => service(`Environment=A=${'%i'.repeat(n)}`),
  'many variables': (n) => service(`ExecStop=/bin/a ${'${A} b$AB '.repeat(n)}`),
  'a long script': (n) => service(`ExecStop=/bin/sh -c '${'a=1; ${a} '.repeat(n)}'`),
  'many commands': (n) => service(`ExecStop=${'/bin/a ; '.repeat(n)}`),
  'many folders': (n) => service(`User=a\nWorkingDirectory=/a\nExecStartPre=/bin/mkdir ${'/run/a '.repeat(n)}`),
  'many formats': (n) => service(`ExecStop=/bin/a ${'date +%m a://%B5 '.repeat(n)}`),
  'many globs': (n) => service(`ExecStop=/bin/rm ${'/a/* '.repeat(n)}`),
  'many continuations': (n) => service(`ExecStop=/bin/a \\\n${' %i \\\n# c\n'.repeat(n)}b`),
  'long white space': (n) =>
    service(`ExecStop=/bin/a${' '.repeat(8 * n)}b\nRestartSec=1${' '.repeat(8 * n)}x\nMemoryMax=${'0'.repeat(8 * n)}x`),
  'a long word': (n) =>
    service(`ExecStop=/bin/a ${'a/'.repeat(4 * n)}\nWorkingDirectory=${'/.'.repeat(4 * n)}\nEnvironment=A=${'a,'.repeat(4 * n)}`),
  'many quotes and escapes': (n) => service(`ExecStop=/bin/a ${'"\\q“ '.repeat(n)}`),
  'many placeholders': (n) => ['a.service.j2', `[Service]\nExecStart=${'{{ a }}é'.repeat(n)}\n`],
  'an open placeholder': (n) => ['a.service.j2', `[Service]\nExecStart={{\n${'a=b\n'.repeat(n)}`],
  'many branches': (n) => ['a.service.j2', `[Service]\n${'{% if a %}\nNice=1\n{% endif %}\n'.repeat(n / 4)}`],
  'deep branches': (n) => ['a.service.j2', `[Service]\n${'{% if a %}\nNice=1\n'.repeat(n / 4)}`],
  'many overrides and resets': (n) => service('Nice=1\nEnvironment=A=1\nEnvironment=\n'.repeat(n / 4)),
  'many starts': (n) => service('ExecStart=/bin/a\n'.repeat(n / 4)),
  'many unknown keys': (n) => service(many(n / 4, (i) => `Key${i}=1`)),
  'many sections': (n) => service('[Unit]\n[Service]\n'.repeat(n / 4)),
  'many dependencies': (n) => ['a.service', `[Unit]\n${many(n / 4, (i) => `Requires=b${i}.service\nAfter=c${i}.service`)}\n`],
  'many listeners': (n) => ['a.socket', `[Socket]\n${many(n / 4, (i) => `ListenStream=10.0.0.1:${i + 1}`)}\n`],
  'many variables that stay': (n) => service(many(n / 4, (i) => `Environment=A${i}=$HOME\nExecStop=/bin/a $B${i}`)),
  'a deep signature': (n) =>
    service(
      `ExecStop=busctl call a.b /a a.b C ${'('.repeat(n)} ${'v '.repeat(n)}\nExecStop=busctl call a.b /a a.b C ${'v '.repeat(n)}`,
    ),
  'a long array': (n) => service(`ExecStop=busctl call a.b /a a.b C a{sy} ${n} ${'a 1 '.repeat(n)}`),
  'events that never occur': (n) => ['a.timer', `[Timer]\n${'OnCalendar=Mon *-02-30 *:*:*\n'.repeat(n / 100)}`],
};
