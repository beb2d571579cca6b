import { expect, test } from 'vitest';
import { at, eventually, folderWith, rangeOf, startServer } from '../support/server';

test.each([['utf-16', 17], ['utf-8', 21], ['utf-32', 16]])('a %s client gets and gives its own columns', async (encoding, column) => {
  const server = await startServer({ capabilities: { general: { positionEncodings: [encoding] } } });
  expect(server.capabilities.positionEncoding).toBe(encoding);
  await server.open('a.target', '\uFEFF[Unit]\r\nDescription=é😀ü %z');
  const range = rangeOf(1, column, column + 2);
  await eventually(() => expect(server.diagnostics('a.target')).toMatchObject([{ range }]));
  const [fix] = await server.ask('codeAction', 'a.target', { range, context: { diagnostics: [] } });
  expect(Object.values(fix.edit.changes)).toMatchObject([[{ range }]]);
  await server.change('a.target', { range, text: '%n' });
  expect((await server.ask('hover', 'a.target', at(1, column))).range).toEqual(range);
});

test.each([
  'file:///c%3A/My%20Units/a%5Cx2db%40.target', 'file:///C:/Units/a%5Cx2db@.target', 'file://server/share/a%5Cx2db@.target', 'vscode-vfs://host/repo/a%5Cx2db@.target',
])('%s works', async (uri) => {
  const server = await startServer();
  await server.open(uri, '[Unit]\nDescription=%P\nWnats=\n');
  await eventually(() => expect(server.codes(uri)).toEqual(['unknown-key']));
  expect((await server.ask('unitsmith/show', uri)).text).toContain('Description=a-b');
});

test('a file stored as UTF-16 gets one message, though the editor shows its text', async () => {
  const text = '[Unit]\nWnats=\n';
  const server = await startServer({ root: folderWith({ 'a.target': Buffer.from(`\uFEFF${text}`, 'utf16le') }) });
  await server.open('a.target', text);
  await eventually(() => expect(server.diagnostics('a.target')).toMatchObject([{ message: expect.stringContaining('UTF-16') }]));
});

test.each([['binary', 'a\0\0b'], ['larger than 4 MiB', 'a\n'.repeat(2 ** 21 + 1)]])('a text that is %s gets one message', async (reason, text) => {
  const server = await startServer();
  await server.open('a.target', text);
  await eventually(() => expect(server.diagnostics('a.target')).toMatchObject([{ message: expect.stringContaining(reason) }]));
  expect(await server.ask('formatting', 'a.target')).toEqual([]);
});

test('memory stays flat over 100,000 edits', async () => {
  const server = await startServer({ env: { NODE_OPTIONS: '--max-old-space-size=40' } });
  await server.open('a@.service', '[Unit]\nAfter=b.service\n[Service]\nExecStart=/bin/a\n');
  for (let edit = 0; edit < 100_000; edit++) {
    // Each edit brings a new name, so that any cache without a bound would grow until the small heap is full.
    void server.change('a@.service', { range: rangeOf(1, 0, 99), text: `After=b${edit}@%i.service` });
    if (edit % 20 === 0) await server.ask('diagnostic', 'a@.service');
  }
  expect((await server.ask('unitsmith/show', 'a@.service')).text).toContain('b99999@');
}, 300_000);
