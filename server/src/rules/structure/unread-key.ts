import { hasSection } from '../../schema/sections';
import type { Entry } from '../../units/analysis';

/** The section of an assignment that systemd looks at and has no directive for. */
export function sectionOfUnreadKey({ line, section, directive, file }: Entry): string | undefined {
  const unread = line.kind === 'assignment' && !directive && !line.name.startsWith('X-');
  return unread && section !== undefined && hasSection(file.context.type, section) ? section : undefined;
}
