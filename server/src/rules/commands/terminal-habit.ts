import { onLine } from '../places';
import type { Rule } from '../rule';
import { directCommands, programName } from './programs';

export const terminalHabit: Rule = {
  id: 'terminal-habit',
  severity: 'warning',
  explanation:
    'The command works in a terminal, but not in a unit: systemd takes a lone ; for itself, so `find -exec` never sees it, and a service has no terminal for `docker run -it`.',
  checkLine(entry, report) {
    for (const command of entry.reading?.known ? directCommands(entry) : []) {
      const { args } = command;
      const name = programName(command);
      const exec = name === 'find' ? args.findLast(({ text }) => /^-exec(?:dir)?$/.test(text)) : undefined;
      if (exec && !args.slice(args.indexOf(exec)).some(({ text }) => text === ';' || text === '+' || text.startsWith('$'))) {
        report({
          ...onLine(entry, exec.span),
          message: 'This -exec never ends, since systemd takes a lone ; for itself. Write \\; or +.',
        });
      }
      const terminal =
        name === 'docker' && !args.some(({ text }) => text === '-d' || text === '--detach')
          ? args.find(({ text }) => /^-(?:it|ti)$/.test(text))
          : undefined;
      const message = `A service has no terminal, so docker fails with "the input device is not a TTY". Remove ${terminal?.text}.`;
      if (terminal) report({ ...onLine(entry, terminal.span), message, when: ({ unit }) => !unit.has('StandardInput') });
    }
  },
};
