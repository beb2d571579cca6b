import type { Entry } from '../../units/analysis';
import type { Command } from '../../values/reading';
import { replace } from '../edits';
import type { Fix } from '../rule';

/** Puts the command in `sh -c '…'`, escaped so that the shell reads just what the author wrote. */
export function wrappingInShell(entry: Entry, { prefixes, span }: Command): Fix[] {
  const start = span.start + prefixes.join('').length;
  const script = entry.textOf({ start, end: span.end });
  if (prefixes.includes('@') || !entry.line.content.startsWith(prefixes.join(''), span.start)) return [];
  const quote = script.includes("'") && !script.includes('"') ? '"' : "'";
  const special = new RegExp(`[\\\\${quote}]${prefixes.includes(':') ? '' : '|\\$'}`, 'g');
  const at = (offset: number, text: string): ReturnType<typeof replace> => replace(entry, { start: offset, end: offset }, text);
  const edits = (): ReturnType<Fix['edits']> => [
    at(start, `/bin/sh -c ${quote}`),
    ...Array.from(script.matchAll(special), ({ 0: found, index }) => at(start + index, found === '$' ? '$' : '\\')),
    { range: { start: entry.range(span).end, end: entry.range(span).end }, newText: quote },
  ];
  return [{ title: 'Run it in /bin/sh -c', edits }];
}
