import { onLine } from '../places';
import type { Rule } from '../rule';
import { directCommands, programName } from './programs';

const ADVICE: Readonly<Record<string, string>> = {
  sudo: 'sudo has no terminal to ask for a password, and moves the process to a session of its own. Use User=, or the prefix + for full privileges.',
  su: 'su moves the process to a session of its own, where systemd cannot stop it cleanly. Use User=.',
  nohup: 'nohup does nothing here: a service has no terminal to hang up. Remove it.',
};

export const needlessWrapper: Rule = {
  id: 'needless-wrapper',
  severity: 'information',
  explanation: 'sudo, su and nohup are habits from the terminal. systemd has settings for what they do, and they get in its way.',
  checkLine(entry, report) {
    for (const command of directCommands(entry)) {
      const name = programName(command);
      if (Object.hasOwn(ADVICE, name)) report({ ...onLine(entry, command.program.span), message: ADVICE[name] ?? '' });
    }
  },
};
