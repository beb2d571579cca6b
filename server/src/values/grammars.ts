import type { GrammarSpec } from '../schema/grammar-spec';
import { boolean, keyword } from './keyword';
import { itemSpec, list } from './list';
import type { Grammar } from './reader';
import { text } from './text';
import { timeSpan } from './time-span';
import { unitName } from './unit-name';

/** The grammars, by the names that schemas/ uses. */
const GRAMMARS: Readonly<Record<string, Grammar>> = {
  boolean, keyword, list, text,
  'time-span': timeSpan,
  'unit-name': unitName,
};

export function grammarOf(spec: GrammarSpec): Grammar {
  const grammar = GRAMMARS[spec.type];
  if (!grammar) throw new Error(`values/ has no grammar "${spec.type}"`);
  return grammar;
}

export function labelOf(spec: GrammarSpec): string {
  const label = spec.label ?? grammarOf(spec).label(spec);
  return spec.of && !spec.label ? `${label} of ${pluralOf(labelOf(itemSpec(spec)))}` : label;
}

const pluralOf = (label: string): string => (label.endsWith('y') ? `${label.slice(0, -1)}ies` : `${label}${label.endsWith('s') ? 'es' : 's'}`);
