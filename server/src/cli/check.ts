import { corePath } from '../host/files';
import { printable } from '../names/wording';
import { runRules } from '../rules/run';
import { parseArguments, VERSION_OPTION, workspaceFor } from './arguments';
import { readUnitFile, unitFilesAt } from './inputs';
import { textReport, type CheckedFile } from './text-report';
import { EXIT, UsageError } from './usage';

export function check(args: string[]): number {
  const { values, positionals } = parseArguments(args, VERSION_OPTION);
  const workspace = workspaceFor(values);
  let failed = false;
  const complain = (message: string): void => {
    process.stderr.write(`unitsmith: ${printable(message)}\n`);
    failed = true;
  };
  const attempt = <Item>(work: () => Item[]): Item[] => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      complain(error.message);
      return [];
    }
  };

  const paths = (positionals.length > 0 ? positionals : ['.']).flatMap((path) => attempt(() => unitFilesAt(path, workspace.index)));
  for (const path of paths) workspace.indexAround(corePath(path));
  workspace.index.work();
  const checked = [...new Set(paths)].flatMap((path) => attempt((): CheckedFile[] => {
    const view = workspace.view(readUnitFile(path));
    return view ? [{ path, results: runRules(view, complain) }] : [];
  }));
  process.stdout.write(textReport(checked));
  if (failed) return EXIT.failed;
  return checked.some(({ results }) => results.some(({ severity }) => severity === 'error')) ? EXIT.findings : EXIT.clean;
}
