import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { at, eventually, folderWith, startServer } from '../support/server';

const UNIT = '[Unit]\nAfter=basic.target\n[Service]\nExecStart=/no/such/program\nEnvironmentFile=/no/such/file\n';

test.runIf(process.platform === 'linux').each(['absent', 'hung', 'babbling'])(
  'with a bus that is %s, the rest works and nothing pops up',
  async (kind) => {
    const home = folderWith();
    if (kind !== 'absent') {
      const bus = createServer((socket) =>
        socket.on('error', () => undefined).write(kind === 'hung' ? '' : 'what?\r\n\0\0\0'),
      ).listen(join(home, 'bus'));
      onTestFinished(() => void bus.close());
    }
    const server = await startServer({
      root: home,
      env: { XDG_CONFIG_HOME: home, DBUS_SESSION_BUS_ADDRESS: `unix:path=${home}/bus` },
    });
    const path = 'systemd/user/a.service';
    await server.open(path, UNIT);
    expect(await server.ask('codeLens', path)).toEqual([]);
    expect((await server.ask('hover', path, at(0, 1))).contents.value).toContain('[Unit]');
    await server.ask('hover', path, at(1, 8));
    await eventually(() => expect(server.codes(path)).toEqual(['missing-on-machine', 'missing-on-machine']));
    expect(server.heard.filter(({ method }) => method.startsWith('window/show'))).toEqual([]);
    expect((await server.command('unitsmith.start', server.uriOf(path))).message).toContain('cannot be reached');
  },
);
