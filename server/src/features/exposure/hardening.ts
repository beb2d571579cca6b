import type { TextEdit } from 'vscode-languageserver-types';
import facts from '../../../../schemas/exposure.json';
import { addToSection, replace } from '../../rules/edits';
import { Analysis, type Entry } from '../../units/analysis';
import { UnitFile } from '../../units/unit-file';
import type { View } from '../../units/workspace';
import { exposure, rawExposure } from './score';

export interface Hardening {
  score: number;
  /** The greatest gain first. */
  steps: { line: string; gain: number; risk: string }[];
}

const linesOf = ({ unit }: View): Entry[] => unit.files.flatMap(({ entries }) => entries);

/** Undefined for anything but a system service whose unit file is at hand. */
export function exposureOf(view: View): number | undefined {
  const { type, scope } = view.unit.context;
  return type === 'service' && scope === 'system' && view.unit.hasUnitFile ? exposure(linesOf(view)) : undefined;
}

const entryFor = (view: View, line: string): Entry | undefined =>
  new Analysis(new UnitFile(view.file.path, `[Service]\n${line}`), view.file.context).entries[1];

export function hardening(view: View): Hardening | undefined {
  const score = exposureOf(view);
  if (score === undefined) return undefined;
  const entries = linesOf(view);
  const before = rawExposure(entries);
  const steps = Object.entries(facts.steps).flatMap(([line, risk]) => {
    const entry = entryFor(view, line);
    // Adding to a list that the author already wrote would change its meaning.
    if (!entry?.reading?.accepted || (entry.directive?.accumulates && view.unit.has(entry.line.name))) return [];
    return { line, risk, gain: Math.round((before - rawExposure([...entries, entry])) * 100) / 100 };
  });
  return { score, steps: steps.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain) };
}

/** A setting that the file already has is changed in place. Lines that are not among the steps are left out. */
export function hardeningEdits(view: View, chosen: readonly unknown[]): TextEdit[] {
  const lines = (hardening(view)?.steps ?? []).map(({ line }) => line).filter((line) => chosen.includes(line));
  const existing = (line: string): Entry | undefined =>
    view.unit.entries(line.split('=')[0] ?? '').findLast(({ file }) => file === view.file);
  const added = lines.filter((line) => !existing(line));
  const changed = lines.flatMap((line) => [existing(line) ?? []].flat().map((entry) => replace(entry, entry.line.span, line)));
  return added.length > 0 ? [...changed, addToSection(view.file, 'Service', ...added)] : changed;
}
