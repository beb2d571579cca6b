import type { Scope } from '../../names/specifiers';

const ANYWHERE = new Map([
  ['HOSTNAME', '%H'],
  ['CREDENTIALS_DIRECTORY', '%d'],
]);
/** In a system unit these would describe root. */
const FOR_A_USER = new Map([
  ['HOME', '%h'],
  ['USER', '%u'],
  ['UID', '%U'],
  ['XDG_RUNTIME_DIR', '%t'],
  ['XDG_CONFIG_HOME', '%E'],
  ['XDG_CACHE_HOME', '%C'],
]);

/** The specifier that has the value of a shell's variable. */
export const specifierFor = (variable: string, scope: Scope): string | undefined =>
  ANYWHERE.get(variable) ?? (scope === 'user' ? FOR_A_USER.get(variable) : undefined);
