// Installs the packaged extension in a real workbench and photographs each scene. Fails if a scene does not come about.
//   npm run screenshots [-- SCENE…] [-- --out FOLDER]
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { projectRoot } from './npm.mjs';
import { vsixPath } from './vsix.mjs';
import { withWorkbench } from './workbench/browser.mjs';
import { scenes } from './workbench/scenes.mjs';

const FADE_IN_MS = 500;
const settings = {
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.fontFamily': 'DejaVu Sans Mono',
  'files.hotExit': 'off',
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: join(projectRoot, '.vscode-test/screenshots') } },
});
const names = positionals.length > 0 ? positionals : Object.keys(scenes);
const unknown = names.find((name) => !Object.hasOwn(scenes, name));
if (unknown) throw new Error(`There is no scene "${unknown}". The scenes are: ${Object.keys(scenes).join(', ')}.`);

const scratch = mkdtempSync(join(tmpdir(), 'unitsmith-scenes-'));
try {
  await withWorkbench({ vsix: vsixPath, settings }, async (page, server) => {
    page.on('dialog', (dialog) => dialog.accept()); // leaving a page with unsaved edits
    for (const name of names) {
      const folder = join(scratch, name, 'examples');
      const path = join(values.out, `${name}.png`);
      cpSync(join(projectRoot, 'examples'), folder, { recursive: true });
      await page.goto(server.url(folder, { openFile: server.remoteUri(join(folder, scenes[name].file)) }));
      try {
        await scenes[name].act(page);
        await page.waitForTimeout(FADE_IN_MS);
      } finally {
        await page.screenshot({ path });
        console.log(path);
      }
    }
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
