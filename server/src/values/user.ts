import { quote } from '../names/wording';
import { hasFlag } from '../schema/grammar-spec';
import { isUtf8 } from '../syntax/escapes';
import type { Grammar } from './reader';

const NO_SUCH_IDS = [2 ** 16 - 1, 2 ** 32 - 1];
const NOBODY_NOTED_SINCE = 246;

function isAccount(text: string): boolean {
  if (/^(?:0|[1-9]\d*)$/.test(text)) return Number(text) < 2 ** 32 && !NO_SUCH_IDS.includes(Number(text));
  return !/^-?\d*$|^\.\.?$|^ | $|[\0-\x1f\x7f:/]/.test(text) && isUtf8(text);
}

/** Flags: `group` for a group; `or-system` for a condition, which may also say `@system`. */
export const user: Grammar = {
  label: (spec) => `${hasFlag(spec, 'group') ? 'group' : 'user'} name or ID`,
  read(value, reader, spec) {
    const kind = hasFlag(spec, 'group') ? 'group' : 'user';
    reader.part(kind, value);
    if (!isAccount(value.text)) {
      const advice = value.text.includes(':') && kind === 'user' ? 'Give the group in Group=.' : undefined;
      reader.reject(value, `${quote(value.text)} is not a ${kind} name or ID`, { advice });
    } else if (value.text === 'nobody' && !hasFlag(spec, 'or-system') && reader.version >= NOBODY_NOTED_SINCE) {
      reader.note(value, 'systemd logs that "nobody" is not safe: files of unmapped users belong to it', {
        advice: 'Use DynamicUser=yes or an account of its own.',
      });
    } else if (/^["'].*["']$|^\$/.test(value.text)) {
      const unquoted = /^(["'])(\S+)\1$/.exec(value.text)?.[2];
      const advice = value.text.startsWith('$') ? 'Variables are not expanded here.' : 'The quotes are part of the name.';
      reader.doubt(value, `systemd looks for a ${kind} literally named ${quote(value.text)}`, { advice, replacement: unquoted });
    }
  },
};
