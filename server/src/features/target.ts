import { DISTRIBUTIONS } from '../schema/versions';
import type { View } from '../units/workspace';

export interface Target {
  version: number;
  /** `project` is a .unitsmith.json, `setting` the editor's. With "auto" it is `installed` or `newest`. */
  source: View['versionSource'];
  /** The releases that well-known distributions ship, newest first. */
  releases: { version: number; distributions: string }[];
}

export function target({ file, versionSource }: View): Target {
  const releases = Object.entries(DISTRIBUTIONS)
    .map(([version, distributions]) => ({ version: Number(version), distributions }))
    .reverse();
  return { version: file.context.version, source: versionSource, releases };
}
