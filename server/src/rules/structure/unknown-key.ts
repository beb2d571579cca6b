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
    const meant =
      closest(
        name,
        sections.flatMap((candidate) => currentKeys(entry, candidate)),
      ) ?? unfinished(name, currentKeys(entry, section));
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
