import { isUnitType, splitUnitName, unitNameFault, UNIT_TYPES, type UnitName, type UnitType } from '../names/unit-name';
import { closest } from '../names/suggest';
import { listOf, quote } from '../names/wording';
import { hasFlag, type GrammarSpec } from '../schema/grammar-spec';
import type { Fragment } from '../syntax/fragment';
import { expand } from './expand';
import type { Grammar, Reader } from './reader';

export function readUnitName(word: Fragment, reader: Reader, unitTypes?: readonly UnitType[]): UnitName | undefined {
  reader.part('unit', word, { unitTypes });
  const fault = unitNameFault(word.text);
  const name = splitUnitName(word.text);
  if (fault) {
    const replacement = fault.at === undefined && !name ? withType(word.text, unitTypes?.[0]) : undefined;
    const advice = word.text.includes(',') ? 'Separate names with spaces.' : replacement && `Did you mean ${replacement}?`;
    const fits = reader.expansions.length === 0;
    reader.reject(word, `${quote(word.text)} is not a unit name: ${fault.reason}`, { kind: 'unit-name', advice, replacement: fits ? replacement : undefined });
  } else if (name && unitTypes && !unitTypes.includes(name.type)) {
    reader.reject(word, `${quote(word.text)} is not a ${listOf(unitTypes, 'or')} unit`);
  } else {
    return name;
  }
  return undefined;
}

function withType(text: string, expected: UnitType = 'service'): string {
  const dot = text.lastIndexOf('.');
  const meant = dot > 0 ? closest(text.slice(dot + 1), UNIT_TYPES) : undefined;
  return meant ? `${text.slice(0, dot)}.${meant}` : `${text}.${expected}`;
}

const typesOf = (spec: GrammarSpec): UnitType[] | undefined => (spec.flags?.some(isUnitType) ? spec.flags.filter(isUnitType) : undefined);

/** Flags: the unit types that fit, if not all do; `install` for the specifiers of [Install]. */
export const unitName: Grammar = {
  label: (spec) => `${typesOf(spec)?.join(' or ') ?? 'unit'} name`,
  expandsItself: true,
  read(value, reader, spec) {
    const word = expand(value, reader, hasFlag(spec, 'install') ? 'inInstall' : 'inNames');
    if (word) readUnitName(word, reader, typesOf(spec));
  },
};
