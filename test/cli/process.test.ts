import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createMessageConnection } from 'vscode-languageserver/node';
import { bin } from '../../package.json';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';
import { FIXED_JOB, JOB, PROJECT } from './support';

const CLI = join(__dirname, '../..', bin.joinsight);
const env = { ...process.env, FORCE_COLOR: '' };
const run = (...commandLine: string[]) => spawnSync(process.execPath, [CLI, ...commandLine], { encoding: 'utf8', env });

describe('the built command line', () => {
  inScratchFolder();
  beforeEach(() => writeFiles({ ...PROJECT, 'job.py': JOB }));

  it('can be run by a shell', () => assert.match(readFileSync(CLI, 'utf8'), /^#!\/usr\/bin\/env node\n/));

  it('finds, fixes and exits with 1, 0 and 2', () => {
    const { status, stdout, stderr } = run('check');
    assert.match(stdout, /^job\.py:4:13: warning missed-broadcast\n/);
    assert.deepEqual([status, stderr], [1, '']);
    assert.deepEqual([run('check', '--fix').status, readFileSync('job.py', 'utf8')], [0, FIXED_JOB]);
    assert.equal(run('check', 'gone.py').status, 2);
  });

  it('runs with a code cache that V8 rejects', () => {
    cpSync(dirname(CLI), 'copy', { recursive: true, filter: (path) => !path.endsWith('.map') });
    const [cache] = readdirSync('copy').filter((name) => name.endsWith('.cache'));
    writeFileSync(join('copy', cache), 'from another version');
    const { stdout } = spawnSync(process.execPath, ['copy/cli.js', 'check', 'job.py'], { encoding: 'utf8', env });
    assert.equal(stdout, run('check', 'job.py').stdout);
  });

  it('gives all of a long report to a pipe', () => {
    writeFiles({ 'job.py': JOB + 'orders.join(products, "id").show()\n'.repeat(300) });
    assert.equal(JSON.parse(run('explain', '--format', 'json').stdout).files[0].joins.length, 301);
  });

  it('finishes its fixes in silence when the pipe closes', async () => {
    writeFiles({ 'second.py': JOB });
    const child = spawn(process.execPath, [CLI, 'check', '--fix', '--format', 'json'], { env });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    assert.deepEqual([status, stderr.join('')], [0, 'Fixed 2 findings in 2 files.\n']);
    assert.equal(readFileSync('second.py', 'utf8'), FIXED_JOB);
  });

  it('serves an editor with lsp --stdio', async () => {
    const child = spawn(process.execPath, [CLI, 'lsp', '--stdio', `--clientProcessId=${process.pid}`]);
    const connection = createMessageConnection(child.stdout, child.stdin);
    try {
      connection.listen();
      const { serverInfo } = await connection.sendRequest<{ serverInfo: { name: string } }>('initialize', {
        processId: null,
        rootUri: null,
        capabilities: {},
      });
      assert.equal(serverInfo.name, 'Joinsight');
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      assert.deepEqual(await once(child, 'exit'), [0, null]);
    } finally {
      connection.dispose();
      child.kill();
    }
  });
});
