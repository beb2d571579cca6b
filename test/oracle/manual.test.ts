import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pagesUnder } from '../../server/src/host/man-pages';
import { Manual, type PageSource } from '../../server/src/manual/manual';
import { Page } from '../../server/src/manual/page';
import { RELEASES, rootOf, run } from './releases';

const NEWEST = 262;
const SCHEMAS = new URL('../../schemas/', import.meta.url);
const UNIT_TYPES = ['Service', 'Socket', 'Mount', 'Automount', 'Swap', 'Timer', 'Path', 'Slice', 'Scope'];
const PAGES = ['unit', 'exec', 'kill', 'resource-control', ...UNIT_TYPES].map((topic) => `systemd.${topic.toLowerCase()}`);

/** systemd still parses these, but its pages no longer name them. */
const UNDOCUMENTED = [
  'BindTo',
  'InaccessibleDirectories',
  'OnFailureIsolate',
  'PermissionsStartOnly',
  'PropagateReloadFrom',
  'PropagateReloadTo',
  'ReadOnlyDirectories',
  'ReadWriteDirectories',
  'RequiresOverridable',
  'RequisiteOverridable',
  'StartLimitInterval',
];

const ROFF =
  /\\f[BIRP]|\\[&%{}-]|\\\*?\((?:Aq|bu|em|en|mc)|\\m\[|\\s[-+]\d|\\h'|T\{|T\}|(?:^|\s)\.(?:PP|sp|R[SE]|IP|nf|fi|T[SE&]|br|if|ie|el)\b|an-trap|allbox/m;

const readJson = (file: string) => JSON.parse(readFileSync(new URL(file, SCHEMAS), 'utf8'));
const specifiers = Object.keys(readJson('specifiers.json'));

const pagesOf = (version: number): PageSource => pagesUnder(join(rootOf(version), 'usr/share/man'));
const manualOf = (version: number): Manual => new Manual([pagesOf(version)]);

function directivesOf(version: number): string[] {
  return [...new Set(run(version, 'systemd', ['--dump-configuration-items']).stdout.match(/^\w+(?==)/gm))];
}

function specialUnitsOf(version: number): { name: string; scope: 'system' | 'user' }[] {
  return new Page(pagesOf(version).read('systemd.special', 7) ?? '').passages.flatMap(({ heading, terms }) =>
    terms.map((name) => ({ name, scope: heading.includes('USER') ? ('user' as const) : ('system' as const) })),
  );
}

describe(`the pages of systemd ${NEWEST}`, () => {
  test('have an entry for every directive that it parses, but for legacy names', () => {
    const manual = manualOf(NEWEST);
    expect(
      directivesOf(NEWEST)
        .filter((name) => !PAGES.some((page) => manual.directive(page, name)))
        .sort(),
    ).toEqual(UNDOCUMENTED);
  });

  test('define each directive on the page that the schemas name', () => {
    const pages = new Map(PAGES.map((page) => [page, new Page(pagesOf(NEWEST).read(page, 5) ?? '')]));
    const misplaced = readdirSync(new URL('directives/', SCHEMAS)).flatMap((file) => {
      const facts: { page: string; directives: Record<string, { page?: string }> } = readJson(`directives/${file}`);
      return Object.entries(facts.directives).filter(
        ([name, { page = facts.page }]) =>
          !pages.get(page)?.definitionOf(`${name}=`) && [...pages.values()].some((other) => other.definitionOf(`${name}=`)),
      );
    });
    expect(misplaced.map(([name]) => name)).toEqual([]);
  });

  test('describe every specifier that is not deprecated', () => {
    const manual = manualOf(NEWEST);
    expect(specifiers.filter((letter) => !manual.specifier(letter)).sort()).toEqual(['R', 'c', 'r']);
  });

  test('introduce every section', () => {
    const manual = manualOf(NEWEST);
    for (const name of ['Unit', 'Install']) expect(manual.section('systemd.unit', name)).toContain(`[${name}]`);
    for (const name of UNIT_TYPES) expect(manual.section(`systemd.${name.toLowerCase()}`, name)).toContain(`[${name}]`);
  });
});

describe.each(RELEASES)('the pages of systemd %i', (version) => {
  test('convert with no roff and no closing version left', () => {
    const manual = manualOf(version);
    const entries = [
      ...directivesOf(version).flatMap((name) => PAGES.map((page) => [name, manual.directive(page, name)])),
      ...specifiers.map((letter) => [`%${letter}`, manual.specifier(letter)]),
      ...UNIT_TYPES.map((name) => [name, manual.section(`systemd.${name.toLowerCase()}`, name)]),
      ...specialUnitsOf(version).map(({ name, scope }) => [name, manual.specialUnit(name, scope)]),
    ].filter(([, markdown]) => markdown);
    expect(entries.length).toBeGreaterThan(450);
    const unclean = entries.filter(([, markdown = '']) => ROFF.test(markdown) || /^Added in version \d+\.$/m.test(markdown));
    expect(unclean.map(([name]) => name)).toEqual([]);
  });

  test('describe every special unit', () => {
    const manual = manualOf(version);
    const units = specialUnitsOf(version);
    expect(units).toContainEqual({ name: 'multi-user.target', scope: 'system' });
    expect(units).toContainEqual({ name: 'graphical-session.target', scope: 'user' });
    expect(units.filter(({ name, scope }) => !manual.specialUnit(name, scope))).toEqual([]);
  });

  test.each([
    ['systemd.service', 'Type', 'simple exec forking oneshot dbus notify idle'],
    ['systemd.service', 'Restart', 'no on-success on-failure on-abnormal on-abort on-watchdog always'],
    ['systemd.kill', 'KillMode', 'control-group mixed process none'],
    ['systemd.exec', 'ProtectSystem', 'full strict'],
    ['systemd.exec', 'StandardOutput', 'inherit null tty journal kmsg socket file: append:'],
    ['systemd.resource-control', 'DevicePolicy', 'auto closed strict'],
  ])('%s describes each value of %s= on its own', (page, directive, list) => {
    const manual = manualOf(version);
    const values = list.split(' ');
    const firstLiterals = values.map((value) => /`([^`:]+:?)/.exec(manual.value(page, directive, value) ?? '')?.[1]);
    expect(firstLiterals).toEqual(values);
  });
});
