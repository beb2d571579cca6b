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

const MANAGER_OBJECTS =
  /^\/org\/freedesktop\/(?:systemd1(?:\/(?:unit|job)(?:\/\w+)?)?|LogControl1|MemoryAllocation1)$|^\/(?:org(?:\/freedesktop)?)?$/;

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

    if (!this.checkNeeded(verb, words, needs)) return;
    const others = words.slice(needs.length);
    const [next, ...values] = others;
    if (rest === 'values' || rest === 'value') {
      this.checkSignature(next, values, words[needs.length - 1] ?? verb, rest === 'value');
    } else if (rest === undefined) {
      if (next && !next.spreads) this.notes.fault(next, `${verb.text} takes no arguments`);
    } else if (rest !== 'any') {
      others.every((word) => this.checkName(word, rest));
    }
  }

  /** Returns whether the words after these can be checked. */
  private checkNeeded(verb: Word, words: readonly Word[], needs: readonly Role[]): boolean {
    return needs.every((role, index) => {
      const word = words[index];
      // After a word that may spread, the others are taken to be in their places only while they look it.
      const isAdrift = words.slice(0, index).some(({ spreads }) => spreads);
      if (isAdrift && (!word || (word.text !== undefined && !FORMS[role][1](word.text)))) return false;
      if (!word) return this.notes.fault(words.at(-1) ?? verb, `${verb.text} needs ${needs.join(', ')}: the ${role} is missing`);
      return this.checkName(word, role) && !(word.spreads && index === needs.length - 1);
    });
  }

  private get isManager(): boolean {
    return this.given.service === MANAGER_NAME;
  }

  private membersFor(role: Role): readonly BusMember[] | undefined {
    if (!this.isManager || !this.given.interface || (role !== 'method' && role !== 'property')) return undefined;
    return membersOf(this.given.interface, role === 'method' ? 'methods' : 'properties');
  }

  /** What to offer where the possible names are not all known. */
  private usualFor(role: Role): string[] | undefined {
    if (role === 'service') return [MANAGER_NAME];
    return role === 'object' && this.isManager ? [MANAGER_PATH] : undefined;
  }

  private checkName(word: Word, role: Role): boolean {
    const { text } = word;
    const members = this.membersFor(role);
    const known = role === 'interface' && this.isManager ? interfacesAt(this.given.object) : members?.map(({ name }) => name);
    this.given[role] = text;
    this.member = members?.find(({ name }) => name === text);
    this.notes.slot(word, { choices: known ?? this.usualFor(role), member: this.member, isMethod: role === 'method' });
    if (text === undefined) return true;
    const [description, fits] = FORMS[role];
    if (!fits(text)) return this.notes.fault(word, `${quote(text)} is not ${description}`);
    if (role === 'object' && this.isManager && !MANAGER_OBJECTS.test(text)) {
      return this.notes.fault(word, `systemd has no object ${quote(text)}`, closest(text, [MANAGER_PATH]));
    }
    if (!known || known.includes(text)) return true;
    const owner = role === 'interface' ? 'this object' : this.given.interface;
    return this.notes.fault(word, `${owner} has no ${role} ${quote(text)}`, closest(text, known));
  }

  private checkSignature(signature: Word | undefined, values: readonly Word[], member: Word, isProperty: boolean): void {
    const expected = this.member && signatureOf(this.member);
    if (isProperty && this.member?.writable === false) return void this.notes.fault(member, `${this.member.name} is read-only`);
    if (!signature) {
      if (isProperty || expected) {
        this.notes.fault(member, `the signature ${expected ? `${expected} ` : ''}and its values are missing`);
      }
      return;
    }
    this.notes.slot(signature, { choices: expected ? [expected] : undefined });
    if (signature.text !== undefined) this.checkArguments(signature, signature.text, values, isProperty);
  }

  private checkArguments(signature: Word, text: string, values: readonly Word[], isProperty: boolean): void {
    const { member, notes } = this;
    const expected = member && signatureOf(member);
    const types = splitSignature(text);
    if (!types) {
      notes.fault(signature, `${quote(text)} is not a D-Bus signature, such as s or a{sv}`);
    } else if (member && text !== expected) {
      notes.fault(signature, `${member.name} takes ${expected ? `the signature ${expected}` : 'no arguments'}`);
    } else if (isProperty && types.length !== 1) {
      notes.fault(signature, 'a property has exactly one type');
    } else {
      checkValues(types, member?.args.map(({ name }) => name) ?? [], values, signature, notes);
    }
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
