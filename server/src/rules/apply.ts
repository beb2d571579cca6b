import type { Position, TextEdit } from 'vscode-languageserver-types';
import type { SyntaxTree } from '../syntax/tree';

export const comparePositions = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;

/** As an editor would: all ranges refer to the text before any edit, and insertions at one place keep their order. */
export function applyEdits(tree: SyntaxTree, edits: readonly TextEdit[]): SyntaxTree {
  const { text } = tree;
  const rowStarts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (found) => found.index + found[0].length)];
  const offsetOf = ({ line, character }: Position): number => (rowStarts[line] ?? text.length) + character;
  let result = '';
  let copied = 0;
  for (const { range, newText } of edits.toSorted((a, b) => comparePositions(a.range.start, b.range.start))) {
    result += text.slice(copied, offsetOf(range.start)) + newText;
    copied = Math.max(copied, offsetOf(range.end));
  }
  return tree.replace(result + text.slice(copied));
}
