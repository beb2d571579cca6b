import { CompletionItemKind, CompletionItemTag, type CompletionItem } from 'vscode-languageserver-types';
import { nameList, namesIn } from '../../schema/name-lists';
import { partAt, type Cursor } from '../cursor';
import { rank, type Topic } from './item';
import { readWithTyped } from './probe';

const STAND_IN = 'x';

export function valueItems(cursor: Cursor): CompletionItem[] {
  const { entry, offset } = cursor;
  const { version } = entry.file.context;
  const part = partAt(readWithTyped(cursor, STAND_IN)?.parts, offset);
  if (!part) return [];
  const range = entry.range({ start: part.span.start, end: Math.max(offset, part.span.end - STAND_IN.length) });
  if (range.start.line !== range.end.line) return [];
  const data: Topic = ['value', version, entry.section, entry.line.name];
  return (part.choices ?? [])
    .map(nameList)
    .flatMap((list) => namesIn(list, version).map((name) => ({ name, list })))
    .map(({ name, list }, index) => ({
      label: name,
      kind: CompletionItemKind.EnumMember,
      detail: list.meanings?.[name],
      sortText: rank(index),
      tags: (list.deprecated?.[name]?.since ?? Infinity) <= version ? [CompletionItemTag.Deprecated] : undefined,
      textEdit: { range, newText: name },
      data,
    }));
}
