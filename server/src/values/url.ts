import { quote } from '../names/wording';
import type { Grammar } from './reader';

function withScheme(text: string): string | undefined {
  if (text.startsWith('/')) return `file:${text}`;
  return /^[\w.-]+\(\d\w*\)$/.test(text) ? `man:${text}` : undefined;
}

/** Unlike other lists, this one is split after its specifiers are expanded. */
export const urls: Grammar = {
  label: () => 'list of URLs',
  read(value, reader) {
    reader.eachWord(value, { quotes: true }, (word) => {
      reader.part('url', word, { choices: ['url-scheme'] });
      if (/^(?:https?:\/\/|file:\/|info:|man:)[\0-\x7f]+$/.test(word.text)) return;
      const advice = /[^\0-\x7f]/.test(word.text)
        ? 'Percent-encode what is not ASCII, with %% for each sign.'
        : 'Start it with http://, https://, file:/, info: or man:.';
      reader.reject(word, `${quote(word.text)} is not a documentation URL`, { advice, replacement: withScheme(word.text) });
    });
  },
};
