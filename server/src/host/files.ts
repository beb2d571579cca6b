import { closeSync, constants, fstatSync, openSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { FileSystem } from '../units/file-system';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
  ENXIO: 'it is not a regular file',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export const reasonOf = (error: unknown): string => REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

/** The core's name for a file. */
export const corePath = (path: string): string => resolve(path).split(sep).join('/');

/** Throws an error for `reasonOf`. Never blocks, not even on a FIFO. */
export function readBytes(path: string): Buffer {
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > MAX_FILE_BYTES) throw new Error('it is larger than 4 MiB');
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function orNothing<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

export const disk: FileSystem = {
  read: (path) => orNothing(() => readBytes(path).toString('utf8')),
  list: (folder) =>
    orNothing(() => readdirSync(folder, { withFileTypes: true }))?.map((entry) => ({
      name: entry.name,
      isFolder: entry.isDirectory(),
      isLink: entry.isSymbolicLink(),
    })) ?? [],
  linkTarget: (path) => orNothing(() => readlinkSync(path)),
};
