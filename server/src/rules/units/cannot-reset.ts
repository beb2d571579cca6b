import { removing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

export const cannotReset: Rule = {
  id: 'cannot-reset',
  severity: 'warning',
  explanation:
    'Dependencies can only be added. An empty Wants= or After= clears nothing, so to drop one, override the whole unit file.',
  checkLine(entry, report) {
    const { directive, line, file } = entry;
    if (directive?.empty !== 'ignored' || line.value !== '' || !entry.reading) return;
    const isDropIn = file.source.identity.role === 'drop-in';
    const message = isDropIn
      ? `An empty ${line.name}= clears nothing: dependencies can only be added. To drop one, override the whole unit file.`
      : `An empty ${line.name}= does nothing.`;
    report({ ...onLine(entry), message, severity: isDropIn ? undefined : 'hint', fixes: [removing(entry)] });
  },
};
