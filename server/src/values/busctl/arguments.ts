/** busctl's way of writing values: an array as its length and its items, a variant as a signature and a value, a struct as its fields. */
import { quote } from '../../names/wording';
import { integerIn } from '../integer';
import { isBoolean } from '../keyword';
import type { Notes } from './notes';
import { isObjectPath, splitSignature } from './signature';
import type { Word } from './words';

const DEEPEST = 64;
const integer = (min: bigint, max: bigint): WordForm => [
  `a number from ${min} to ${max}`,
  (text) => integerIn(text, min, max) !== undefined,
];
const unsigned = (bits: bigint): WordForm => integer(0n, 2n ** bits - 1n);
const signed = (bits: bigint): WordForm => integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);

/** `role` marks a word that leads further ones. */
type WordForm = readonly [description: string, fits: (text: string) => boolean, role?: 'type' | 'count'];

function isDouble(text: string): boolean {
  const isDecimal = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
  return isDecimal ? Number.isFinite(Number(text)) : /^\s*[+-]?(?:inf(?:inity)?|nan|0x[\da-f.]+(?:p[+-]?\d+)?)$/i.test(text);
}

/** The first word of a value, by the first letter of its type. */
const FIRST_WORDS: Readonly<Record<string, WordForm>> = {
  y: unsigned(8n),
  q: unsigned(16n),
  u: unsigned(32n),
  t: unsigned(64n),
  n: signed(16n),
  i: signed(32n),
  x: signed(64n),
  h: unsigned(31n),
  b: ['a boolean', isBoolean],
  d: ['a number', isDouble],
  s: ['a string', () => true],
  o: ['an object path', isObjectPath],
  v: ['the signature of one type', (text) => splitSignature(text)?.length === 1, 'type'],
  a: ["an array's length", (text) => integerIn(text, 0, 2 ** 32 - 1) !== undefined, 'count'],
  // As a value, a signature may have a dictionary's entry outside an array.
  g: ['a signature', (text) => splitSignature(text.replace(/(?<!a)\{/g, 'a{')) !== undefined],
};

class Values {
  private at = 0;

  constructor(
    private readonly words: readonly Word[],
    private readonly signature: Word,
    private readonly notes: Notes,
  ) {}

  /** Returns false once a fault is found, or nothing more can be known. */
  read(type: string, label: string, depth = 0): boolean {
    if (depth > DEEPEST) return this.notes.fault(this.signature, 'the value is nested too deeply');
    if (/^[({]/.test(type)) {
      return (splitSignature(type.slice(1, -1)) ?? []).every((field, index) =>
        this.read(field, type[0] === '{' ? (index === 0 ? 'key' : 'value') : '', depth + 1),
      );
    }
    const [description, fits, role = ''] = FIRST_WORDS[type.charAt(0)] ?? ['', () => false];
    const word = this.words[this.at++];
    if (!word) {
      return this.notes.fault(
        this.words.at(-1) ?? this.signature,
        `the signature needs more arguments: next comes ${description}`,
      );
    }
    this.notes.slot(word, {
      label: [label, role].filter(Boolean).join(' '),
      choices: type === 'b' ? ['true', 'false'] : undefined,
    });
    if (word.text === undefined) return !word.spreads && !role;
    if (!fits(word.text)) {
      return this.notes.fault(word, `${quote(word.text)} is not ${description}, as the signature's ${type} asks`);
    }
    if (type === 'v') return this.read(word.text, '', depth + 1);
    for (let count = role ? (integerIn(word.text, 0, 2 ** 32) ?? 0) : 0; count > 0; count--) {
      if (!this.read(type.slice(1), '', depth + 1)) return false;
    }
    return true;
  }

  finish(): void {
    const extra = this.words.slice(this.at).find(({ spreads }) => !spreads);
    if (extra) this.notes.fault(extra, 'the signature has no place for this argument');
  }
}

export function checkValues(
  types: readonly string[],
  names: readonly string[],
  words: readonly Word[],
  signature: Word,
  notes: Notes,
): void {
  // With an empty signature, busctl does not look at the rest.
  if (types.length === 0) return;
  const values = new Values(words, signature, notes);
  if (types.every((type, index) => values.read(type, names[index] ?? ''))) values.finish();
}
