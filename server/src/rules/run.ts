import type { Entry } from '../units/analysis';
import type { View } from '../units/workspace';
import { RULES } from './all';
import type { Finding, Rule, Severity } from './rule';
import { suppressions } from './suppression';

export interface Result extends Finding {
  readonly rule: Rule;
  readonly severity: Severity;
}

export type FaultLog = (message: string) => void;

const NONE: readonly Result[] = [];
const lineResults = new WeakMap<Entry, readonly Result[]>();

/** A rule that throws is logged, and the others go on. */
function attempt(rule: Rule, results: Result[], log: FaultLog, check: (report: (finding: Finding) => void) => void): void {
  try {
    check((finding) => results.push({ ...finding, rule, severity: finding.severity ?? rule.severity }));
  } catch (error) {
    log(`The rule ${rule.id} failed: ${error instanceof Error ? error.stack : String(error)}`);
  }
}

function checkLine(entry: Entry, rules: readonly Rule[], log: FaultLog): readonly Result[] {
  const results: Result[] = [];
  if (entry.line.kind !== 'blank' && entry.line.kind !== 'control' && !entry.isOpaque) {
    for (const rule of rules) if (rule.checkLine) attempt(rule, results, log, (report) => rule.checkLine?.(entry, report));
  }
  const kept = results.length > 0 ? results : NONE;
  lineResults.set(entry, kept);
  return kept;
}

/** All findings in the view's file, in the order of its text, less those that comments or settings silence. */
export function runRules(view: View, log: FaultLog, rules = RULES): Result[] {
  const results: Result[] = [];
  const confirm = (result: Result): void => attempt(result.rule, results, log, (report) => result.when?.(view) && report(result));
  for (const entry of view.file.entries) {
    const found = lineResults.get(entry) ?? checkLine(entry, rules, log);
    if (found === NONE) continue;
    for (const result of found) {
      if (result.when) confirm(result);
      else results.push(result);
    }
  }
  for (const rule of rules) if (rule.checkUnit) attempt(rule, results, log, (report) => rule.checkUnit?.(view, report));

  const own = results.filter(({ entry }) => entry.file === view.file);
  const isSuppressed = own.length > 0 ? suppressions(view.file) : () => false;
  return own.flatMap((result) => {
    const severity = view.settings.rules[result.rule.id] ?? result.severity;
    return severity === 'off' || isSuppressed(result.entry, result.rule.id) ? [] : severity === result.severity ? result : { ...result, severity };
  }).sort((a, b) => a.entry.index - b.entry.index || a.span.start - b.span.start);
}
