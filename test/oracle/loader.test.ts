// Random trees of templates, instances, drop-ins, links and masks, against the real loader's debug dump.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { disk } from '../../server/src/host/files';
import { splitUnitName } from '../../server/src/names/unit-name';
import { namedBy } from '../../server/src/units/dependencies';
import { commandsOf } from '../../server/src/units/service';
import { Workspace } from '../../server/src/units/workspace';
import { folderWith, unitsmith } from '../support/server';
import { NO_MACHINE } from '../support/workspace';
import { RELEASES, rootOf, run } from './releases';
import { randomSource } from './verify';

const FOLDERS = ['etc/systemd/system', 'run/systemd/system', 'usr/lib/systemd/system'];
const KINDS = ['Wants', 'Requires', 'After', 'Before'];
const LINES = [
  '[Unit]\nDescription=D# %n %j %I',
  '[Unit]\nWants=w#@%i.target',
  '[Unit]\nWants=',
  '[Unit]\nAfter=%p-#.target t#@.target',
  '[Unit]\nBefore=b#.target',
  '[Unit]\nRequires=r#.target',
  'Environment=A=# B#=%N',
  'Environment=',
  'Nice=#',
  'Nice=',
  'Nice=bad',
  'ExecStart=/bin/true # %i',
  'ExecStart=\nExecStart=/bin/true #',
  'ReadOnlyPaths=/r# bad',
  'ReadOnlyDirectories=/d#',
  'ReadOnlyPaths=',
];

function buildTree(root, { pick, some, below }) {
  let count = 0;
  const text = () =>
    some(LINES, 1 + below(4))
      .map((line) => `[Service]\n${line.replaceAll('#', String((count++ % 18) + 1))}\n`)
      .join('');
  const put = (path, content, link) => {
    const file = join(root, pick(FOLDERS), path);
    mkdirSync(dirname(file), { recursive: true });
    rmSync(file, { force: true });
    if (link) symlinkSync(link, file);
    else writeFileSync(file, content);
  };
  const isInstance = below(3) > 0;
  const [name, file, alias] = isInstance
    ? ['a-b-c@x-y.service', 'a-b-c@.service', 'other@.service']
    : ['a-b-c.service', 'a-b-c.service', 'other.service'];
  for (const unit of [file, ...some([file, name], below(3))]) {
    put(unit, `[Service]\nType=oneshot\nExecStart=/bin/true\n${text()}`);
  }
  if (below(3) === 0 && !isInstance) put(alias, '', file);
  const stems = [
    name,
    name,
    file,
    alias,
    'a-.service',
    'a-b-.service',
    'a-b-@.service',
    'a-@x-y.service',
    'a-b.service',
    'a-b-c@z.service',
    'service',
  ];
  for (const stem of some(stems, below(9))) {
    put(
      `${stem}.d/${pick(['1.conf', '10.conf', '2.conf', 'a.conf', 'B.conf', 'a.txt', '.b.conf'])}`,
      text(),
      below(8) === 0 && '/dev/null',
    );
  }
  for (const stem of some(stems, below(3))) {
    const wanted = pick(['l.target', 'l@.target']);
    put(`${stem}.${pick(['wants', 'requires'])}/${wanted}`, '', pick([`../${wanted}`, `../${wanted}`, '/dev/null']));
  }
  return name;
}

function theirs(version, root, name) {
  const env = {
    PATH: process.env.PATH,
    SYSTEMD_UNIT_PATH: FOLDERS.map((folder) => join(root, folder)).join(':'),
    SYSTEMD_LOG_LEVEL: 'debug',
  };
  const { stdout } = run(version, 'systemd-analyze', ['verify', '--man=no', '--generators=no', name], { env, cwd: root });
  const all = (label) => Array.from(stdout.matchAll(new RegExp(`^\\s*${label}: (.*)$`, 'gm')), ([, value]) => value);
  const related = (kind) =>
    all(kind)
      .map((line) => line.split(' ')[0])
      .filter((other) => /\.target$/.test(other) && other !== 'shutdown.target');
  return {
    files: [...all('Fragment Path'), ...all('DropIn Path')],
    description: all('Description')[0],
    nice: all('Nice')[0],
    environment: all('Environment').sort(),
    commands: all('Command Line'),
    readOnly: all('ReadOnlyPaths').flatMap((paths) => paths.split(' ')),
    dependencies: KINDS.map((kind) => related(kind).sort()),
  };
}

function ours(version, root, name) {
  const workspace = new Workspace(NO_MACHINE, disk);
  workspace.settings = { ...workspace.settings, systemdVersion: version };
  const unit = workspace.loaderFor(join(root, FOLDERS[0], name)).load(splitUnitName(name));
  const variables = new Map(unit.parts('Environment').map(({ assignment, text }) => [assignment.name.text, text]));
  return {
    files: unit.files.map(({ path }) => path),
    description: unit.value('Description', name),
    nice: unit.value('Nice'),
    environment: [...variables.values()].sort(),
    commands: unit
      .entries('ExecStart')
      .flatMap(commandsOf)
      .map(({ program, args }) => [program, ...args].map(({ text }) => text || '""').join(' ')),
    readOnly: unit.parts('ReadOnlyPaths').map(({ text }) => text),
    dependencies: KINDS.map((kind) => [...new Set(namedBy(unit, kind).map((dependency) => dependency.name))].sort()),
  };
}

test.each([252, 262])('effective values and dependencies equal those of the loader of systemd %i', (version) => {
  const random = randomSource();
  for (let round = 0; round < 150; round++) {
    const root = folderWith();
    const name = buildTree(root, random);
    const [mine, real] = [ours(version, root, name), theirs(version, root, name)];
    // systemd lists the links that mask a drop-in too.
    expect(mine, `round ${round}`).toEqual({
      ...real,
      files: real.files.filter((path) => disk.linkTarget(path) !== '/dev/null'),
    });
  }
});

test.each(RELEASES)('the units that systemd %i ships have no errors', (version) => {
  const folder = join(rootOf(version), version < 257 ? 'lib/systemd' : 'usr/lib/systemd');
  const { stdout, stderr } = unitsmith(folder, ['check', '--systemd-version', String(version)]);
  expect([stderr, ...stdout.split('\n').filter((line) => line.includes(': error: '))]).toEqual(['']);
  expect(stdout).toMatch(/in \d{3} files/);
});
