import { quote } from '../names/wording';
import { hasFlag } from '../schema/grammar-spec';
import type { Grammar } from './reader';

const permissions = (mode: number): string =>
  Array.from('rwxrwxrwx', (letter, index) => (mode & (0o400 >> index) ? letter : '-')).join('');

const describe = (mode: number, isMask: boolean): string =>
  isMask ? `new files get ${permissions(0o666 & ~mode)}` : permissions(mode);

/** The flag `mask` marks a mode whose bits are taken away. */
export const mode: Grammar = {
  label: () => 'octal file mode',
  read(value, reader, spec) {
    const amount = /^0*[0-7]{1,4}$/.test(value.text) ? parseInt(value.text, 8) : undefined;
    const meaning = amount === undefined ? undefined : describe(amount, hasFlag(spec, 'mask'));
    reader.part('number', value, { amount, meaning });
    if (amount === undefined) {
      reader.reject(value, `${quote(value.text)} is not a file mode`, { advice: 'Write up to four octal digits, such as 0750.' });
    }
  },
};
