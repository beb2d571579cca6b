import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { corePath, readBytes, reasonOf } from '../host/files';
import { identifyFile } from '../names/file-identity';
import { UnitFile } from '../units/unit-file';
import { UsageError } from './usage';

const SKIPPED_FOLDERS = new Set(['.git', 'node_modules']);

/** The unit files in a folder and below it. A file that is named outright counts whatever its name. */
export function unitFilesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap((entry) => {
      const child = join(path, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDERS.has(entry.name) ? [] : unitFilesAt(child);
      return entry.isFile() && identifyFile(corePath(child)).role !== 'unknown' ? [child] : [];
    });
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}.`);
  }
}

export function readUnitFile(path: string): UnitFile {
  try {
    return new UnitFile(corePath(path), readBytes(path).toString('utf8'));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}.`);
  }
}
