import type { RoffLine } from './roff-lines';

/** The roff of each cell, row by row, from the lines between `.TS` and `.TE`. */
export function tableCells(lines: readonly RoffLine[]): string[][] {
  const options = lines[0]?.text.endsWith(';') ? lines[0].text : undefined;
  const separator = /tab\((.)\)/.exec(options ?? '')?.[1] ?? '\t';
  const rows: string[][] = [];
  let formats: string[][] = [];
  let readingFormats = true;
  let row: string[] = [];
  let textBlock: string[] | undefined;

  for (const { request, text } of lines.slice(options ? 1 : 0)) {
    if (request === 'T&') [formats, readingFormats] = [[], true];
    if (request !== undefined) continue;
    if (readingFormats) {
      formats.push(text.replace(/\.$/, '').trim().split(/\s+/));
      readingFormats = !text.endsWith('.');
    } else if (textBlock && !text.startsWith('T}')) {
      textBlock.push(text);
    } else if (textBlock || !/^[_=]?$/.test(text)) {
      const cells = text.split(separator);
      if (textBlock) cells[0] = withLiteralsOnNewLines(textBlock.join('\n'));
      textBlock = cells.at(-1) === 'T{' ? [] : undefined;
      row = row.concat(textBlock ? cells.slice(0, -1) : cells);
      if (textBlock) continue;
      // The last format applies to all the remaining rows.
      const format = formats.length > 1 ? formats.shift() : formats[0];
      rows.push(withSpansFilled(row, format ?? [], rows.at(-1) ?? []));
      row = [];
    }
  }
  return rows;
}

/** Outside tables a quoted literal starts a line, which is how it is told from quoted prose. */
function withLiteralsOnNewLines(cell: string): string {
  return cell.replace(/ (?="[^\s"]+")/g, '\n');
}

/** Markdown has no spanning cells, so one that spans rows is repeated in each. */
function withSpansFilled(cells: readonly string[], format: readonly string[], above: readonly string[]): string[] {
  return Array.from(
    { length: Math.max(cells.length, format.length) },
    (_, column) => (format[column] === '^' ? above : cells)[column] ?? '',
  );
}
