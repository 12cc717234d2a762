// Installs the dependencies unless they are already there, so that `npm start` and `npm test` work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.mjs';

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function isInstalled([name, version]) {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && manifestOf(folder).version === version;
}

if (!Object.entries(manifestOf('.').devDependencies).every(isInstalled)) {
  // No dependency needs its install script, and those of the tree-sitter grammars would want a C compiler.
  // A global install from git, as pre-commit makes, comes here with no dependencies and with its flags still set.
  run('npm', ['ci', '--global=false', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
