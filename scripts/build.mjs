// Bundles the command line, the server and the extension into dist/, with the WASM files that they load.
import { copyFile, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const entryPoints = {
  cli: 'server/src/cli/main.ts',
};
const wasmPackages = ['web-tree-sitter', 'tree-sitter-python'];

await mkdir('dist', { recursive: true });
await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  // The CommonJS entry of jsonc-parser loads its parts in a way that a bundle cannot follow.
  mainFields: ['module', 'main'],
  sourcemap: true,
  logLevel: 'warning',
});
await Promise.all(wasmPackages.map((name) => copyFile(require.resolve(`${name}/${name}.wasm`), `dist/${name}.wasm`)));
