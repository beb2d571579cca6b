import type { Span } from '../../syntax/span';
import { replace } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const ARGUMENT = `(?:\\\\?"[^"]{0,200}"|\\\\?'[^']{0,200}'|[^\\s"';|)\`]{1,200})`;
/** Where a percent sign belongs to another program. Each form captures the format. */
const FORMATS = new RegExp(
  [
    `\\bdate\\b[^;|&+]{0,80}?\\s(\\\\?["']\\+[^"']{0,200}|\\+${ARGUMENT})`,
    `\\b(?:printf|stat\\s+(?:-c|--format|--printf)|strftime|--time-?(?:fmt|format)|--date-?format)[\\s=(]+(${ARGUMENT})`,
    '((?<!%)%[YyBbAad](?:[-/._: T]?%[A-Za-z]){1,8}|(?<!%)%H[-:._]?%M(?:[-:._]?%S)?|(?<!%)%m[-/.]?%d)',
    '(?<=[\\w-])(?<!\\s-\\w)(%[ds])(?![/\\w])',
    // A specifier that stands for a path makes no sense inside a name or a password.
    '(?<=\\w[-_@])(%[th])(?!/)|(?<=\\w)(%[dsthSCLETV])(?=[A-Za-z\\d])',
  ].join('|'),
  'dg',
);
/** These are meant as specifiers even inside a format. */
const OWN_NAME = 'iInNpP%';

export const percentFormat: Rule = {
  id: 'percent-format',
  severity: 'warning',
  explanation:
    'systemd replaces specifiers everywhere in the line, also inside quotes. So in a date or printf format, %m becomes the machine ID, %H the host name and %s the shell. Write %% for each percent sign.',
  checkLine(entry, report) {
    const { value, valueSpan } = entry.line;
    const expansions = new Map(entry.reading?.expansions.map((expansion) => [expansion.span.start, expansion.letter]));
    if (expansions.size === 0 || entry.line.name === 'Description') return;
    for (const found of value.matchAll(FORMATS)) {
      const [from = 0, to = 0] = found.indices?.slice(1).find(Boolean) ?? [];
      const signs = [...value.slice(from, to).matchAll(/%(.?)/g)]
        .filter(([, letter = '']) => !letter || !OWN_NAME.includes(letter))
        .map(({ index }) => valueSpan.start + from + index);
      const replaced = signs.filter((offset) => expansions.has(offset));
      const [first] = replaced;
      if (first === undefined) continue;
      const span: Span = { start: first, end: (replaced.at(-1) ?? first) + 2 };
      const edits = (): ReturnType<typeof replace>[] => signs.map((start) => replace(entry, { start, end: start + 1 }, '%%'));
      const message = `systemd replaces %${expansions.get(first)} itself, so the program never sees the percent sign. Write %% for each one.`;
      report({ ...onLine(entry, span), message, fixes: [{ title: 'Double the percent signs', edits }] });
    }
  },
};
