import { trimmedSpan } from '../syntax/line';
import type { Span } from '../syntax/span';
import type { Entry } from '../units/analysis';
import { insertBefore, replace } from './edits';
import type { Fix } from './rule';

/** Escapes and quoted text are matched too, so that they are passed over. */
const MARKERS = /\\.|"[^"]*"|'[^']*'|(?<=[ \t])(#|\/\/(?= \w)|;(?= \w))/g;
/** In a command a lone ; starts another, so only a sentence after it is a comment. */
const SENTENCE = /^; (?!echo|logger|wall)(?=.*\b(?:the|an?|it|this|is|to|for|of|and|we)\b)[A-Za-z][A-Za-z ,.']*$/;

/** What the author most likely took for a comment at the end of a value: from a marker that starts a word outside quotes. */
export function trailingComment({ line: { value, valueSpan }, directive }: Entry): Span | undefined {
  if (!/[#;]|\/\/ /.test(value)) return undefined;
  const lastSemicolon = value.lastIndexOf('; ');
  for (const { 1: marker, index } of value.matchAll(MARKERS)) {
    const separates =
      marker === ';' && directive?.value.type === 'command' && !(index === lastSemicolon && SENTENCE.test(value.slice(index)));
    if (marker && !separates) return { start: valueSpan.start + index, end: valueSpan.end };
  }
  return undefined;
}

export function movingComment(entry: Entry, comment: Span): Fix {
  const gap = { start: trimmedSpan(entry.line.content, 0, comment.start).end, end: comment.end };
  return {
    title: 'Move the comment to a line of its own',
    edits: () => [insertBefore(entry, entry.textOf(comment).replace(/^\/\//, '#')), replace(entry, gap, '')],
  };
}
