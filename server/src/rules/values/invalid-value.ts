import type { Rule } from '../rule';
import { reportProblems } from './problems';

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  explanation:
    'The value does not fit the directive, once quotes are removed and specifiers expanded. systemd logs a complaint and goes on with the default, or for some directives refuses the unit.',
  checkLine: (entry, report) => reportProblems(entry, 'invalid', report),
};
