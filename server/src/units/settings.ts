import { resolvePath } from '../names/paths';
import type { Scope } from '../names/specifiers';
import { OLDEST_VERSION } from '../schema/versions';

export interface Settings {
  readonly systemdVersion: number | 'auto';
  readonly scope: Scope | 'auto';
  readonly unitPaths: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = { systemdVersion: 'auto', scope: 'auto', unitPaths: [] };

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
      return version === 'auto' || (typeof version === 'number' && Number.isInteger(version) && version >= OLDEST_VERSION) ? version : undefined;
    },
  },
  scope: { expected: '"auto", "system" or "user"', parse: (given) => (['auto', 'system', 'user'] as const).find((scope) => scope === given) },
  unitPaths: {
    expected: 'a list of folders',
    parse: (given, base) => (Array.isArray(given) && given.every((folder) => typeof folder === 'string') ? given.map((folder) => resolvePath(base, folder)) : undefined),
  },
};

export interface ParsedSettings {
  readonly settings: Partial<Settings>;
  readonly faults: string[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);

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
