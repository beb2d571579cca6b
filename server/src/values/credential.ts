import { quote } from '../names/wording';
import type { Fragment } from '../syntax/fragment';
import { splitWords } from '../syntax/words';
import { expand } from './expand';
import { itemSpec, readWith } from './list';
import { nameFault, readName } from './name';
import { fitsPath } from './path';
import type { Grammar, Reader } from './reader';

const BARE_ID_SINCE = 248;
const RENAMING_SINCE = 257;

/** Reads the ID and gives what follows its colon, if anything does. */
function readId(value: Fragment, reader: Reader): { isValid: boolean; rest: Fragment | undefined } {
  const {
    words: [written = value],
    rest,
  } = splitWords(value, { separators: ':', emptyWords: true }, 1);
  const id = expand(written, reader);
  return { isValid: id !== undefined && readName(id, reader, 'credential'), rest };
}

/** `ID:DATA`, where `of` is the grammar of the data. */
export const credential: Grammar = {
  label: () => 'credential as ID:VALUE',
  expandsItself: true,
  read(value, reader, spec) {
    const { isValid, rest } = readId(value, reader);
    if (!isValid) return;
    if (!rest || (rest.isEmpty && reader.version >= BARE_ID_SINCE)) {
      reader.reject(value, 'the credential has no value', { advice: 'Write ID:VALUE.' });
    } else readWith(itemSpec(spec), rest, reader);
  },
};

export const loadedCredential: Grammar = {
  label: () => 'credential as ID or ID:PATH',
  expandsItself: true,
  read(value, reader) {
    const { isValid, rest } = readId(value, reader);
    if (!isValid) return;
    if (!rest || rest.isEmpty) {
      return void (
        reader.version >= BARE_ID_SINCE || reader.reject(value, 'the credential has no source', { advice: 'Write ID:PATH.' })
      );
    }
    const source = expand(rest, reader);
    if (!source) return;
    reader.part('path', source);
    const isSource = source.text.startsWith('/')
      ? !/\/\/|\/\.\.?(?:\/|$)/.test(source.text) && fitsPath(source.text)
      : !nameFault(source.text, 'credential', reader.version);
    if (!isSource) reader.reject(source, `${quote(source.text)} is neither a plain absolute path nor a credential's name`);
  },
};

/** `NAME[*][:NEW-NAME]` */
export const importedCredential: Grammar = {
  label: () => 'credential name, which may end in *',
  read(value, reader) {
    const [pattern, renamed] = reader.version >= RENAMING_SINCE ? value.cut(':') : [value];
    const stem = pattern.text.endsWith('*') ? pattern.slice(0, pattern.text.length - 1) : pattern;
    if (/[*?[]/.test(stem.text)) reader.reject(pattern, 'the only wildcard allowed is a * at the end');
    else if (pattern.text !== '*') readName(stem, reader, 'credential');
    if (renamed && !renamed.isEmpty) readName(renamed, reader, 'credential');
  },
};
