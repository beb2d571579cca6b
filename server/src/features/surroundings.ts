import type { Manual } from '../manual/manual';

/** What features need from the front end, beside the file. */
export interface Surroundings {
  /** The man pages that fit a target version best. */
  manual(version: number): Manual;
  uriOf(path: string): string;
  /** Empty if it cannot be read. */
  listFolder(path: string): readonly { readonly name: string; readonly isFolder: boolean }[];
}
