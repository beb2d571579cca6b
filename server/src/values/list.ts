import { toSpec, type GrammarSpec } from '../schema/grammar-spec';
import type { Fragment } from '../syntax/fragment';
import { expand } from './expand';
import type { Grammar, Reader } from './reader';

export function readWith(spec: GrammarSpec, value: Fragment, reader: Reader): void {
  const grammar = reader.grammar(spec);
  const expanded = grammar.expandsItself ? value : expand(value, reader);
  if (expanded) grammar.read(expanded, reader, spec);
}

export const itemSpec = (spec: GrammarSpec): GrammarSpec => toSpec(spec.of ?? 'text');

/** Words that each follow the grammar `of`. */
export const list: Grammar = {
  label: () => 'list',
  expandsItself: true,
  read(value, reader, spec) {
    const item = itemSpec(spec);
    reader.eachWord(value, spec.words, (word) => readWith(item, word, reader));
  },
};
