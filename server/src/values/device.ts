/** A device, followed by its access rights or a setting. */
import { isInside, simplifyPath } from '../names/paths';
import { quote } from '../names/wording';
import type { Fragment } from '../syntax/fragment';
import { splitWords } from '../syntax/words';
import { expand } from './expand';
import { itemSpec } from './list';
import { readPath } from './path';
import type { Grammar, Reader } from './reader';

function splitDevice(value: Fragment, reader: Reader): { device: Fragment | undefined; rest: Fragment | undefined } {
  const {
    words: [first],
    rest,
    fault,
  } = splitWords(value, { quotes: true }, 1);
  if (fault) reader.rejectSplit(fault);
  return { device: first && expand(first, reader), rest };
}

export const deviceAccess: Grammar = {
  label: () => 'device and access rights',
  expandsItself: true,
  read(value, reader) {
    const { device, rest } = splitDevice(value, reader);
    if (!device) return;
    if (/^(?:block|char)-/.test(device.text)) reader.part('text', device, { meaning: 'a class of devices from /proc/devices' });
    else if (
      readPath(device, reader, 'either') &&
      !['/dev', '/run/systemd/inaccessible'].some((folder) => isInside(simplifyPath(device.text), folder))
    ) {
      reader.reject(device, `${quote(device.text)} is not a device`, {
        advice: 'Give a path in /dev, or a class such as char-pts.',
      });
    }
    if (rest) reader.part('keyword', rest, { choices: ['device-rights'] });
    if (rest && /[^rwm]/.test(rest.text)) {
      reader.reject(rest, `${quote(rest.text)} is not a mix of r, w and m`, { advice: 'Give each device a line of its own.' });
    }
  },
};

/** `of` is the grammar of the setting. */
export const deviceSetting: Grammar = {
  label: (spec, labelOf) => `device and ${labelOf(itemSpec(spec))}`,
  expandsItself: true,
  read(value, reader, spec) {
    const { device, rest } = splitDevice(value, reader);
    if (!device || !readPath(device, reader, 'either')) return;
    if (rest) reader.grammar(itemSpec(spec)).read(rest, reader, itemSpec(spec));
    else {
      reader.reject(value, 'this setting takes a device and then a value', {
        advice: 'Start with the device, such as /dev/sda.',
      });
    }
  },
};
