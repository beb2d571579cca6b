import type { Rule } from '../rule';
import { reportProblems } from './problems';

export const discouragedValue: Rule = {
  id: 'discouraged-value',
  severity: 'warning',
  explanation:
    'systemd uses the value but logs a complaint each time it loads the unit, as for User=nobody or an unknown escape in a command.',
  checkLine: (entry, report) => reportProblems(entry, 'discouraged', report),
};
