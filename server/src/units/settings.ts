import { OLDEST_VERSION } from '../schema/versions';

export interface Settings {
  readonly systemdVersion: number | 'auto';
}

export const DEFAULT_SETTINGS: Settings = { systemdVersion: 'auto' };

interface SettingKind<Value> {
  readonly expected: string;
  parse(given: unknown): Value | undefined;
}

const KINDS: { readonly [Key in keyof Settings]: SettingKind<Settings[Key]> } = {
  systemdVersion: {
    expected: `"auto" or a whole number from ${OLDEST_VERSION} up`,
    parse(given) {
      const version = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
      return version === 'auto' || (typeof version === 'number' && Number.isInteger(version) && version >= OLDEST_VERSION) ? version : undefined;
    },
  },
};

export interface ParsedSettings {
  readonly settings: Partial<Settings>;
  readonly faults: string[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Takes what is right of `given`, and says what is wrong with the rest. */
export function parseSettings(given: unknown): ParsedSettings {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const [key, kind] of Object.entries(KINDS)) {
    const value = isRecord(given) ? given[key] : undefined;
    if (value === undefined || value === null) continue;
    const parsed = kind.parse(value);
    if (parsed === undefined) faults.push(`${key} must be ${kind.expected}, not ${JSON.stringify(value)}`);
    else settings[key] = parsed;
  }
  return { settings, faults };
}
