import assert from 'node:assert/strict';
import { workspace } from 'vscode';
import { createFile } from './editor';

const TYPES = ['service', 'socket', 'timer', 'path', 'mount', 'automount', 'swap', 'target', 'device', 'slice', 'scope'];
const RANDOM = '3fa9c0de12345678';

async function recognised(paths, lines = []) {
  const documents = await Promise.all(paths.map(async (path) => workspace.openTextDocument(await createFile(path, lines))));
  return paths.filter((_, index) => documents[index].languageId === 'systemd');
}

suite('Files', () => {
  for (const [kind, paths] of Object.entries({
    units: TYPES.map((type) => `a.${type}`),
    'templates and instances': ['a@.service', 'a@b.service'],
    'drop-ins': [...TYPES.flatMap((type) => [`a.${type}.d/b.conf`, `${type}.d/b.conf`]), 'a-.service.d/b.conf'],
    'the temporary files of systemctl edit': [
      `a.service.d/.#override.conf${RANDOM}`,
      `service.d/.#override.conf${RANDOM}`,
      ...TYPES.map((type) => `.#a.${type}${RANDOM}`),
    ],
  })) {
    test(`recognises ${kind}`, async () => assert.deepEqual(await recognised(paths), paths));
  }

  test('recognises a nameless unit by its first line', async () => {
    assert.deepEqual(await recognised(['notes'], ['[Unit]']), ['notes']);
  });

  test('leaves other files alone', async () => {
    const others = ['a.conf', 'conf.d/a.conf', 'myservice.d/a.conf', 'a.service.d/README', 'a.service.ts', 'notes'];
    assert.deepEqual(await recognised(others, ['[General]']), []);
  });
});
