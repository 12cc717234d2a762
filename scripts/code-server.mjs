// Installs code-server, the VS Code workbench that test/vscode drives, under .cache/ and apart from our dependencies.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { findProgram } from './find-program.mjs';
import { run } from './run.mjs';

const OLDEST = '4.100.3';

/** Each release runs on one major version of Node, and cannot start without the native modules listed. */
const RELEASES = new Map([
  [OLDEST, { node: '20', nativeModules: ['@vscode/spdlog', 'native-watchdog'] }],
  ['4.139.1', { node: '24', nativeModules: ['@vscode/spdlog', '@vscode/native-watchdog'] }],
]);

/** Installs a release unless that is done, and returns the command that starts it. */
export function installCodeServer(version = OLDEST) {
  const release = RELEASES.get(version);
  if (!release) throw new Error(`Unknown code-server version ${version}. Choose ${[...RELEASES.keys()].join(' or ')}.`);
  const folder = resolve('.cache/code-server', version);
  const receipt = join(folder, 'installed');
  if (!existsSync(receipt)) {
    install(version, release, folder);
    writeFileSync(receipt, '');
  }
  return [nodeFor(release, folder), join(folder, 'node_modules/code-server/out/node/entry.js')];
}

function install(version, release, folder) {
  const ripgrep = findProgram(['rg'], 'Install ripgrep');
  console.log(`Installing code-server ${version} in ${folder}. This takes a few minutes, once.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');

  const node = nodeFor(release, folder);
  const env = {
    ...process.env,
    PATH: `${dirname(node)}${delimiter}${process.env.PATH}`,
    // Native modules compile against this Node's own headers, so that nothing but npm packages is downloaded.
    npm_config_nodedir: resolve(node, '../..'),
    npm_config_build_from_source: 'true',
  };
  const workbench = join(folder, 'node_modules/code-server/lib/vscode');
  npmInstall(folder, [`code-server@${version}`], env);
  run('npm', ['rebuild', 'argon2'], { cwd: folder, env });
  npmInstall(workbench, [], env);
  npmInstall(join(workbench, 'extensions'), [], env);
  run('npm', ['rebuild', ...release.nativeModules], { cwd: workbench, env });

  link('node_modules', join(workbench, 'node_modules.asar'));
  link(ripgrep, join(workbench, 'node_modules/@vscode/ripgrep/bin/rg'));
}

/** The running Node if it is the release's and has its headers; otherwise one from npm, which always has them. */
function nodeFor(release, folder) {
  const hasHeaders = existsSync(resolve(process.execPath, '../../include/node/node.h'));
  if (hasHeaders && process.versions.node.startsWith(`${release.node}.`)) return process.execPath;
  const name = `node-${process.platform}-${process.arch}`;
  const node = join(folder, 'node_modules', name, 'bin/node');
  if (!existsSync(node)) npmInstall(folder, [`${name}@${release.node}`], process.env);
  return node;
}

function npmInstall(cwd, packages, env) {
  const flags = ['--save-exact', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', ['install', ...flags, ...packages], { cwd, env });
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(target, path);
}
