import { quote } from '../../names/wording';
import { isVariableName } from '../../values/environment';
import { directCommands, forwardsToShell, hasOwnSyntax, scriptOf } from '../commands/programs';
import { wrappingInShell } from '../commands/wrap';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

export const unbracedVariable: Rule = {
  id: 'unbraced-variable',
  severity: 'warning',
  explanation:
    '$NAME works only as a word of its own. At the start of a longer word, all of the word is taken for the name and the argument vanishes. Inside a word it is left as it stands. ${NAME} works anywhere, but ${NAME:-default} does not.',
  checkLine(entry, report) {
    for (const command of directCommands(entry).filter(({ prefixes }) => !prefixes.includes(':'))) {
      const script = scriptOf(command);
      const expandsItself = forwardsToShell(command) || hasOwnSyntax(command);
      for (const word of command.args.filter(({ text }) => text.includes('$'))) {
        const bracing = (from: number, name: string): Parameters<typeof report>[0]['fixes'] => [
          replacing(entry, word.spanOf(from, from + name.length + 1), `\${${name}}`),
        ];
        const [, leading] = /^\$([A-Za-z_]\w*|(?=\())/.exec(word.text) ?? [];
        if (leading !== undefined && !isVariableName(word.text.slice(1)) && (leading || word === script)) {
          const advice = word === script ? 'Write $$ to leave it to the shell.' : `Write \${${leading}}.`;
          const fixes = word === script ? [replacing(entry, word.spanOf(0, 1), '$$')] : bracing(0, leading);
          report({
            ...onLine(entry, word.span),
            fixes,
            message: `systemd takes all of ${quote(word.text)} for a variable's name, so the argument vanishes. ${advice}`,
          });
        }
        if (word === script || leading !== undefined || expandsItself) continue;
        for (const { 0: found, 1: name, index } of word.text.matchAll(
          /\$\$|\$([A-Z][A-Z\d_]+)(?![a-z])|\$\{\w+:[-+=?][^}$]*\}/g,
        )) {
          const place = onLine(entry, word.spanOf(index, index + found.length));
          if (name) {
            report({
              ...place,
              fixes: bracing(index, name),
              message: `Inside a word, systemd leaves $${name} as it stands. Write \${${name}}.`,
            });
          } else if (found !== '$$') {
            report({
              ...place,
              fixes: wrappingInShell(entry, command),
              message: 'systemd knows no defaults in ${…}, and leaves this as it stands. Set the default with Environment=.',
            });
          }
        }
      }
    }
  },
};
