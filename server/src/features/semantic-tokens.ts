import type { Range, SemanticTokens } from 'vscode-languageserver-types';
import type { Span } from '../syntax/span';
import type { Analysis, Entry } from '../units/analysis';
import { expansionsIn } from '../values/reader';
import type { PartKind } from '../values/reading';

export const TOKEN_LEGEND = {
  tokenTypes: ['enumMember', 'number', 'string', 'type', 'operator', 'function', 'variable'],
  tokenModifiers: [],
};

/** Arguments and plain text are left to the TextMate grammar, which knows their quotes and variables. */
const TYPES: Partial<Record<PartKind, string>> = {
  keyword: 'enumMember',
  user: 'enumMember',
  group: 'enumMember',
  number: 'number',
  'time-span': 'number',
  calendar: 'number',
  address: 'number',
  path: 'string',
  url: 'string',
  unit: 'type',
  operator: 'operator',
  program: 'function',
  variable: 'variable',
};

/** Cuts out what keeps a colour of its own: specifiers, and the backslashes between continued lines. */
function stretches(entry: Entry, span: Span): Span[] {
  const joints = entry.line.pieces
    .filter(({ offset }) => offset > span.start && offset <= span.end)
    .map(({ offset }) => ({ start: offset - 1, end: offset }));
  const gaps = [...joints, ...expansionsIn(entry.reading?.expansions ?? [], span).map((expansion) => expansion.span)].sort(
    (a, b) => a.start - b.start,
  );
  return [...gaps, { start: span.end, end: span.end }].map((gap, index) => ({
    start: gaps[index - 1]?.end ?? span.start,
    end: gap.start,
  }));
}

/** Only what systemd keeps gets a colour, so a mistake stands out. */
export function semanticTokens(file: Analysis, forClient = (range: Range): Range => range): SemanticTokens {
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const entry of file.entries) {
    let coloured = 0;
    for (const part of entry.reading?.known ? entry.parts : []) {
      const type = TOKEN_LEGEND.tokenTypes.indexOf(TYPES[part.kind] ?? '');
      for (const span of type < 0 ? [] : stretches(entry, part.assignment?.name.span ?? part.span)) {
        if (span.start < coloured || span.end <= span.start) continue;
        const { start, end } = forClient(entry.range(span));
        data.push(
          start.line - previous.line,
          start.character - (start.line === previous.line ? previous.character : 0),
          end.character - start.character,
          type,
          0,
        );
        [previous, coloured] = [start, span.end];
      }
    }
  }
  return { data };
}
