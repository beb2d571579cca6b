import { overlaps } from '../../syntax/span';
import { commandsOf } from '../../units/service';
import { movingComment, trailingComment as commentIn } from '../comments';
import { onLine } from '../places';
import type { Rule } from '../rule';

export const trailingComment: Rule = {
  id: 'trailing-comment',
  severity: 'warning',
  explanation:
    'A comment takes a whole line. After a value, # and all that follows it are part of the value, or further arguments.',
  checkLine(entry, report) {
    const comment = entry.reading && commentIn(entry);
    if (!comment || entry.reading?.problems.some(({ span, loss }) => loss !== 'nothing' && overlaps(span, comment))) return;
    const commands = commandsOf(entry);
    if (
      commands.some(({ prefixes }) => prefixes.includes('|')) ||
      /^(?:StandardInputText|SetCredential|LogFilterPatterns)$/.test(entry.line.name)
    ) {
      return;
    }
    // "#channel" and "#1" may be meant.
    const text = entry.textOf(comment);
    const isSure = /^#+(?:\s|$)|^#[a-z]+ [a-z]+\b/i.test(text) && entry.line.name !== 'Description';
    if (!isSure && !/^#(?: |[a-z]{2})/i.test(text)) return;
    // As an option's value, a lone # is a wildcard of MQTT.
    if (
      /^#(?: -|$)/.test(text) &&
      /\s--?\w+\s+$/.test(entry.line.content.slice(Math.max(0, comment.start - 40), comment.start))
    ) {
      return;
    }
    const fate = commands.length > 0 ? 'these words are passed to the program' : 'this is part of the value';
    report({
      ...onLine(entry, comment),
      severity: isSure ? undefined : 'information',
      fixes: [movingComment(entry, comment)],
      message: `Comments need a line of their own: here ${fate}.`,
    });
  },
};
