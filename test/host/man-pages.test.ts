import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { installedPages, pagesUnder } from '../../server/src/host/man-pages';

const root = mkdtempSync(join(tmpdir(), 'unitsmith-man-'));
afterAll(() => rmSync(root, { recursive: true }));

for (const [file, content] of Object.entries({
  'a/man5/plain.5': 'plain tea',
  'a/man7/packed.7.gz': gzipSync('packed thé'),
  'a/man5/alias.5.gz': gzipSync('.\\" moved\n.so man7/packed.7\n'),
  'a/man5/sibling.5': '.so plain.5\n',
  'a/man5/loop.5': '.so man5/loop.5\n',
  'a/man5/damaged.5.gz': 'not gzip',
  'a/man5/folder.5/file': '',
  'b/man5/plain.5': 'shadowed',
  'b/man5/damaged.5': 'sound',
})) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), content);
}

test.each([
  ['plain', 5, 'plain tea'],
  ['packed', 7, 'packed thé'],
  ['alias', 5, 'packed thé'],
  ['sibling', 5, 'plain tea'],
  ['plain', 7, undefined],
  ['loop', 5, undefined],
  ['damaged', 5, undefined],
  ['folder', 5, undefined],
])('reading %s(%i)', (page, section, roff) => {
  expect(pagesUnder(join(root, 'a')).read(page, section)).toBe(roff);
});

test('the first folder on MANPATH with a sound page wins', () => {
  const pages = installedPages(['', join(root, 'absent'), join(root, 'a'), join(root, 'b')].join(delimiter));
  expect(pages.read('plain', 5)).toBe('plain tea');
  expect(pages.read('damaged', 5)).toBe('sound');
});
