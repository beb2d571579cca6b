/** systemd.image-policy(7) */
import { quote } from '../names/wording';
import { readKeyword } from './keyword';
import type { Grammar } from './reader';

const UNKNOWN_NAMES_SKIPPED_SINCE = 258;

export const imagePolicy: Grammar = {
  label: () => 'image policy',
  read(value, reader) {
    if (['*', '-', '~'].includes(value.text)) return reader.part('keyword', value);
    const seen = new Set<string>();
    for (const rule of reader.words(value, { separators: ':', emptyWords: true })) {
      const [partition, flags] = rule.cut('=').map((field) => field?.trim());
      if (!partition || !flags) {
        return void reader.reject(rule.isEmpty ? value : rule, `${quote(rule.text)} is not PARTITION=FLAGS`);
      }
      if (seen.has(partition.text)) reader.reject(rule, `there is already a rule for ${quote(partition.text)}`);
      seen.add(partition.text);
      const readNames = (): void => {
        if (!partition.isEmpty) readKeyword(partition, reader, ['partition']);
        if (!['', '-'].includes(flags.text)) {
          for (const flag of flags.split('+')) readKeyword(flag.trim(), reader, ['partition-flag']);
        }
      };
      if (reader.version >= UNKNOWN_NAMES_SKIPPED_SINCE) reader.silently('systemd skips this without a word', readNames);
      else readNames();
    }
  },
};
