import { trimmedSpan } from '../syntax/line';
import type { Span } from '../syntax/span';
import type { Entry } from '../units/analysis';
import { insertBefore, replace } from './edits';
import type { Fix } from './rule';

/** What the author most likely took for a comment at the end of a value: from a `#` that starts a word outside quotes. */
export function trailingComment({ line: { value, valueSpan } }: Entry): Span | undefined {
  if (!value.includes('#')) return undefined;
  for (const { 0: found, index } of value.matchAll(/\\.|"[^"]*"|'[^']*'|(?<=[ \t])#/g)) {
    if (found === '#') return { start: valueSpan.start + index, end: valueSpan.end };
  }
  return undefined;
}

export function movingComment(entry: Entry, comment: Span): Fix {
  const gap = { start: trimmedSpan(entry.line.content, 0, comment.start).end, end: comment.end };
  return {
    title: 'Move the comment to a line of its own',
    edits: () => [insertBefore(entry, entry.textOf(comment)), replace(entry, gap, '')],
  };
}
