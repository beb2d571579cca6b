import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { commands } from 'vscode';

/** The editor calls this. Every `*.test.ts` beside this file is part of the suite. */
export async function run() {
  const { default: Mocha } = await import('mocha');
  const mocha = new Mocha({
    ui: 'tdd',
    timeout: 60_000,
    color: false,
    failZero: true,
    rootHooks: { afterEach: () => commands.executeCommand('workbench.action.closeAllEditors') },
  });
  for (const file of readdirSync(__dirname).filter((name) => /\.(test|live)\.js$/.test(name))) {
    mocha.addFile(join(__dirname, file));
  }
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error(`${failures} failed.`);
}
