// Bundles the command line, the server and the extension into dist/, with the WASM files that they load.
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'esbuild';
import './generate-grammar.mjs';
import { recordCodeCache } from './code-cache.mjs';
import { thirdPartyNotices } from './notices.mjs';

const require = createRequire(import.meta.url);
const entryPoints = {
  cli: 'server/src/cli/launcher.ts',
  'cli-bundle': 'server/src/cli/main.ts',
  extension: 'client/src/extension.ts',
  'picture-view': 'client/src/picture/view/main.ts',
  server: 'server/src/lsp/main.ts',
};
const wasmPackages = ['web-tree-sitter', 'tree-sitter-python'];

await mkdir('dist', { recursive: true });
const { metafile } = await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  // A script that is run from a code cache can only `require`.
  supported: { 'dynamic-import': false },
  // The CommonJS entry of jsonc-parser loads its parts in a way that a bundle cannot follow.
  mainFields: ['module', 'main'],
  // Names are kept, so that a logged failure can be read without the source map.
  minifyWhitespace: true,
  minifySyntax: true,
  sourcemap: true,
  metafile: true,
  logLevel: 'warning',
});

const wasmFiles = wasmPackages.map((name) => require.resolve(`${name}/${name}.wasm`));
await Promise.all(wasmFiles.map((path) => copyFile(path, `dist/${basename(path)}`)));
await writeFile('dist/third-party-notices.txt', thirdPartyNotices([...Object.keys(metafile.inputs), ...wasmFiles]));
recordCodeCache();
