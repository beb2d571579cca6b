import type { Block } from './blocks';
import { longestBacktickRun } from './inline';

export function blocksMarkdown(blocks: readonly Block[]): string {
  return blocks.map(blockMarkdown).filter(Boolean).join('\n\n');
}

function blockMarkdown(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return escapeLineStart(block.text);
    case 'caption':
      return block.text && `**${block.text}**`;
    case 'code':
      return codeFence(block.text);
    case 'item':
      return listItem(block.marker, blocksMarkdown(block.body));
    case 'definition':
      return listItem('-', blocksMarkdown(withTerm(block.term, block.body)));
    case 'note':
      return blocksMarkdown(block.body)
        .split('\n')
        .map((line) => (line ? `> ${line}` : '>'))
        .join('\n');
    case 'table':
      return table(block.rows);
  }
}

/** Markdown has no definition lists, so the term leads its first paragraph. */
export function withTerm(term: string, body: readonly Block[]): Block[] {
  const [first, ...rest] = body;
  if (first?.kind === 'paragraph') return [{ kind: 'paragraph', text: `${term}: ${first.text}` }, ...rest];
  return [{ kind: 'paragraph', text: term }, ...body];
}

/** Keeps a paragraph from being read as a heading, a quotation, a list or a rule. */
function escapeLineStart(text: string): string {
  return text.replace(/^[#>+-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

function listItem(marker: string, body: string): string {
  const indent = ' '.repeat(marker.length + 1);
  return body && `${marker} ${body.replace(/\n(?=.)/g, `\n${indent}`)}`;
}

function codeFence(code: string): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
  const isUnitText = /^(\[[A-Z][a-z]+\]$|[A-Z]+[a-z]\w*=)/m.test(code);
  // With no language, VS Code would colour the block as the hovered file.
  return `${fence}${isUnitText ? 'systemd' : 'text'}\n${code}\n${fence}`;
}

function table(rows: readonly (readonly string[])[]): string {
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const line = (cells: readonly string[]): string =>
    `| ${Array.from({ length: columns }, (_, column) => cells[column]?.replaceAll('|', '\\|') ?? '').join(' | ')} |`;
  const [head = [], ...body] = rows;
  return [line(head), line(Array<string>(columns).fill('---')), ...body.map(line)].join('\n');
}
