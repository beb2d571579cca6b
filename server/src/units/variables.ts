/** The variables that systemd replaces in a command's arguments. */
import type { Fragment } from '../syntax/fragment';
import type { Span } from '../syntax/span';
import type { Command } from '../values/reading';
import { perUnit } from './per-unit';

export interface VariableUse {
  readonly word: Fragment;
  /** For `$NAME` it is the whole rest of the word, whatever that holds. */
  readonly name: string;
  readonly braced: boolean;
  /** Offsets in the word. */
  readonly from: number;
  readonly to: number;
  readonly span: Span;
}

/** Those that the manager may set by itself. */
const MANAGER_VARIABLES = new RegExp(
  `^(?:${[
    'PATH|LANG|LC_\\w+|USER|LOGNAME|HOME|SHELL|TERM|INVOCATION_ID|MAINPID|MANAGERPID|PIDFILE|NOTIFY_SOCKET|JOURNAL_STREAM|SERVICE_RESULT|EXIT_CODE|EXIT_STATUS',
    '\\w+_DIRECTORY|(?:XDG|LISTEN|WATCHDOG|MONITOR|TRIGGER|REMOTE|SYSTEMD|MEMORY_PRESSURE)_\\w+|LOG_NAMESPACE|FDSTORE|DEBUG_INVOCATION|TMPDIR',
  ].join('|')})$`,
);

export const isManagerVariable = (name: string): boolean => MANAGER_VARIABLES.test(name);

export function usesIn(word: Fragment): VariableUse[] {
  const use = (name: string, braced: boolean, from: number, to: number): VariableUse => ({
    word,
    name,
    braced,
    from,
    to,
    span: word.spanOf(from, to),
  });
  if (!word.text.includes('$')) return [];
  if (/^\$[^{$]/.test(word.text)) return [use(word.text.slice(1), false, 0, word.text.length)];
  // systemd leaves ${A:-b} as it is.
  return [...word.text.matchAll(/\$\$|\$\{([^}:$]*)\}/g)].flatMap(({ 0: found, 1: name, index }) =>
    name === undefined ? [] : use(name, true, index, index + found.length),
  );
}

export const variableUses = ({ prefixes, args }: Command): VariableUse[] => (prefixes.includes(':') ? [] : args.flatMap(usesIn));

/** What Environment= sets. A value that cannot be known is undefined. */
export const environmentOf = perUnit((unit): ReadonlyMap<string, string | undefined> => {
  const variables = new Map<string, string | undefined>();
  for (const { parts, reading } of unit.entries('Environment')) {
    for (const { assignment } of parts) {
      if (assignment) variables.set(assignment.name.text, reading?.known ? assignment.value.text : undefined);
    }
  }
  return variables;
});

/** Whether variables can come from somewhere that the files do not show. */
export const hasHiddenVariables = perUnit((unit) => {
  const hasPlaceholder = unit.entries('Environment').some(({ reading }) => !reading?.known);
  const setsSome = unit.entries('ExecStartPre').some(({ line }) => line.value.includes('set-environment'));
  return (
    hasPlaceholder || setsSome || unit.context.scope === 'user' || !unit.lacks('EnvironmentFile', 'PassEnvironment', 'PAMName')
  );
});
