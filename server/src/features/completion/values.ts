import { CompletionItemKind, CompletionItemTag, type CompletionItem, type Range } from 'vscode-languageserver-types';
import { nameList, namesIn } from '../../schema/name-lists';
import type { Entry } from '../../units/analysis';
import type { View } from '../../units/workspace';
import { busctlItems } from '../busctl';
import { partAt, type Cursor } from '../cursor';
import type { Surroundings } from '../surroundings';
import { rank, type Topic } from './item';
import { pathItems } from './paths';
import { readWithTyped, STAND_IN } from './probe';
import { unitItems } from './units';

export function valueItems(view: View, cursor: Cursor, surroundings: Surroundings): CompletionItem[] {
  const { entry, offset } = cursor;
  const probed = readWithTyped(cursor, STAND_IN);
  const inBusctl = busctlItems(cursor, probed);
  if (inBusctl) return inBusctl;
  const part = partAt(probed?.parts, offset);
  if (!part) return [];
  if (entry.line.content.slice(part.span.start, offset).includes('/') && ['path', 'program', 'argument'].includes(part.kind)) {
    return pathItems(cursor, part, surroundings);
  }
  // A prefix goes before the program; every other choice takes the word's place.
  const range = entry.range({
    start: part.span.start,
    end: part.kind === 'program' ? offset : Math.max(offset, part.span.end - STAND_IN.length),
  });
  if (range.start.line !== range.end.line) return [];
  return part.kind === 'unit' ? unitItems(view, entry, part, range) : choiceItems(entry, part.choices ?? [], range);
}

function choiceItems({ file, section, line }: Entry, choices: readonly string[], range: Range): CompletionItem[] {
  const { version } = file.context;
  const data: Topic = ['value', version, section, line.name];
  const names = choices.map(nameList).flatMap((list) => namesIn(list, version).map((name) => ({ name, list })));
  return names.map(({ name, list }, index) => ({
    label: name,
    kind: CompletionItemKind.EnumMember,
    detail: list.meanings?.[name],
    sortText: rank(index),
    tags: (list.deprecated?.[name]?.since ?? Infinity) <= version ? [CompletionItemTag.Deprecated] : undefined,
    textEdit: { range, newText: name },
    data,
  }));
}
