import { format as editsFor } from '../features/format';
import { printable } from '../names/wording';
import { applyEdits } from '../rules/apply';
import { parseArguments } from './arguments';
import { Run } from './run';
import { EXIT } from './usage';

export function format(args: string[]): number {
  const { values, positionals } = parseArguments(args, { check: { type: 'boolean' } });
  const run = new Run({});
  const untidy = run.each(positionals, (path, { file }) => {
    const edits = editsFor(file);
    if (edits.length === 0) return false;
    if (!values.check) file.source.tree = applyEdits(file.tree, edits);
    if (values.check || run.save(path, file.source)) process.stdout.write(`${values.check ? 'Would format' : 'Formatted'} ${printable(path)}\n`);
    return true;
  });
  return run.failed ? EXIT.failed : values.check && untidy.includes(true) ? EXIT.findings : EXIT.clean;
}
