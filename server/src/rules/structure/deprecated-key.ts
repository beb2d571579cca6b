import type { Rule } from '../rule';
import { successorAdvice, successorFixes } from './successor';

export const deprecatedKey: Rule = {
  id: 'deprecated-key',
  severity: 'warning',
  tag: 'deprecated',
  explanation:
    'The key still works in the target version, but has been superseded. Old spellings that systemd accepts without a word are only a hint.',
  checkLine(entry, report) {
    const { directive, line } = entry;
    if (directive?.status !== 'deprecated') return;
    const standing = directive.successorSection ? 'here only for old files' : directive.alias ? 'an old spelling' : 'deprecated';
    const removal = directive.removedIn ? `, and systemd ${directive.removedIn} ignores it` : '';
    report({
      entry,
      span: line.nameSpan,
      severity: directive.alias ? 'hint' : undefined,
      message: `${line.name}= is ${standing}${removal}.${successorAdvice(directive)}`,
      fixes: successorFixes(entry, directive),
    });
  },
};
