import { closest } from '../../names/suggest';
import { quote } from '../../names/wording';
import { isBoolean } from '../keyword';
import { parseTimeSpan } from '../time-span';
import type { Notes } from './notes';
import type { Word } from './words';

const any = (): boolean => true;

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
function checkShort(word: Word, written: string, notes: Notes): boolean {
  const [found, takesValue, value] = /^-[hlqj]*(?:([HMCN])(.*))?$/.exec(written) ?? [];
  if (found || word.text === undefined) return takesValue !== undefined && !value;
  const isNumber = /^-[\d.]/.test(written);
  return notes.fault(
    word,
    isNumber ? `busctl takes ${written} for an option. Put -- before the verb` : `busctl has no option ${quote(written)}`,
  );
}

/** A long option may be cut short, as long as only one starts so. */
function longName(given: string): string | undefined {
  const [name, rival] = NAMES.includes(given) ? [given] : NAMES.filter((candidate) => candidate.startsWith(given));
  return rival ? undefined : name;
}

/** Returns whether the option takes the next word as its value. */
function checkLong(word: Word, written: string, next: Word | undefined, notes: Notes): boolean {
  const [given = '', inline] = written.slice(2).split(/=(.*)/);
  const name = longName(given);
  const isInline = inline !== undefined;
  if (!name) {
    return (
      word.text !== undefined &&
      notes.fault(word, `busctl has no option --${given}`, isInline ? undefined : closest(written, CHOICES))
    );
  }
  const fits = WITH_VALUE[name];
  if (!fits) return isInline && notes.fault(word, `--${name} takes no value`);
  const value = isInline ? word.text && inline : next?.text;
  if (!isInline && !next) notes.fault(word, `--${name} needs a value`);
  else if (value !== undefined && !fits(value)) notes.fault(word, `${quote(value)} is no value for --${name}`);
  return !isInline;
}

/** Checks the options, which may stand anywhere before `--`, and gives the other words. */
export function withoutOptions(words: readonly Word[], notes: Notes): Word[] {
  const others: Word[] = [];
  for (let at = 0, word; (word = words[at]); at++) {
    if (word.text === '--') return [...others, ...words.slice(at + 1)];
    const written = word.text ?? word.source.text;
    if (/^-./.test(written)) {
      notes.slot(word, { choices: CHOICES });
      if (written.startsWith('--') ? checkLong(word, written, words[at + 1], notes) : checkShort(word, written, notes)) at++;
    } else {
      others.push(word);
    }
  }
  return others;
}
