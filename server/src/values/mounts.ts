/** Bind mounts, temporary file systems and disk images. */
import { quote } from '../names/wording';
import { hasFlag } from '../schema/grammar-spec';
import type { Fragment } from '../syntax/fragment';
import type { WordStyle } from '../syntax/words';
import { expand } from './expand';
import { readKeyword } from './keyword';
import { IF_MISSING, readPath, rejectKernelFolder } from './path';
import type { Grammar, Reader } from './reader';

const RAW_WORDS: WordStyle = { quotes: true, backslash: 'keep' };
const FIELDS: WordStyle = { separators: ':', backslash: 'c', escapesSeparators: true };
const UNQUOTED_FIRST_SINCE = 262;

function readExpandedPath(word: Fragment, reader: Reader): Fragment | undefined {
  const expanded = expand(word, reader);
  return expanded && readPath(expanded, reader) ? expanded : undefined;
}

/** `[-]SOURCE[:DESTINATION[:rbind|norbind]]` */
export const bindMounts: Grammar = {
  label: () => 'list of bind mounts',
  expandsItself: true,
  read(value, reader) {
    const unquotedFirst = reader.version >= UNQUOTED_FIRST_SINCE;
    reader.eachWord(value, RAW_WORDS, (word) => {
      const written = value.between(word.span);
      const [source, destination, options, extra] = reader.words(unquotedFirst ? word : written, {
        separators: ':',
        emptyWords: true,
        quotes: !unquotedFirst,
        ...(unquotedFirst && FIELDS),
      });
      if (!source || !readExpandedPath(reader.prefix(source, '-', IF_MISSING), reader)) return;
      if (destination) readExpandedPath(destination, reader);
      if (options && !options.isEmpty) readKeyword(options, reader, ['bind-option']);
      if (extra) reader.reject(extra, 'a bind mount has at most three fields');
    });
  },
};

/** `PATH[:OPTIONS]` */
export const temporaryFileSystem: Grammar = {
  label: () => 'mount point',
  expandsItself: true,
  read(value, reader) {
    const [mountPoint, options] = value.cut(':');
    readExpandedPath(mountPoint, reader);
    if (options) reader.part('text', options);
  },
};

/** Either `OPTIONS` alone or pairs of `PARTITION:OPTIONS`. */
function readPartitionOptions(fields: readonly Fragment[], reader: Reader): void {
  for (let at = 0; at < fields.length; at += 2) {
    const [partition, options] = at + 1 < fields.length ? [fields[at], fields[at + 1]] : [undefined, fields[at]];
    if (partition) readKeyword(partition, reader, ['partition']);
    const expanded = options && expand(options, reader);
    if (expanded) reader.part('text', expanded);
  }
}

/** `[-]IMAGE[:OPTIONS]`. The flag `destination` asks for a mount point after the image. */
export const mountImages: Grammar = {
  label: () => 'list of disk images',
  expandsItself: true,
  read(value, reader, spec) {
    reader.eachWord(value, RAW_WORDS, (word) => {
      const [source, ...rest] = reader.words(word, FIELDS);
      if (!source) return;
      const image = readExpandedPath(reader.prefix(source, '-', IF_MISSING), reader);
      if (!image) return;
      if (hasFlag(spec, 'destination')) {
        const destination = rest.shift();
        if (destination) readExpandedPath(destination, reader);
        else reader.reject(word, `${quote(word.text)} has no mount point`, { advice: 'Write IMAGE:DESTINATION.' });
      } else {
        rejectKernelFolder(image, reader);
      }
      readPartitionOptions(rest, reader);
    });
  },
};

export const imageOptions: Grammar = {
  label: () => 'mount options for each partition',
  expandsItself: true,
  read(value, reader) {
    reader.eachWord(value, RAW_WORDS, (word) => {
      const fields = reader.words(word, FIELDS);
      if (fields.length > 2) {
        reader.reject(word, `${quote(word.text)} is not PARTITION:OPTIONS`, { advice: 'Separate partitions with spaces.' });
      } else readPartitionOptions(fields, reader);
    });
  },
};
