import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

/** These take wildcards. */
const MATCHING_KEYS = /Glob$|^EnvironmentFile$|^DeviceAllow$/;

export const unlikelyPath: Rule = {
  id: 'unlikely-path',
  severity: 'warning',
  explanation:
    'A setting that takes one path reads all the rest of the line as that path, with any spaces, wildcards and semicolons in it.',
  checkLine(entry, report) {
    const { name, nameSpan } = entry.line;
    for (const { kind, text, span, known } of entry.reading?.problems.length === 0 ? entry.parts : []) {
      if (kind !== 'path' || !known || /^["']/.test(entry.textOf(span)) || text.includes(' #')) continue;
      if (/ ;(?: |$)/.test(text)) {
        report({
          ...onLine(entry, span),
          message: 'Comments need a line of their own: here the semicolon and what follows it are part of the path.',
        });
      } else if (/ -?\/\w/.test(text)) {
        report({
          ...onLine(entry, span),
          message: `${name}= takes one path, so the space is part of it.${entry.directive?.accumulates ? ' Give each path a line of its own.' : ''}`,
        });
      } else if (text.includes('*') && !MATCHING_KEYS.test(name)) {
        const fixes = name.endsWith('PathExists') ? [replacing(entry, nameSpan, `${name}Glob`)] : [];
        report({
          ...onLine(entry, span),
          fixes,
          message: `${name}= expands no wildcards, so the * is part of the path.${fixes.length > 0 ? ` Use ${name}Glob=.` : ''}`,
        });
      }
    }
  },
};
