import { quote } from '../../names/wording';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';
import { directCommands, isBare, programName, scriptOf } from './programs';

export const unquotedScript: Rule = {
  id: 'unquoted-script',
  severity: 'warning',
  explanation:
    '`sh -c` runs only the one word that follows it. Further words become $0, $1 and so on, so the whole script needs quotes.',
  checkLine(entry, report) {
    for (const command of entry.reading?.known ? directCommands(entry) : []) {
      const script = /sh$/.test(programName(command)) ? scriptOf(command) : undefined;
      const [first] = command.args;
      if (!script && first && /^(?:ba|da|z)?sh$/.test(programName(command)) && /^cd | (?:&&|\||>) |; /.test(first.text)) {
        const fix = replacing(entry, { start: first.span.start, end: first.span.start }, '-c ', { title: 'Add -c' });
        report({
          ...onLine(entry, first.span),
          fixes: [fix],
          message: 'Without -c, the shell takes this for the name of a script file. Add -c.',
        });
      }
      const next = script && command.args[command.args.indexOf(script) + 1];
      if (
        !script ||
        !next ||
        !isBare(entry, script) ||
        script.text.includes('$') ||
        /^[#>|&“‘]|^\d>/.test(next.text) ||
        /^[“‘]/.test(script.text)
      ) {
        continue;
      }
      report({
        ...onLine(entry, { start: script.span.start, end: command.span.end }),
        message: `The shell runs only ${quote(script.text)}, without the words after it. Put the whole script in quotes.`,
      });
    }
  },
};
