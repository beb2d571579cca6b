import { homedir, hostname, release, userInfo } from 'node:os';
import type { Scope } from '../names/specifiers';
import { disk } from './files';

type Values = Record<string, string | undefined>;

const ARCHITECTURES: Values = { x64: 'x86-64', ia32: 'x86', arm64: 'arm64', arm: 'arm', riscv64: 'riscv64', s390x: 's390x' };

function field(path: string, name: string): string | undefined {
  const text = disk.read(path);
  return text === undefined ? undefined : (new RegExp(`^${name}=["']?([^"'\\n]*)`, 'm').exec(text)?.[1] ?? '');
}

function userValues(): Values {
  const { env } = process;
  const home = homedir();
  const state = env['XDG_STATE_HOME'] || `${home}/.local/state`;
  const folders = {
    h: home,
    t: env['XDG_RUNTIME_DIR'],
    S: state,
    L: `${state}/log`,
    E: env['XDG_CONFIG_HOME'] || `${home}/.config`,
    C: env['XDG_CACHE_HOME'] || `${home}/.cache`,
    D: env['XDG_DATA_HOME'] || `${home}/.local/share`,
  };
  try {
    const { username, uid, gid, shell } = userInfo();
    const group = new RegExp(`^([^:\\n]+):[^:]*:${gid}:`, 'm').exec(disk.read('/etc/group') ?? '')?.[1];
    return { ...folders, u: username, U: String(uid), g: group, G: String(gid), s: shell ?? undefined };
  } catch {
    // The user has no entry in the password database.
    return folders;
  }
}

/** The values that this machine gives the specifiers, by letter. Those that cannot be found out stay placeholders. */
export function hostSpecifiers(scope: Scope): Record<string, string> {
  const system = (name: string): string | undefined => field('/etc/os-release', name) ?? field('/usr/lib/os-release', name);
  const short = hostname().split('.')[0];
  const id = (path: string): string | undefined => disk.read(path)?.replace(/[-\n]/g, '') || undefined;
  const values: Values = {
    H: hostname(),
    l: short,
    q: field('/etc/machine-info', 'PRETTY_HOSTNAME') || short,
    v: release(),
    a: ARCHITECTURES[process.arch],
    m: id('/etc/machine-id'),
    b: id('/proc/sys/kernel/random/boot_id'),
    o: system('ID'),
    w: system('VERSION_ID'),
    W: system('VARIANT_ID'),
    B: system('BUILD_ID'),
    M: system('IMAGE_ID'),
    A: system('IMAGE_VERSION'),
    ...(scope === 'user' && userValues()),
  };
  return Object.fromEntries(Object.entries(values).flatMap(([letter, value]) => (value === undefined ? [] : [[letter, value]])));
}
