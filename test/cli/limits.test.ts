import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { resolve } from 'node:path';
import { MB } from '../../server/src/support/bytes';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';

const CLI = resolve('dist/cli.js');
const JOIN = 'spark.table("a").join(spark.table("b"), "id").show()\n';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

/** Explains a file in a process with a small heap. The timeout only ends one that would never finish. */
function explain(path: string) {
  const args = ['--max-old-space-size=128', CLI, 'explain', '--format', 'json', '--platform', 'spark', path];
  const options = { encoding: 'utf8', timeout: 50_000, maxBuffer: 64 * MB } as const;
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, options);
  assert.equal(signal, null, stderr);
  return { status, said: stdout + stderr };
}

const PAST_A_LIMIT: [what: string, path: string, content: () => string, message: RegExp][] = [
  ['a script', 'a.py', () => JOIN.repeat((17 * MB) / JOIN.length), /over Joinsight's limit of 16 MB/],
  ['a bundle', 'databricks.yml', () => `bundle:\n${lines(300_000, (i) => `  k${i}: v`)}`, /limit of 2 MB/],
  ['nested JSON', 'a.ipynb', () => `{"cells": [], "metadata": ${'['.repeat(100_000)}`, /more than 500 levels deep/],
  ['nested SQL', 'a.sql', () => `${'SELECT * FROM ('.repeat(2000)}t${')'.repeat(2000)}`, /nested too deeply/],
  ['nested Python', 'a.py', () => `${JOIN}x = ${'f('.repeat(20_000)}${')'.repeat(20_000)}`, /nested too deeply/],
  [
    'nested calls',
    'a.py',
    () => `${JOIN}${lines(100, (i) => `def f${i}(): f${i + 1}()`)}f0()`,
    /calls are nested more than 24 deep/,
  ],
  [
    'calls that double at each level',
    'a.py',
    () => `${JOIN}${lines(22, (i) => `def f${i}(): f${i + 1}(); f${i + 1}()`)}f0()`,
    /it is made more than 200 times/,
  ],
];

describe('under a cap on memory', () => {
  inScratchFolder();

  for (const [what, path, content, message] of PAST_A_LIMIT) {
    it(`says that it stops at ${what} past the limit`, () => {
      writeFiles({ [path]: content() });
      assert.match(explain(path).said, message);
    });
  }

  it('refuses a huge file without reading it', () => {
    writeFiles({ 'a.py': JOIN });
    truncateSync('a.py', 300 * MB);
    const { status, said } = explain('a.py');
    assert.equal(status, 2);
    assert.match(said, /The file is 300 MB, over the limit of 256 MB/);
  });

  const ORDINARY = {
    'a string that doubles': `s = "x"\n${lines(60, () => 's = s + s')}${JOIN}`,
    'a frame that doubles': `df = spark.table("a")\n${lines(60, () => 'df = df.union(df)')}df.show()\n${JOIN}`,
    'nested loops': `${lines(12, (i) => `${' '.repeat(i)}for i in range(60):`)}${' '.repeat(12)}${JOIN}`,
  };
  for (const [what, code] of Object.entries(ORDINARY)) {
    it(`still finds the join beside ${what}`, () => {
      writeFiles({ 'a.py': code });
      assert.match(explain('a.py').said, /"strategy"/);
    });
  }

  it('reads a notebook with 50 MB of outputs', () => {
    const outputs = [{ output_type: 'stream', name: 'stdout', text: Array(5000).fill(`${'x'.repeat(100)}\n`) }];
    const cells = Array(100).fill({ cell_type: 'code', metadata: {}, source: JOIN, outputs });
    writeFiles({ 'a.ipynb': { nbformat: 4, metadata: {}, cells } });
    const { status, said } = explain('a.ipynb');
    assert.equal(status, 0);
    assert.equal(JSON.parse(said).files[0].joins.length, 100);
  });
});
