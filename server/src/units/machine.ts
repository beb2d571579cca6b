import type { Scope } from '../names/specifiers';

/** What the core may know of the machine it runs on. It counts only for files in that machine's own unit folders. */
export interface Machine {
  installedVersion(): number | undefined;
  /** The manager's load path, the folder that wins first. */
  unitFolders(scope: Scope): readonly string[];
}
