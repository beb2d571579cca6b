import { accessSync, constants, statSync } from 'node:fs';
import { join } from 'node:path';
import { corePath, disk, readBytes, reasonOf } from '../host/files';
import { UnitFile } from '../units/unit-file';
import type { UnitIndex } from '../units/unit-index';
import { walk } from '../units/walk';
import { UsageError } from './usage';

/** The unit files in a folder and below it. A file that is named outright counts whatever its name. */
export function unitFilesAt(path: string, index: UnitIndex): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    accessSync(path, constants.R_OK);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}.`);
  }
  const folder = corePath(path);
  index.addRoot(folder);
  return [...walk(disk, folder)].flatMap((entry) => (entry && !entry.isLink ? join(path, entry.path.slice(folder.length)) : []));
}

export function readUnitFile(path: string): UnitFile {
  try {
    return new UnitFile(corePath(path), readBytes(path).toString('utf8'));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}.`);
  }
}
