// The yardstick: parses each Python file below the current folder, and does nothing with the trees.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Language, Parser } from 'web-tree-sitter';

await Parser.init();
const grammar = createRequire(import.meta.url).resolve('tree-sitter-python/tree-sitter-python.wasm');
const parser = new Parser().setLanguage(await Language.load(grammar));
for (const path of readdirSync('.', { recursive: true })) {
  if (path.endsWith('.py')) parser.parse(readFileSync(path, 'utf8')).delete();
}
