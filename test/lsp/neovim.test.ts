import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';
import { FILES, JOB } from './support/project';

const SCRIPT = resolve('test/lsp/support/neovim.lua');
const JOINSIGHT = resolve('dist/cli.js');
const NEOVIM_ERROR = 1;

describe('Neovim, where it is installed', () => {
  inScratchFolder();

  it('gets diagnostics under its own settings, and a hover', function () {
    if (spawnSync('nvim', ['--version']).error) this.skip();
    writeFiles({ ...FILES, 'job.py': JOB });
    const home = process.cwd();
    const env = { ...process.env, NODE: process.execPath, JOINSIGHT, XDG_CACHE_HOME: home, XDG_STATE_HOME: home };
    const args = ['--headless', '--clean', '-n', 'job.py', '-S', SCRIPT, '-c', 'qall!'];
    const { diagnostics, hover } = JSON.parse(execFileSync('nvim', args, { env, encoding: 'utf8', stdio: 'pipe' }));
    const [{ code, severity, lnum, col }] = diagnostics;
    assert.deepEqual([code, severity, lnum, col], ['missed-broadcast', NEOVIM_ERROR, 3, 12]);
    assert.match(hover.contents.value, /^\*\*Sort-merge join\*\*/);
  });
});
