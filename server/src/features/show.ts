import { folderOf, relativePath } from '../names/paths';
import { formatUnitName } from '../names/unit-name';
import { printable } from '../names/wording';
import { sectionsOf } from '../schema/sections';
import type { Entry } from '../units/analysis';
import { namedBy } from '../units/dependencies';
import { LINK_FOLDERS } from '../units/finder';
import { homeOf } from '../units/search-path';
import { loadedUnit } from '../units/shadowing';
import type { View } from '../units/workspace';
import { displayName } from './instances';

export interface ShownUnit {
  name: string;
  text: string;
}

/** A continued line keeps its breaks. */
function assignment(entry: Entry): string[] {
  const { name, pieces, valueSpan } = entry.line;
  const breaks = pieces.map(({ offset }) => offset).filter((offset) => offset > valueSpan.start && offset < valueSpan.end);
  const rows = [valueSpan.start, ...breaks].map((start, index) => {
    const next = breaks[index];
    return next === undefined
      ? entry.expandedText({ start, end: valueSpan.end })
      : `${entry.expandedText({ start, end: next - 1 })}\\`;
  });
  return [`${name}=${rows[0]}`, ...rows.slice(1)];
}

/** The assignments that count, with their specifiers expanded. A comment names the origin of the lines below it. */
export function showUnit(view: View): ShownUnit {
  const unit = loadedUnit(view);
  const { plan, files, context } = unit;
  const name = context.name ? formatUnitName(context.name) : displayName(view);
  const { root, onMachine } = view.loader.path;
  const shown = (path: string): string =>
    onMachine
      ? path
      : root !== undefined && path.startsWith(root)
        ? path.slice(root.length)
        : relativePath(homeOf(view.file.path, view.file.source.identity), path);

  const lines = [`# ${name}`];
  if (view.instance?.source === 'example') lines.push(`# The instance "${view.instance.name}" is only an example.`);
  if (plan?.aliases.length) lines.push(`# Aliases: ${plan.aliases.join(' ')}`);
  if (plan?.maskedBy) lines.push(`# Masked by ${shown(plan.maskedBy)}: systemd does not load it.`);
  else if (plan && !unit.hasUnitFile) lines.push('# Its unit file is not at hand. These are its drop-ins.');

  const live = new Set([...unit.keys].flatMap((key) => unit.entries(key)));
  const linked = namedBy(unit, ...Object.values(LINK_FOLDERS)).filter(({ origin }) => origin === 'link');
  const isMerged = files.length > 1 || linked.length > 0 || files[0] !== view.file;
  for (const section of plan?.maskedBy ? [] : sectionsOf(context.type)) {
    const blocks = files.map((file) => ({
      path: file.path,
      rows: file.entries.filter((entry) => live.has(entry) && entry.section === section).flatMap(assignment),
    }));
    const links =
      section === 'Unit'
        ? linked.map((link, index) => ({
            path: `${folderOf(plan?.links[index]?.path ?? '')}/`,
            rows: [`${link.kind}=${link.name}`],
          }))
        : [];
    const filled = [...blocks, ...links].filter(({ rows }) => rows.length > 0);
    if (filled.length > 0) lines.push('', `[${section}]`);
    filled.forEach(({ path, rows }, index) => {
      if (isMerged && path !== filled[index - 1]?.path) lines.push(`# ${shown(path)}`);
      for (const row of rows) lines.push(row);
    });
  }
  return { name, text: `${lines.map((line) => line.split('\t').map(printable).join('\t')).join('\n')}\n` };
}
