import { quote } from '../../names/wording';
import type { Fragment } from '../../syntax/fragment';
import type { Entry } from '../../units/analysis';
import type { Command } from '../../values/reading';
import { trailingComment } from '../comments';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';
import { directCommands, forwardsToShell, hasOwnSyntax, isBare, scriptOf } from './programs';
import { wrappingInShell } from './wrap';

const OPERATORS: readonly (readonly [form: RegExp, advice: string])[] = [
  [
    /^(?:\d|&)?>|^\d?<(?:<|\/|\(|&|$)|[\w/]\d?>>?(?:\/|&\d|$)(?<!<.*)/,
    'Use StandardOutput= or StandardInput=, or run it in a shell.',
  ],
  [/^\|&?$|^\|\/|\w\|\/(?:usr|s?bin)\//, 'Run the pipeline in a shell.'],
  [/^\|\|$/, 'The prefix - ignores a failure; for anything else, run it in a shell.'],
  [/^&&|&&$/, 'Give each command a line of its own, or run them in a shell.'],
  [/^&$/, 'systemd runs it in the background anyway: remove it.'],
];
const SEPARATOR_OPTION = /^-[dFtsS]$|^--[\w-]*(?:delim|sep)/;

function operatorAdvice(entry: Entry, { args }: Command, word: Fragment, index: number): string | undefined {
  if (!isBare(entry, word) || word.text.length > 4096 || SEPARATOR_OPTION.test(args[index - 1]?.text ?? '')) return undefined;
  const isLast = index === args.length - 1;
  if (/^&(?:amp|gt|lt);/.test(word.text)) return 'It is HTML from a web page, and the operator that it stands for needs a shell.';
  if (/[^;];$/.test(word.text) && !/[=;].*;$/.test(word.text)) {
    return isLast ? 'Remove the semicolon.' : 'Give each command a line of its own, or run them in a shell.';
  }
  return OPERATORS.find(([form]) => form.test(isLast && /[^&]&$/.test(word.text) ? '&' : word.text))?.[1];
}

export const shellSyntax: Rule = {
  id: 'shell-syntax',
  severity: 'warning',
  explanation:
    "No shell runs a unit's commands, so redirections, pipes, &&, & and $(…) reach the program as ordinary arguments. Use `sh -c '…'`, or from systemd 258 the prefix |. To pass such a word on purpose, put it in quotes.",
  checkLine(entry, report) {
    const end = trailingComment(entry)?.start ?? Infinity;
    for (const command of directCommands(entry).filter((candidate) => !forwardsToShell(candidate))) {
      const script = scriptOf(command);
      const isOwn = hasOwnSyntax(command);
      for (const [index, word] of command.args.entries()) {
        if (word === script || word.span.start >= end) continue;
        const substitutes = !isOwn && /(?<!\$)\$\(|(?<![(,])`[\w/]/.test(word.text) && !/^'/.test(entry.textOf(word.span));
        const advice = substitutes ? 'Run it in a shell.' : operatorAdvice(entry, command, word, index);
        // An interpreter's own operators are spaced like the shell's, but it has no use for a path after ">".
        const isLast = index === command.args.length - 1;
        if (
          !advice ||
          (isOwn &&
            !isLast &&
            !/^\d>|>>|[<>]\//.test(word.text) &&
            !/^(?:\/|tee$|logger$|xargs$)/.test(command.args[index + 1]?.text ?? ''))
        ) {
          continue;
        }
        const fixes =
          word.text === '&'
            ? [
                replacing(entry, { start: (command.args[index - 1] ?? command.program).span.end, end: word.span.end }, '', {
                  title: 'Remove the &',
                }),
              ]
            : [];
        const fate = substitutes
          ? `${quote(word.text)} is not run`
          : `${quote(word.text)} is passed to the program as an argument`;
        const cure = script ? 'Move it inside the quotes of the script.' : advice;
        report({
          ...onLine(entry, word.span),
          message: `No shell is involved here, so ${fate}. ${cure}`,
          fixes: script ? fixes : [...fixes, ...wrappingInShell(entry, command)],
        });
        break;
      }
    }
  },
};
