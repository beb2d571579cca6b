import { printable } from '../names/wording';
import { sectionsOf } from '../schema/sections';
import type { Entry } from '../units/analysis';
import type { View } from '../units/workspace';
import { displayName } from './instances';

export interface ShownUnit {
  name: string;
  text: string;
}

/** The assignments that count, with their specifiers expanded. */
export function showUnit(view: View): ShownUnit {
  const { unit, instance } = view;
  const name = displayName(view);
  const live = new Set([...unit.keys].flatMap((key) => unit.entries(key)));
  const entries = unit.files.flatMap((file) => file.entries.filter((entry) => live.has(entry)));
  const lines = [`# ${name}`];
  if (instance?.source === 'example') lines.push(`# The instance "${instance.name}" is only an example.`);
  for (const section of sectionsOf(unit.context.type)) {
    const own = entries.filter((entry) => entry.section === section);
    if (own.length > 0) lines.push('', `[${section}]`, ...own.map(assignment));
  }
  return { name, text: `${lines.map((line) => line.split('\t').map(printable).join('\t')).join('\n')}\n` };
}

const assignment = (entry: Entry): string => `${entry.line.name}=${entry.expandedText()}`;
