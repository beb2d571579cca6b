import type { InlayHint, Range } from 'vscode-languageserver-types';
import { printable } from '../names/wording';
import { trimmedSpan } from '../syntax/line';
import type { Entry } from '../units/analysis';
import type { View } from '../units/workspace';
import { describeEvent } from '../values/calendar/describe';
import { expansionsIn } from '../values/reader';
import { busctlHints } from './busctl';

export function inlayHints({ file }: View, range: Range): InlayHint[] {
  return file.entries
    .slice(file.tree.indexAt(range.start.line), file.tree.indexAt(range.end.line) + 1)
    .flatMap((entry) => [...expansionHints(entry), ...calendarHints(entry), ...busctlHints(entry)]);
}

function calendarHints(entry: Entry): InlayHint[] {
  const event = entry.parts.find((part) => part.known && part.event)?.event;
  return event ? [{ position: entry.range().end, label: describeEvent(event), paddingLeft: true }] : [];
}

/** Each physical line that has a specifier gets its text expanded. */
function expansionHints(entry: Entry): InlayHint[] {
  const expansions = entry.reading?.expansions ?? [];
  if (expansions.length === 0) return [];
  const { pieces, content, valueSpan } = entry.line;
  return pieces.flatMap(({ offset }, index) => {
    const span = trimmedSpan(
      content,
      Math.max(offset, valueSpan.start),
      Math.min(pieces[index + 1]?.offset ?? Infinity, valueSpan.end),
    );
    if (!expansionsIn(expansions, span).some(({ letter }) => letter !== '%')) return [];
    return { position: entry.range(span).end, label: printable(entry.expandedText(span)) || '(empty)', paddingLeft: true };
  });
}
