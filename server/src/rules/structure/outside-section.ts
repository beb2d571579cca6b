import { sectionsWith } from '../../schema/directives';
import { sectionsOf } from '../../schema/sections';
import { BYTE_ORDER_MARK } from '../../syntax/line';
import { addingAbove } from '../edits';
import type { Rule } from '../rule';

export const outsideSection: Rule = {
  id: 'outside-section',
  severity: 'error',
  explanation: 'systemd ignores everything before the first section header. Drop-ins need their headers too.',
  checkUnit({ file }, report) {
    for (const entry of file.entries) {
      const { line } = entry;
      // A placeholder may well hold the header.
      if (entry.section !== undefined || (entry.isOpaque && line.kind !== 'control')) return;
      const text = entry.textOf(line.span);
      const markedComment = line.raw.startsWith(BYTE_ORDER_MARK) && /^[#;]/.test(text);
      if (text.startsWith('[')) return;
      if ((line.kind !== 'assignment' && line.kind !== 'malformed') || markedComment) continue;
      const home = sectionsOf(file.context.type).find((section) => sectionsWith(line.name).includes(section));
      report({
        entry,
        span: line.kind === 'assignment' ? line.nameSpan : line.span,
        message: `systemd ignores this line: it stands before any section.${home ? ` Put [${home}] above it.` : ''}`,
        fixes: home ? [addingAbove(entry, `[${home}]`)] : [],
      });
    }
  },
};
