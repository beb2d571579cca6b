import { printable } from '../names/wording';
import { applyEdits } from '../rules/apply';
import { safeEdits } from '../rules/fix-all';
import { runRules } from '../rules/run';
import type { View } from '../units/workspace';
import { parseArguments, VERSION_OPTION } from './arguments';
import { Run } from './run';
import { textReport } from './text-report';
import { EXIT } from './usage';

const OPTIONS = { ...VERSION_OPTION, fix: { type: 'boolean' } } as const;
const MOST_ROUNDS = 10;

/** One fix can uncover another, as when a key that was misspelt turns out to be an old name. */
function fix(path: string, first: View, run: Run): View {
  const { source } = first.file;
  const original = source.tree;
  let view = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const edits = safeEdits(runRules(view, run.complain));
    if (edits.length === 0) break;
    source.tree = applyEdits(source.tree, edits);
    view = run.workspace.view(source) ?? view;
  }
  if (source.tree === original) return view;
  if (run.save(path, source)) process.stderr.write(`Fixed ${printable(path)}\n`);
  else source.tree = original;
  return run.workspace.view(source) ?? view;
}

export function check(args: string[]): number {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const run = new Run(values);
  const checked = run.each(positionals, (path, view) => ({
    path,
    results: runRules(values.fix ? fix(path, view, run) : view, run.complain),
  }));
  process.stdout.write(textReport(checked));
  if (run.failed) return EXIT.failed;
  return checked.some(({ results }) => results.some(({ severity }) => severity === 'error')) ? EXIT.findings : EXIT.clean;
}
