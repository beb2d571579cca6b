import { perUnit } from '../../units/per-unit';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const DEPENDENCY_KEYS = ['BindsTo', 'Requires', 'After', 'Wants'];

/** A unit that binds to `%i.device` is given an escaped path for its instance. */
const instanceIsPath = perUnit((unit) =>
  DEPENDENCY_KEYS.some((key) => unit.entries(key).some(({ line }) => /(?:^|\s)%i\.(?:device|mount)|-%i\.mount/.test(line.value))),
);

export const instanceEscaping: Rule = {
  id: 'instance-escaping',
  severity: 'information',
  explanation:
    '%I undoes the escaping of a unit name, so every dash in the instance becomes a slash. Use %i where the instance is a plain name, and %I or %f where it is an escaped path.',
  checkLine(entry, report) {
    if (entry.file.context.name?.instance === undefined || entry.line.name === 'Description') return;
    const { content } = entry.line;
    for (const { letter, span } of entry.reading?.expansions ?? []) {
      const before =
        content
          .slice(Math.max(0, span.start - 200), span.start)
          .split(/[\s="']/)
          .at(-1) ?? '';
      const isName =
        /^(?:User|Group|SyslogIdentifier)$/.test(entry.line.name) ||
        (before.includes('/') && /^\.\w/.test(content.slice(span.end, span.end + 2))) ||
        /^-?\/(?!dev\/|sys\/|mnt\/|media\/)./.test(before);
      if (letter === 'I' && isName) {
        const message =
          '%I turns each dash of the instance into a slash: north-east becomes north/east. Use %i if the instance is a plain name.';
        report({
          ...onLine(entry, span),
          message,
          fixes: [replacing(entry, span, '%i')],
          when: ({ unit }) => !instanceIsPath(unit),
        });
      } else if (letter === 'i' && entry.parts[0]?.kind !== 'unit' && /^(?:\/(?:mnt\/|media\/)?)?$/.test(before)) {
        const message = '%i is still escaped, as in dev-sda1 or my\\x2ddisk. For the path, use %f or %I.';
        report({
          ...onLine(entry, span),
          message,
          fixes: [replacing(entry, span, before ? '%I' : '%f')],
          when: ({ unit }) => before === '/' || instanceIsPath(unit),
        });
      }
    }
  },
};
