import { isWellKnown } from '../../units/well-known';
import { removing, replacing } from '../edits';
import { onKey, onLine } from '../places';
import type { Rule } from '../rule';

const USER_TARGETS: Readonly<Record<string, string>> = {
  'multi-user.target': 'default.target',
  'graphical.target': 'graphical-session.target',
};

export const wrongManager: Rule = {
  id: 'wrong-manager',
  severity: 'warning',
  explanation:
    "A user's manager and the system's do not see each other's units. A user unit that is wanted by multi-user.target never starts, and one ordered after network-online.target does not wait. Nor can a user's manager change the user or its groups.",
  checkLine(entry, report) {
    const { scope } = entry.file.context;
    const key = entry.directive?.key ?? '';
    if (scope === 'user' && ['User', 'Group', 'SupplementaryGroups'].includes(key) && entry.parts.length > 0) {
      report({
        ...onKey(entry),
        fixes: [removing(entry)],
        message: `A user's manager cannot change the user or its groups, so the start fails with 216/GROUP. Remove ${key}=.`,
      });
    }
    const other = scope === 'user' ? 'system' : 'user';
    for (const { kind, text, span } of entry.parts) {
      if (kind !== 'unit' || !isWellKnown(text, other) || isWellKnown(text, scope) || text.endsWith('.slice')) continue;
      const instead = scope === 'user' && entry.section === 'Install' ? USER_TARGETS[text] : undefined;
      const effect =
        entry.section === 'Install'
          ? 'enabling this unit does not start it'
          : /^(?:Requi|Binds)/.test(key)
            ? 'this unit cannot start'
            : 'this has no effect';
      report({
        ...onLine(entry, span),
        message: `${scope === 'user' ? "A user's manager" : 'The system manager'} has no ${text}, so ${effect}.${instead ? ` Use ${instead}.` : ''}`,
        // Copied into countless user units, where it does no harm.
        severity: key === 'After' && text === 'network.target' ? 'information' : undefined,
        fixes: instead ? [replacing(entry, span, instead)] : [],
        // In a loose folder, "system" is only the default.
        when: ({ loader, settings }) =>
          !loader.finder.find(text) &&
          (scope === 'user' || loader.path.onMachine || loader.path.root !== undefined || settings.scope === 'system'),
      });
    }
  },
};
