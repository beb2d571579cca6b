import { removing } from '../edits';
import type { Rule } from '../rule';
import { successorAdvice, successorFixes } from './successor';

export const removedKey: Rule = {
  id: 'removed-key',
  severity: 'error',
  tag: 'deprecated',
  explanation: 'The target version has dropped this key: it logs a complaint and ignores the line.',
  checkLine(entry, report) {
    const { directive, line } = entry;
    if (directive?.status !== 'removed') return;
    report({
      entry,
      span: line.nameSpan,
      message: `systemd ignores this line: ${line.name}= was removed in version ${directive.removedIn}.${successorAdvice(directive) || ' Delete it.'}`,
      fixes: [...successorFixes(entry, directive), removing(entry)],
    });
  },
};
