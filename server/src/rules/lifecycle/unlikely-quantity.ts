import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const MEGABYTE = 1024 * 1024;

export const unlikelyQuantity: Rule = {
  id: 'unlikely-quantity',
  severity: 'warning',
  explanation: 'In a time span a capital M means months, and a memory limit with no unit is in bytes. Both load without a word.',
  checkLine(entry, report) {
    const { name } = entry.line;
    for (const { kind, text, span, amount = 0, known } of entry.parts) {
      if (known && kind === 'time-span' && /^\d+ ?M$/.test(text)) {
        const severity = entry.section === 'Timer' ? 'information' : undefined;
        report({
          ...onLine(entry, span),
          severity,
          message: `${text} means months. Write min for minutes, or month to say so.`,
          fixes: [replacing(entry, span, text.replace('M', 'min'))],
        });
      } else if (known && /^Memory(?:Max|High)$/.test(name) && /^\d+$/.test(text) && amount < MEGABYTE / 16) {
        report({
          ...onLine(entry, span),
          message: `With no unit this is ${text} bytes, too little for any process. Did you mean ${text}M?`,
          fixes: [replacing(entry, span, `${text}M`)],
        });
      }
    }
  },
};
