// These tests change units, so they refuse to run anywhere but inside scripts/private-manager.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

if (!process.env.PRIVATE_MANAGER) throw new Error('Run these tests with `npm run test:live`.');

export const UNITS = join(process.env.XDG_CONFIG_HOME, 'systemd/user');

export const systemctl = (...args) => spawnSync('systemctl', ['--user', ...args], { encoding: 'utf8' }).stdout.trim();

export function install(name, text) {
  writeFileSync(join(UNITS, name), text);
  return join(UNITS, name);
}
