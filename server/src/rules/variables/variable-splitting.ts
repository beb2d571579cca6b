import { commandsOf } from '../../units/service';
import { environmentOf, variableUses } from '../../units/variables';
import { scriptOf } from '../commands/programs';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const LIST_NAME = /(?:^|_)(?:OPTS|OPTIONS|ARGS|ARGUMENTS|FLAGS|PARAMS)$/;

export const variableSplitting: Rule = {
  id: 'variable-splitting',
  severity: 'information',
  explanation:
    '${NAME} is always exactly one argument, even when it is empty. $NAME is split at spaces, even inside quotes. So a list of options needs $NAME, and a path with spaces needs ${NAME}.',
  checkLine(entry, report) {
    for (const command of commandsOf(entry).filter(({ prefixes }) => !prefixes.includes('|'))) {
      const script = scriptOf(command);
      for (const { name, braced, word, from, to } of variableUses(command)) {
        if (word === script || to - from < word.text.length) continue;
        const place = { ...onLine(entry, word.span), fixes: [replacing(entry, word.span, braced ? `$${name}` : `\${${name}}`)] };
        const isQuoted = /^["']/.test(entry.textOf(word.span));
        report({
          ...place,
          message: braced
            ? `\${${name}} is never split, so all its options arrive as one argument. Write $${name}.`
            : `$${name} is split at spaces${isQuoted ? ', quotes or not' : ''}. Write \${${name}} to keep it one argument.`,
          when({ unit }) {
            const value = environmentOf(unit).get(name);
            if (braced) return value ? /^-\S*\s+\S|\s--?\w/.test(value) : LIST_NAME.test(name) && !isQuoted;
            return value !== undefined && /\s/.test(value) && (isQuoted || /^\/[^"']*\s[^-/]/.test(value));
          },
        });
      }
    }
  },
};
