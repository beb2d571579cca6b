import { isTooLong } from '../syntax/line';
import type { Entry } from '../units/analysis';
import type { View } from '../units/workspace';
import { RULES } from './all';
import type { Finding, Rule, Severity } from './rule';
import { lineTooLong } from './structure/line-too-long';
import { isUnreadable, unreadableFile } from './structure/unreadable-file';
import { suppressions } from './suppression';

export interface Result extends Finding {
  readonly rule: Rule;
  readonly severity: Severity;
}

export type FaultLog = (message: string) => void;

/** A rule is cut short after this many findings on one line. More would tell the user nothing. */
const MOST_ON_A_LINE = 100;
const ENOUGH = new Error('enough findings');
const NONE: readonly Result[] = [];
const lineResults = new WeakMap<Entry, readonly Result[]>();

function logFault(rule: Rule | undefined, error: unknown, log: FaultLog): void {
  log(`The rule ${rule?.id} failed: ${error instanceof Error ? error.stack : String(error)}`);
}

/** Runs each rule's check of the line, or without one, of the unit. A rule that throws is logged, and the others go on. */
function check(rules: readonly Rule[], view: View, entry: Entry | undefined, log: FaultLog): Result[] {
  const results: Result[] = [];
  let rule: Rule;
  const report = (finding: Finding): void => {
    results.push({ ...finding, rule, severity: finding.severity ?? rule.severity });
    if (entry && results.length >= MOST_ON_A_LINE && results.at(-MOST_ON_A_LINE)?.rule === rule) throw ENOUGH;
  };
  for (rule of rules) {
    try {
      if (entry) rule.checkLine?.(entry, report);
      else rule.checkUnit?.(view, report);
    } catch (error) {
      if (error !== ENOUGH) logFault(rule, error, log);
    }
  }
  return results;
}

function checkLine(entry: Entry, rules: readonly Rule[], view: View, log: FaultLog): readonly Result[] {
  const isSkipped = entry.line.kind === 'blank' || entry.line.kind === 'control' || entry.isOpaque;
  const results = isSkipped ? NONE : check(isTooLong(entry.line) ? [lineTooLong] : rules, view, entry, log);
  const kept = results.length > 0 ? results : NONE;
  lineResults.set(entry, kept);
  return kept;
}

function reconsidered(result: Result, view: View, log: FaultLog): Result | undefined {
  try {
    const answer = result.when?.(view) ?? true;
    if (typeof answer === 'boolean') return answer ? result : undefined;
    return { ...result, ...answer, severity: answer.severity ?? result.severity };
  } catch (error) {
    logFault(result.rule, error, log);
    return undefined;
  }
}

/** All findings in the view's file, in the order of its text, less those that comments or settings silence. */
export function runRules(view: View, log: FaultLog, rules = RULES): Result[] {
  const { file, settings } = view;
  const isReadable = !isUnreadable(file);
  const found: Result[] = [];
  for (const entry of isReadable ? file.entries : []) {
    const known = lineResults.get(entry) ?? checkLine(entry, rules, view, log);
    if (known === NONE) continue;
    for (const result of known) {
      const current = reconsidered(result, view, log);
      if (current) found.push(current);
    }
  }
  for (const result of check(isReadable ? rules : [unreadableFile], view, undefined, log)) {
    if (result.entry.file === file) found.push(result);
  }
  if (found.length === 0) return found;

  const isSuppressed = suppressions(file);
  const kept = found.flatMap((result) => {
    const severity = settings.rules[result.rule.id] ?? result.severity;
    if (severity === 'off' || isSuppressed(result.entry, result.rule.id)) return [];
    return severity === result.severity ? result : { ...result, severity };
  });
  return kept.sort((a, b) => a.entry.index - b.entry.index || a.span.start - b.span.start);
}
