import { closest } from '../../names/suggest';
import { quote } from '../../names/wording';
import { sectionsWith } from '../../schema/directives';
import { sectionsOf } from '../../schema/sections';
import type { Entry } from '../../units/analysis';
import { moving, replacing } from '../edits';
import type { Rule } from '../rule';
import { sectionOfUnreadKey } from './unread-key';

export const unknownKey: Rule = {
  id: 'unknown-key',
  severity: 'error',
  explanation: 'systemd ignores a key that it does not know. Keys are case-sensitive. Keys for other tools start with X-.',
  checkLine(entry, report) {
    const section = sectionOfUnreadKey(entry);
    const { name, nameSpan: span } = entry.line;
    if (!section || sectionsWith(name).length > 0) return;
    const message = `systemd ignores this line: it knows no key ${quote(name)}.`;
    const sections = [section, ...sectionsOf(entry.file.context.type)];
    const keys = sections.flatMap((candidate) => currentKeys(entry, candidate));
    const meant =
      reordered(name, keys) ?? closest(name, keys) ?? unfinished(name, currentKeys(entry, section)) ?? shortened(name, keys);
    const home = meant && sections.find((candidate) => currentKeys(entry, candidate).includes(meant));
    if (!meant || !home) {
      report({
        entry,
        span,
        message: name.startsWith('-')
          ? `${message} To continue the line before it, end that one with a backslash and leave no blank line.`
          : message,
      });
    } else if (home === section) {
      const safe = meant.toLowerCase() === name.toLowerCase();
      report({ entry, span, message: `${message} Did you mean ${meant}=?`, fixes: [replacing(entry, span, meant, { safe })] });
    } else {
      report({ entry, span, message: `${message} Did you mean ${meant}= in [${home}]?`, fixes: [moving(entry, home, meant)] });
    }
  },
};

function currentKeys({ file }: Entry, section: string): string[] {
  return file.schema
    .inSection(section)
    .filter(({ status }) => status === 'current')
    .map(({ name }) => name);
}

/** `Timeout` for `TimeoutSec`, `Env` for `Environment`. */
function unfinished(name: string, keys: readonly string[]): string | undefined {
  const longer = keys.filter((key) => key.toLowerCase().startsWith(name.toLowerCase()));
  return name.length > 2 ? longer.sort((a, b) => a.length - b.length)[0] : undefined;
}

const wordsOf = (key: string): string[] => key.split(/(?<=[a-z])(?=[A-Z])/);

/** `ExecPreStart` for `ExecStartPre`. */
function reordered(name: string, keys: readonly string[]): string | undefined {
  const sorted = (key: string): string => wordsOf(key).sort().join();
  return keys.find((key) => key.length === name.length && sorted(key) === sorted(name));
}

/** `RandomDelaySec` for `RandomizedDelaySec`. */
function shortened(name: string, keys: readonly string[]): string | undefined {
  const typed = wordsOf(name);
  const fits = (words: string[]): boolean =>
    words.length === typed.length && typed.every((word, at) => words[at]?.startsWith(word));
  return typed.length > 1 ? keys.find((key) => fits(wordsOf(key))) : undefined;
}
