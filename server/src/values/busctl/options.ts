import { closest } from '../../names/suggest';
import { quote } from '../../names/wording';
import { lookUpName, nameList } from '../../schema/name-lists';
import { parseTimeSpan } from '../time-span';
import type { Notes } from './notes';
import type { Word } from './words';

const any = (): boolean => true;
const isBoolean = (text: string): boolean => lookUpName(nameList('boolean'), text) !== undefined;
const SWITCHES =
  'help version no-pager no-legend full system user show-machine unique acquired activatable list quiet verbose xml-interface'.split(
    ' ',
  );
const WITH_VALUE: Readonly<Record<string, (text: string) => boolean>> = {
  host: any,
  machine: any,
  capsule: any,
  address: any,
  match: any,
  size: any,
  destination: any,
  'limit-messages': any,
  json: (text) => ['pretty', 'short', 'off', 'help'].includes(text),
  timeout: (text) => text === '' || parseTimeSpan(text) !== undefined,
  'expect-reply': isBoolean,
  'auto-start': isBoolean,
  'allow-interactive-authorization': isBoolean,
  'augment-creds': isBoolean,
  'watch-bind': isBoolean,
};
const NAMES = [...SWITCHES, ...Object.keys(WITH_VALUE)];
const CHOICES = NAMES.map((name) => `--${name}${name in WITH_VALUE ? '=' : ''}`);

/** Returns whether the option takes the next word as its value. */
function checkOption(word: Word, next: Word | undefined, notes: Notes): boolean {
  const written = word.text ?? word.source.text;
  notes.slot(word, { choices: CHOICES });
  if (!written.startsWith('--')) {
    const [found, takesValue, value] = /^-[hlqj]*(?:([HMCN])(.*))?$/.exec(written) ?? [];
    const reason = /^-[\d.]/.test(written)
      ? `busctl takes ${written} for an option. Put -- before the verb`
      : `busctl has no option ${quote(written)}`;
    return found || word.text === undefined ? takesValue !== undefined && !value : notes.fault(word, reason);
  }
  const [given = '', inline] = written.slice(2).split(/=(.*)/);
  const [name, rival] = NAMES.includes(given) ? [given] : NAMES.filter((candidate) => candidate.startsWith(given));
  if (!name || rival) {
    return (
      word.text !== undefined &&
      notes.fault(word, `busctl has no option --${given}`, inline === undefined ? closest(written, CHOICES) : undefined)
    );
  }
  const fits = WITH_VALUE[name];
  const value = inline === undefined ? next?.text : word.text && inline;
  if (!fits && inline !== undefined) notes.fault(word, `--${name} takes no value`);
  else if (fits && inline === undefined && !next) notes.fault(word, `--${name} needs a value`);
  else if (fits && value !== undefined && !fits(value)) notes.fault(word, `${quote(value)} is no value for --${name}`);
  return fits !== undefined && inline === undefined;
}

/** Checks the options, which may stand anywhere before `--`, and gives the other words. */
export function withoutOptions(words: readonly Word[], notes: Notes): Word[] {
  const others: Word[] = [];
  for (let at = 0, word; (word = words[at]); at++) {
    if (word.text === '--') return [...others, ...words.slice(at + 1)];
    if (!/^-./.test(word.text ?? word.source.text)) others.push(word);
    else if (checkOption(word, words[at + 1], notes)) at++;
  }
  return others;
}
