import { expect, test } from 'vitest';
import { at, eventually, rangeOf, startServer, unitsmith } from '../support/server';

const SERVICE = '[Service]\nExecStart=/bin/a\nRestart=alway\n';

test('diagnostics are pushed, follow edits of both kinds, and go when the file closes', async () => {
  const server = await startServer();
  await server.open('a.service', SERVICE);
  await eventually(() =>
    expect(server.diagnostics('a.service')).toMatchObject([{ code: 'invalid-value', severity: 1, range: rangeOf(2, 8, 13) }]),
  );
  await server.change('a.service', { range: rangeOf(2, 13, 13), text: 's' });
  await eventually(() => expect(server.codes('a.service')).toEqual([]));
  await server.change('a.service', { text: SERVICE });
  await eventually(() => expect(server.codes('a.service')).toEqual(['invalid-value']));
  await server.close('a.service');
  await eventually(() => expect(server.codes('a.service')).toEqual([]));
});

test('a client that pulls gets no pushes', async () => {
  const server = await startServer({ capabilities: { textDocument: { diagnostic: {} } } });
  await server.open('a.service', SERVICE);
  expect((await server.ask('diagnostic', 'a.service')).items).toHaveLength(1);
  await server.ask('hover', 'a.service', at(0, 1));
  expect(server.diagnostics('a.service')).toBeUndefined();
});

test('an untitled buffer gets its type from its sections', async () => {
  const server = await startServer();
  await server.open('untitled:Untitled-1', '[Timer]\nOnBootSec=1\n[Service]\n');
  await eventually(() => expect(server.codes('untitled:Untitled-1')).toEqual(['foreign-section']));
});

test.each([
  ['initializationOptions', { options: { systemdVersion: 247 } }],
  ['the configuration', { capabilities: { workspace: { configuration: true } }, configuration: { systemdVersion: 247 } }],
])('the target version comes from %s, and follows changes', async (_, start) => {
  const server = await startServer(start);
  await server.open('a.target', '[Unit]\nUpholds=b.service\n');
  await eventually(() => expect(server.codes('a.target')).toEqual(['needs-newer-systemd']));
  await server.notify('workspace/didChangeConfiguration', { settings: { unitsmith: { systemdVersion: 252 } } });
  await eventually(() => expect(server.codes('a.target')).toEqual([]));
});

test('a wrong setting is named', async () => {
  const server = await startServer({ options: { systemdVersion: 'new' } });
  await eventually(() => expect(JSON.stringify(server.heard)).toContain('systemdVersion must be'));
});

test('an instance is set by command, or picked from a message', async () => {
  const server = await startServer({ answer: (method, params) => params?.actions?.at(-1) ?? null });
  const uri = server.uriOf('a@.target');
  await server.open(uri, '[Unit]\nDescription=On %I\n[Install]\nDefaultInstance=one\n');
  await server.command('unitsmith.setInstance', uri, 'a-b');
  expect((await server.ask('unitsmith/show', uri)).text).toMatch(/^# a@a-b\.target\n[^]*On a\/b/);
  await expect(server.command('unitsmith.setInstance', uri, 'a b')).rejects.toThrow('cannot contain a space');
  await server.command('unitsmith.pickInstance', uri);
  expect(await server.ask('unitsmith/instances', uri)).toMatchObject({ current: 'one', chosen: true });
});

test('the server ends when its editor is gone', () => {
  expect(unitsmith('.', ['lsp', '--stdio'], { input: '', timeout: 30_000 })).toMatchObject({ status: 1, stdout: '', stderr: '' });
});
