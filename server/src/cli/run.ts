import { corePath, reasonOf } from '../host/files';
import { writeAtomically } from '../host/write';
import { printable } from '../names/wording';
import type { UnitFile } from '../units/unit-file';
import type { View, Workspace } from '../units/workspace';
import { workspaceFor } from './arguments';
import { readUnitFile, unitFilesAt } from './inputs';
import { UsageError } from './usage';

/** One run over many files. A file that fails is named, and the others go on. */
export class Run {
  readonly workspace: Workspace;
  failed = false;

  constructor(options: Parameters<typeof workspaceFor>[0]) {
    this.workspace = workspaceFor(options, this.complain);
  }

  readonly complain = (message: string): void => {
    process.stderr.write(`unitsmith: ${printable(message)}\n`);
    this.failed = true;
  };

  /** Calls `work` for each unit file in `given`, with the path as the user would type it. */
  each<Item>(given: readonly string[], work: (path: string, view: View) => Item): Item[] {
    const paths = new Set((given.length > 0 ? given : ['.']).flatMap((path) => this.attempt(() => unitFilesAt(path, this.workspace.index))));
    for (const path of paths) this.workspace.indexAround(corePath(path));
    this.workspace.index.work();
    return [...paths].flatMap((path) => this.attempt(() => {
      const view = this.workspace.view(readUnitFile(path));
      return view ? [work(path, view)] : [];
    }));
  }

  /** Returns whether it worked. */
  save(path: string, file: UnitFile): boolean {
    try {
      writeAtomically(path, file.tree.text);
      return true;
    } catch (error) {
      this.complain(`cannot write ${path}: ${reasonOf(error)}. It is unchanged.`);
      return false;
    }
  }

  private attempt<Item>(work: () => Item[]): Item[] {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.complain(error.message);
      return [];
    }
  }
}
