import { quote } from '../../names/wording';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';
import { directCommands, programName } from './programs';
import { wrappingInShell } from './wrap';

const INSTEAD: Readonly<Record<string, string>> = {
  cd: 'Use WorkingDirectory=.',
  pushd: 'Use WorkingDirectory=.',
  export: 'Use Environment=.',
  unset: 'Use UnsetEnvironment=.',
  umask: 'Use UMask=.',
  ulimit: 'Use LimitNOFILE= and its kin.',
  source: 'Use EnvironmentFile=, or run it in a shell.',
  exec: 'Leave it out.',
  ...Object.fromEntries(
    [
      'set',
      'alias',
      'eval',
      'if',
      'for',
      'while',
      'until',
      'case',
      'exit',
      'trap',
      'wait',
      'read',
      'shopt',
      'declare',
      '[[',
      '{',
      '(',
    ].map((word) => [word, 'Run it in a shell.']),
  ),
};

export const notAProgram: Rule = {
  id: 'not-a-program',
  severity: 'warning',
  explanation:
    "The first word of a command must be a program. A shell's builtin, an assignment, a variable or a whole command in quotes loads without a word, and then fails with 203/EXEC.",
  checkLine(entry, report) {
    for (const command of entry.reading?.accepted ? directCommands(entry) : []) {
      const { text, span } = command.program;
      const name = programName(command);
      const place = onLine(entry, span);
      if (
        Object.hasOwn(INSTEAD, name) &&
        (text === name || ['cd', 'source', 'export', 'ulimit', 'umask'].includes(name)) &&
        /^(?:(?:\/usr)?\/bin\/)?[^/]+$/.test(text)
      ) {
        report({
          ...place,
          message: `${name} is part of the shell, not a program, and no shell is involved here. ${INSTEAD[name]}`,
          fixes: wrappingInShell(entry, command),
        });
      } else if (text.endsWith('/bin/activate')) {
        report({
          ...place,
          message: "activate changes only the shell that sources it. Run the environment's own bin/python instead.",
        });
      } else if (/^[A-Za-z_]\w*=/.test(text)) {
        report({
          ...place,
          message: `systemd takes ${quote(text)} for the program. Set variables with Environment=.`,
          fixes: wrappingInShell(entry, command),
        });
      } else if (/\$\{?[A-Za-z_]/.test(text)) {
        const fixes =
          command.prefixes.length > 0 || !/^\$(?:\{|\w+$)/.test(text)
            ? []
            : [
                replacing(entry, { start: span.start, end: span.start }, '/usr/bin/env ', {
                  title: 'Run it through /usr/bin/env',
                }),
              ];
        report({
          ...place,
          fixes,
          message:
            'Variables are not expanded in the program, so the start fails. Name it outright, or run it through /usr/bin/env.',
        });
      } else if (command.args.length === 0 && /\s(?:--?\w|\/)/.test(text)) {
        report({
          ...place,
          message: `systemd takes all of ${quote(text)} for the program's path. Remove the quotes around the command.`,
          fixes:
            command.prefixes.length > 0
              ? []
              : [replacing(entry, span, entry.textOf(span).slice(1, -1), { title: 'Remove the quotes' })],
        });
      } else if (/^[^/]+\.(?:sh|py|js|pl|rb|jar)$/.test(text)) {
        const message = `systemd looks for ${quote(text)} only in the system's bin folders, not in the working directory. Give its absolute path.`;
        report({
          ...place,
          severity: 'information',
          message,
          when: ({ unit }) => unit.has('WorkingDirectory') && !unit.has('ExecSearchPath'),
        });
      }
    }
  },
};
