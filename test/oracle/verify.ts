// Asks `systemd-analyze verify` about many units at once.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run } from './releases';

const BATCH = 400;

/** Runs verify on `names` in a folder with `files`. */
export function verifyFolder(version, files, names, { env = {}, args = [] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'unitsmith-oracle-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return run(
      version,
      'systemd-analyze',
      ['verify', '--man=no', '--generators=no', ...args, ...names.map((name) => `./${name}`)],
      {
        cwd: folder,
        env: { PATH: process.env.PATH, SYSTEMD_UNIT_PATH: folder, SYSTEMD_COLORS: '0', SYSTEMD_LOG_COLOR: '0', ...env },
      },
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The messages about each unit, whose name must hold a stem such as p12x. Undefined for one that crashes systemd. */
export function messagesFor(version, units) {
  if (units.length > BATCH) return [...messagesFor(version, units.slice(0, BATCH)), ...messagesFor(version, units.slice(BATCH))];
  const { stderr, signal } = verifyFolder(
    version,
    Object.fromEntries(units.map(({ name, text }) => [name, text])),
    units.map(({ name }) => name),
  );
  const half = units.length >> 1;
  if (signal) {
    return half === 0 ? [undefined] : [...messagesFor(version, units.slice(0, half)), ...messagesFor(version, units.slice(half))];
  }
  const stemOf = (text) => /\bp\d+x\b/.exec(text)?.[0];
  const said = new Map();
  for (const message of stderr.split('\n')) {
    if (!/not loaded|not found\.$|is not executable/.test(message)) {
      said.set(stemOf(message), [...(said.get(stemOf(message)) ?? []), message]);
    }
  }
  return units.map(({ name }) => said.get(stemOf(name)) ?? []);
}

/** A small seeded generator. ORACLE_SEED gives other cases. */
export function randomSource(seed = Number(process.env.ORACLE_SEED ?? 1)) {
  let state = seed * 7919;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];
  return { below, pick, some: (list, count) => (list.length === 0 ? [] : Array.from({ length: count }, () => pick(list))) };
}
