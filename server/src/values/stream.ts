import { expand } from './expand';
import { choicesOf, matchKeyword, readKeyword } from './keyword';
import { readName } from './name';
import { readPath } from './path';
import type { Grammar } from './reader';

/** Standard input and output. In the name list, a name that ends in a colon takes an argument. */
export const stream: Grammar = {
  label: (spec) => (spec.names === 'input' ? 'input source' : 'output target'),
  expandsItself: true,
  read(value, reader, spec) {
    const [kind, written] = value.cut(':');
    const choices = choicesOf(spec);
    if (!written || matchKeyword(value.slice(0, kind.text.length + 1), reader, choices) === undefined) {
      if (spec.names === 'output' && ['file', 'append', 'truncate'].includes(value.text)) {
        return void reader.doubt(value, `${value.text} needs a colon and a path`);
      }
      if (!value.text.startsWith('/')) return void readKeyword(value, reader, choices);
      const replacement = value.text === '/dev/null' ? 'null' : `${spec.names === 'input' ? 'file' : 'append'}:${value.text}`;
      return void reader.reject(value, 'a path needs a prefix that says how to open it', {
        advice: `Write ${replacement}.`,
        replacement,
      });
    }
    const argument = expand(written, reader);
    if (argument && kind.text !== 'fd') readPath(argument, reader);
    else if (argument && !argument.isEmpty) readName(argument, reader, 'descriptor');
  },
};
