import type { Rule } from '../rule';
import { reportProblems } from './problems';

export const unknownSpecifier: Rule = {
  id: 'unknown-specifier',
  severity: 'error',
  explanation:
    'A percent sign before a letter or digit starts a specifier, and an unknown one spoils the value. Write %% for a percent sign. Unit names and [Install] take only the specifiers whose values fit in a name.',
  checkLine: (entry, report) => reportProblems(entry, 'specifier', report),
};
