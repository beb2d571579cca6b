import type { Rule } from '../rule';
import { reportProblems } from './problems';

export const machineSpecificValue: Rule = {
  id: 'machine-specific-value',
  severity: 'information',
  explanation: 'systemd takes this value only on some machines, and ignores the line on all others.',
  checkLine: (entry, report) => reportProblems(entry, 'machine-specific', report),
};
