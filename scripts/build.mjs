// Bundles the program and the extension into dist/.
import { chmodSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const common = {
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  minify: true,
  logLevel: 'warning',
  supported: { 'dynamic-import': false },
};

/** Leaves `import('./NAME')` to a bundle of its own, so that start-up does not even read it. */
const apart = (name) => ({
  name,
  setup: (bundler) => bundler.onResolve({ filter: new RegExp(`^\\./${name}$`) }, ({ kind }) => (kind === 'dynamic-import' ? { path: `./${name}.js`, external: true } : undefined)),
});

await Promise.all([
  build({ ...common, entryPoints: ['server/src/cli/main.ts'], outfile: 'dist/unitsmith.js', banner: { js: '#!/usr/bin/env node' }, plugins: [apart('bus')] }),
  build({ ...common, entryPoints: ['server/src/host/live/bus.ts'], outfile: 'dist/bus.js' }),
  build({ ...common, entryPoints: ['client/src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'], plugins: [apart('graph-page')] }),
  build({ ...common, entryPoints: ['client/src/graph-page.ts'], outfile: 'dist/graph-page.js' }),
]);
chmodSync(new URL('../dist/unitsmith.js', import.meta.url), 0o755);
