import { quote } from '../names/wording';
import { hasFlag } from '../schema/grammar-spec';
import { isUtf8 } from '../syntax/escapes';
import type { Grammar } from './reader';

const QUOTE_IT = 'If it belongs to the value before it, put that whole assignment in quotes.';

export const isVariableName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);

function adviceForLoneWord(text: string, isFirst: boolean): string | undefined {
  if (text === 'export') return 'Leave it out.';
  if (!isFirst) return QUOTE_IT;
  return text.startsWith('/') ? 'For a file, use EnvironmentFile=.' : undefined;
}

function adviceForName(text: string): string | undefined {
  if (text === '') return 'No space may stand around the "=".';
  return text.startsWith('-') ? QUOTE_IT : undefined;
}

function variableNameFault(text: string): string {
  const character = /\W/u.exec(text)?.[0];
  if (character) return `it has ${character === '-' ? 'a dash' : quote(character)} in it`;
  return text === '' ? 'it is empty' : 'it starts with a digit';
}

/** A variable's name. The flag `assignment` asks for `NAME=VALUE`, and `or-assignment` allows it. */
export const variable: Grammar = {
  label: (spec) => (hasFlag(spec, 'assignment') ? 'variable assignment' : 'variable name'),
  read(word, reader, spec) {
    const [name, value] = spec.flags ? word.cut('=') : [word];
    reader.part('variable', word, { assignment: value && { name, value } });
    if (!value && hasFlag(spec, 'assignment')) {
      reader.reject(word, `${quote(word.text)} is not NAME=VALUE`, {
        advice: adviceForLoneWord(word.text, reader.parts.length === 1),
      });
    } else if (!isVariableName(name.text)) {
      reader.reject(name.isEmpty ? word : name, `${quote(name.text)} is no variable name: ${variableNameFault(name.text)}`, {
        advice: adviceForName(name.text),
      });
    } else if (value && !isUtf8(value.text)) {
      reader.reject(value, 'the value is not valid UTF-8');
    }
  },
};

export const journalField: Grammar = {
  label: () => 'journal field',
  read(word, reader) {
    const [name, value] = word.cut('=');
    reader.part('variable', word);
    if (!value) reader.reject(word, `${quote(word.text)} is not FIELD=VALUE`);
    else if (!/^[A-Z][A-Z\d_]{0,63}$/.test(name.text)) {
      reader.reject(word, `${quote(name.text)} is no journal field`, {
        advice: 'Use up to 64 capitals, digits and _, and start with a capital.',
      });
    }
  },
};
