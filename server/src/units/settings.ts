import { resolvePath } from '../names/paths';
import type { Scope } from '../names/specifiers';
import { closest } from '../names/suggest';
import { listOf, quote } from '../names/wording';
import { OLDEST_VERSION } from '../schema/versions';

const LEVELS = ['error', 'warning', 'information', 'hint', 'off'] as const;
export type Severity = Exclude<(typeof LEVELS)[number], 'off'>;

export interface Settings {
  readonly systemdVersion: number | 'auto';
  readonly scope: Scope | 'auto';
  readonly unitPaths: readonly string[];
  /** By rule id. */
  readonly rules: Readonly<Record<string, Severity | 'off'>>;
  readonly live: boolean;
}

export const DEFAULT_SETTINGS: Settings = { systemdVersion: 'auto', scope: 'auto', unitPaths: [], rules: {}, live: true };

interface SettingKind<Value> {
  readonly expected: string;
  /** `base` is the folder that relative paths start from. */
  parse(given: unknown, base: string): Value | undefined;
}

const KINDS: { readonly [Key in keyof Settings]: SettingKind<Settings[Key]> } = {
  systemdVersion: {
    expected: `"auto" or a whole number from ${OLDEST_VERSION} up`,
    parse(given) {
      const version = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
      return version === 'auto' || (typeof version === 'number' && Number.isInteger(version) && version >= OLDEST_VERSION)
        ? version
        : undefined;
    },
  },
  rules: {
    expected: `an object from rule ids to ${listOf(LEVELS.map(quote), 'or')}`,
    parse: (given) =>
      isRecord(given) && Object.values(given).every((level) => LEVELS.some((known) => known === level))
        ? (given as Settings['rules'])
        : undefined,
  },
  live: { expected: 'true or false', parse: (given) => (typeof given === 'boolean' ? given : undefined) },
  scope: {
    expected: '"auto", "system" or "user"',
    parse: (given) => (['auto', 'system', 'user'] as const).find((scope) => scope === given),
  },
  unitPaths: {
    expected: 'a list of folders',
    parse: (given, base) =>
      Array.isArray(given) && given.every((folder) => typeof folder === 'string')
        ? given.map((folder) => resolvePath(base, folder))
        : undefined,
  },
};

export interface ParsedSettings {
  readonly settings: Partial<Settings>;
  readonly faults: string[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Takes what is right of `given`, and says what is wrong with the rest. */
export function parseSettings(given: unknown, base = ''): ParsedSettings {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const [key, kind] of Object.entries(KINDS)) {
    const value = isRecord(given) ? given[key] : undefined;
    if (value === undefined || value === null) continue;
    const parsed = kind.parse(value, base);
    if (parsed === undefined) faults.push(`${key} must be ${kind.expected}, not ${JSON.stringify(value)}`);
    else settings[key] = parsed;
  }
  return { settings, faults };
}

function unknownNames(given: object, known: readonly string[], kind: string): string[] {
  return Object.keys(given)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const meant = closest(name, known);
      return `there is no ${kind} ${quote(name)}${meant ? ` (did you mean ${meant}?)` : ''}`;
    });
}

export const unknownKeys = (given: object): string[] => unknownNames(given, ['$schema', ...Object.keys(KINDS)], 'setting');

export const unknownRules = ({ rules = {} }: Partial<Settings>, ids: readonly string[]): string[] =>
  unknownNames(rules, ids, 'rule');

/** Later layers win, rule by rule. */
export function mergeSettings(...layers: readonly Partial<Settings>[]): Settings {
  return layers.reduce<Settings>(
    (merged, layer) => ({ ...merged, ...layer, rules: { ...merged.rules, ...layer.rules } }),
    DEFAULT_SETTINGS,
  );
}
