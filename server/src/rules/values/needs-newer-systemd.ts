import type { Rule } from '../rule';
import { reportProblems } from './problems';

export const needsNewerSystemd: Rule = {
  id: 'needs-newer-systemd',
  severity: 'error',
  explanation:
    'The directive, value or specifier came after the target version, which ignores it. Raise systemdVersion if your machines are newer.',
  checkLine(entry, report) {
    const { directive, line, file } = entry;
    if (directive?.status === 'too-new') {
      const message = `systemd ${file.context.version} ignores this line: ${line.name}= needs version ${directive.since}.`;
      report({ entry, span: line.nameSpan, message });
    }
    reportProblems(entry, 'too-new', report);
  },
};
