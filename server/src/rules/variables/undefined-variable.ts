import { closest } from '../../names/suggest';
import { commandsOf } from '../../units/service';
import { environmentOf, hasHiddenVariables, isManagerVariable, variableUses } from '../../units/variables';
import type { View } from '../../units/workspace';
import { isVariableName } from '../../values/environment';
import { scriptOf } from '../commands/programs';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

/** The manager sets these only if the unit has the setting. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  HOME: ['User', 'DynamicUser', 'SetLoginEnvironment'],
  RUNTIME_DIRECTORY: ['RuntimeDirectory'],
  STATE_DIRECTORY: ['StateDirectory'],
  CACHE_DIRECTORY: ['CacheDirectory'],
  LOGS_DIRECTORY: ['LogsDirectory'],
  CONFIGURATION_DIRECTORY: ['ConfigurationDirectory'],
};

export const undefinedVariable: Rule = {
  id: 'undefined-variable',
  severity: 'warning',
  explanation:
    "Nothing in the unit sets this variable. A service does not see a login shell's environment, so it is empty unless the manager's own environment or a later drop-in provides it. So it is only information, except for a slip for $MAINPID.",
  checkLine(entry, report) {
    for (const command of commandsOf(entry)) {
      const script = scriptOf(command);
      for (const { name, span, word } of variableUses(command)) {
        const sources = Object.hasOwn(SOURCES, name) ? SOURCES[name] : undefined;
        if (word === script || !isVariableName(name)) continue;
        if (name === 'MAINPID' && /^Exec(?:Start|StartPre|Condition)$/.test(entry.line.name)) {
          report({
            ...onLine(entry, span),
            severity: 'information',
            message: `There is no main process yet when ${entry.line.name}= runs, so $MAINPID is empty.`,
          });
        } else if (sources ?? !isManagerVariable(name)) {
          const when = ({ unit }: View): boolean =>
            !hasHiddenVariables(unit) && !environmentOf(unit).has(name) && unit.lacks(...(sources ?? []));
          const meansMain = name === 'PID' || closest(name, ['MAINPID']) !== undefined;
          const advice = meansMain ? 'Did you mean $MAINPID?' : `Add ${sources?.[0] ?? 'Environment'}=.`;
          const fixes = meansMain ? [replacing(entry, span, '$MAINPID')] : [];
          const message = `Nothing in this unit sets ${name}, so it is empty. ${advice}`;
          report({ ...onLine(entry, span), when, fixes, message, severity: meansMain ? undefined : 'information' });
        }
      }
    }
  },
};
