/** A busctl command line, after busctl(1). */
import { closest } from '../../names/suggest';
import { quote } from '../../names/wording';
import { interfacesAt, MANAGER_NAME, MANAGER_PATH, membersOf, signatureOf, type BusMember } from '../../schema/bus';
import { nameFault } from '../name';
import type { Reading } from '../reading';
import { checkValues } from './arguments';
import { Notes } from './notes';
import { withoutOptions } from './options';
import { isObjectPath, splitSignature } from './signature';
import { busctlCalls, type Word } from './words';

type Role = 'service' | 'object' | 'interface' | 'method' | 'signal' | 'property';

/** The words that each verb needs, and what may follow them. */
const VERBS: Readonly<Record<string, readonly [needs: readonly Role[], rest?: 'values' | 'value' | 'any' | Role]>> = {
  call: [['service', 'object', 'interface', 'method'], 'values'],
  'set-property': [['service', 'object', 'interface', 'property'], 'value'],
  'get-property': [['service', 'object', 'interface', 'property'], 'property'],
  emit: [['object', 'interface', 'signal'], 'values'],
  introspect: [['service', 'object'], 'interface'],
  tree: [[], 'service'],
  monitor: [[], 'service'],
  capture: [[], 'service'],
  status: [[], 'any'],
  wait: [[], 'any'],
  list: [[]],
  help: [[], 'any'],
};

const isMember = (text: string): boolean => /^\w{1,255}$/.test(text);
const FORMS: Readonly<Record<Role, readonly [description: string, fits: (text: string) => boolean]>> = {
  service: ['a bus name', (text) => !nameFault(text, 'bus', Infinity)],
  object: ['an object path, which has letters, digits and _ between slashes', isObjectPath],
  interface: [
    'an interface name, which has no dashes and at least one dot',
    (text) => text.length <= 255 && /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/.test(text),
  ],
  method: ["a method's name", isMember],
  signal: ["a signal's name", isMember],
  property: ["a property's name", isMember],
};

class Call {
  private readonly given: Partial<Record<Role, string | undefined>> = {};
  private member: BusMember | undefined;

  constructor(private readonly notes: Notes) {}

  check([verb, ...words]: readonly Word[]): void {
    if (!verb) return;
    const verbs = Object.keys(VERBS);
    this.notes.slot(verb, { choices: verbs });
    if (verb.text === undefined) return;
    const [needs, rest] = (Object.hasOwn(VERBS, verb.text) && VERBS[verb.text]) || [];
    if (!needs) return void this.notes.fault(verb, `busctl has no verb ${quote(verb.text)}`, closest(verb.text, verbs));

    for (const [index, role] of needs.entries()) {
      const word = words[index];
      // After a word that may spread, the others are taken to be in their places only while they look it.
      const isAdrift = words.slice(0, index).some(({ spreads }) => spreads);
      if (isAdrift && (!word || (word.text !== undefined && !FORMS[role][1](word.text)))) return;
      if (!word) {
        return void this.notes.fault(words.at(-1) ?? verb, `${verb.text} needs ${needs.join(', ')}: the ${role} is missing`);
      }
      if (!this.checkName(word, role) || (word.spreads && index === needs.length - 1)) return;
    }
    const [next, ...values] = words.slice(needs.length);
    if (rest === 'values' || rest === 'value') {
      this.checkSignature(next, values, words[needs.length - 1] ?? verb, rest === 'value');
    } else if (rest && rest !== 'any') words.slice(needs.length).every((word) => this.checkName(word, rest));
    else if (!rest && next && !next.spreads) this.notes.fault(next, `${verb.text} takes no arguments`);
  }

  private checkName(word: Word, role: Role): boolean {
    const { text } = word;
    const isManager = this.given.service === MANAGER_NAME;
    const members =
      isManager && (role === 'method' || role === 'property')
        ? membersOf(this.given.interface ?? '', role === 'method' ? 'methods' : 'properties')
        : undefined;
    const known =
      role === 'interface' && isManager
        ? interfacesAt(this.given.object)
        : this.given.interface
          ? members?.map(({ name }) => name)
          : undefined;
    this.given[role] = text;
    this.member = members?.find(({ name }) => name === text);
    const usual = role === 'service' ? [MANAGER_NAME] : role === 'object' && isManager ? [MANAGER_PATH] : undefined;
    this.notes.slot(word, { choices: known ?? usual, member: this.member, isMethod: role === 'method' });
    if (text === undefined) return true;
    const [description, fits] = FORMS[role];
    if (!fits(text)) return this.notes.fault(word, `${quote(text)} is not ${description}`);
    if (
      role === 'object' &&
      isManager &&
      !/^\/org\/freedesktop\/(?:systemd1(?:\/(?:unit|job)(?:\/\w+)?)?|LogControl1|MemoryAllocation1)$|^\/(?:org(?:\/freedesktop)?)?$/.test(
        text,
      )
    ) {
      return this.notes.fault(word, `systemd has no object ${quote(text)}`, closest(text, [MANAGER_PATH]));
    }
    if (!known || known.includes(text)) return true;
    return this.notes.fault(
      word,
      `${role === 'interface' ? 'this object' : this.given.interface} has no ${role} ${quote(text)}`,
      closest(text, known),
    );
  }

  private checkSignature(signature: Word | undefined, values: readonly Word[], member: Word, isProperty: boolean): void {
    const expected = this.member && signatureOf(this.member);
    if (isProperty && this.member?.writable === false) return void this.notes.fault(member, `${this.member.name} is read-only`);
    if (!signature) {
      return void (
        (isProperty || expected) &&
        this.notes.fault(member, `the signature ${expected ? `${expected} ` : ''}and its values are missing`)
      );
    }
    this.notes.slot(signature, { choices: expected ? [expected] : undefined });
    if (signature.text === undefined) return;
    const types = splitSignature(signature.text);
    if (!types) this.notes.fault(signature, `${quote(signature.text)} is not a D-Bus signature, such as s or a{sv}`);
    else if (expected !== undefined && signature.text !== expected) {
      this.notes.fault(signature, `${this.member?.name} takes ${expected ? `the signature ${expected}` : 'no arguments'}`);
    } else if (isProperty && types.length !== 1) this.notes.fault(signature, 'a property has exactly one type');
    else checkValues(types, this.member?.args.map(({ name }) => name) ?? [], values, signature, this.notes);
  }
}

const cache = new WeakMap<Reading, Notes>();

/** What is known of the busctl calls in a value. Undefined if it has none. */
export function busctlNotes(reading: Reading | undefined): Notes | undefined {
  if (!reading?.parts.some(({ text }) => text.includes('busctl'))) return undefined;
  const known = cache.get(reading);
  if (known) return known;
  const notes = new Notes();
  for (const words of reading.parts.flatMap(({ command }) => (command ? busctlCalls(command, reading) : []))) {
    const before = notes.faults.length;
    const others = withoutOptions(words, notes);
    if (notes.faults.length === before) new Call(notes).check(others);
  }
  cache.set(reading, notes);
  return notes;
}
