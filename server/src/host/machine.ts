import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import type { Scope } from '../names/specifiers';
import { loadPath } from '../units/load-path';
import type { Machine } from '../units/machine';

const LIBRARY_FOLDERS = ['/usr/lib/systemd', '/usr/lib64/systemd', '/lib/systemd', '/run/current-system/systemd/lib/systemd'];

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The version is in the name of systemd's private library, which spares starting a program. */
function findVersion(): number | undefined {
  const multiarch = namesIn('/usr/lib').filter((name) => name.includes('-linux-')).map((name) => `/usr/lib/${name}/systemd`);
  const versions = [...LIBRARY_FOLDERS, ...multiarch].flatMap(namesIn).flatMap((name) => /^libsystemd-shared-(\d+)/.exec(name)?.[1] ?? []);
  return versions.length > 0 ? Math.max(...versions.map(Number)) : undefined;
}

export function thisMachine(): Machine {
  let version: { value: number | undefined } | undefined;
  const folders = new Map<Scope, readonly string[]>();
  return {
    installedVersion: () => (version ??= { value: findVersion() }).value,
    unitFolders(scope) {
      const known = folders.get(scope) ?? (process.platform === 'linux' ? loadPath(scope, homedir(), process.env) : []);
      folders.set(scope, known);
      return known;
    },
  };
}
