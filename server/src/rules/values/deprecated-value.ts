import type { Rule } from '../rule';
import { reportProblems } from './problems';

export const deprecatedValue: Rule = {
  id: 'deprecated-value',
  severity: 'warning',
  tag: 'deprecated',
  explanation: 'The value or specifier still loads, but systemd logs a complaint about it each time.',
  checkLine: (entry, report) => reportProblems(entry, 'deprecated', report),
};
