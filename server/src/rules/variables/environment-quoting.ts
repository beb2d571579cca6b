import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

export const environmentQuoting: Rule = {
  id: 'environment-quoting',
  severity: 'information',
  explanation:
    'Environment= takes assignments separated by spaces. A value with a space needs quotes, or its tail becomes a variable of its own. Commas and semicolons separate nothing.',
  checkLine(entry, report) {
    if (entry.directive?.key !== 'Environment' || !entry.reading?.known) return;
    entry.parts.forEach(({ assignment, span, text }, index, parts) => {
      const before = parts[index - 1];
      const name = assignment?.name.text ?? '';
      const isTail =
        before?.assignment &&
        !/["']/.test(entry.textOf(before.span) + entry.textOf(span)) &&
        !/_proxy$/.test(name) &&
        (before.assignment.value.text.startsWith('-')
          ? /[a-z]/.test(name)
          : !/[A-Z]/.test(name) && !/[a-z]/.test(before.assignment.name.text));
      if (isTail) {
        const whole = { start: before.span.start, end: span.end };
        const message = `The value of ${before.assignment?.name.text} ends at the space, and this sets a variable named ${name}. If it belongs to that value, put the whole assignment in quotes.`;
        report({
          ...onLine(entry, span),
          message,
          fixes: [replacing(entry, whole, `"${entry.textOf(whole)}"`, { title: 'Put the assignment in quotes' })],
        });
      } else if (/^\w+=[^=]*[,;][A-Z][A-Z\d_]+=/.test(text) && !/OPT|ARG|FLAG|CONN|DSN|DEBUG/.test(name)) {
        report({ ...onLine(entry, span), message: `All of this is the value of ${name}. Separate assignments with spaces.` });
      }
    });
  },
};
