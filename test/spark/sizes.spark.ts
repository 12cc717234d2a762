// JOINSIGHT_RECORD=1 also rewrites test/sizes/fixtures. JOINSIGHT_FULL=1 adds Spark 3.5 and a log of 1 GB.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { nodeDataHost } from '../../server/src/host/data-host';
import { uriOf } from '../../server/src/host/paths';
import { parseType } from '../../server/src/plan/data-type';
import { measure } from '../../server/src/sizes/local/measure';
import { GB, KB, MB } from '../../server/src/support/bytes';
import { joinsight, jsonOf, notebookOf } from '../cli/support';
import { assertJobRuns } from '../sizes/support';
import { writeFiles } from '../support/scratch-folder';
import { JOB, NOTEBOOK, PROFILED, runCluster, type ClusterAnswer } from './sizes/cluster';
import { DELTA_RELEASES } from './sizes/delta';
import { eventsIn, recordFixtures } from './sizes/record';

const CLI = path.resolve(__dirname, '../../dist/cli.js');
const RELEASES = [...DELTA_RELEASES.keys()].slice(process.env.JOINSIGHT_FULL ? 0 : -1);

const statistics = () => JSON.parse(readFileSync('joinsight.stats.json', 'utf8'));

async function warnings() {
  const [{ findings }] = (await jsonOf('check', 'etl.ipynb', '--format', 'json')).files;
  return findings.flatMap(({ severity, rule, line }) => (severity === 'warning' ? `${line} ${rule}` : []));
}

for (const release of RELEASES) {
  describe(`sizes from Spark ${release}`, () => {
    const home = process.cwd();
    const modes = release.startsWith('3.') ? ['classic'] : ['classic', 'connect'];
    let folder: string;
    let answer: ClusterAnswer;

    before(async () => {
      folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'joinsight-')));
      process.chdir(folder);
      writeFiles({ 'etl.ipynb': notebookOf(NOTEBOOK), 'profiled.py': PROFILED, 'job.py': JOB });
      const cell = await joinsight('stats', 'script', 'etl.ipynb');
      const profileCell = await joinsight('stats', 'script', 'profiled.py', '--profile', '--frame', 'active');
      answer = runCluster(release, folder, cell.stdout, profileCell.stdout);
      if (process.env.JOINSIGHT_RECORD) await recordFixtures(release, folder, answer);
    });
    afterEach(() => rmSync('joinsight.stats.json', { force: true }));
    after(() => {
      process.chdir(home);
      rmSync(folder, { recursive: true, force: true });
    });

    for (const mode of modes) {
      it(`turn a silent notebook into the right warnings, on ${mode}`, async () => {
        assert.deepEqual(await warnings(), []);
        writeFiles({ 'output.txt': answer.outputs[mode] });
        const { code, stderr } = await joinsight('stats', 'import', 'output.txt');
        assert.equal(code, 0);
        assert.match(stderr, /shop\.missing could not be measured: TABLE_OR_VIEW_NOT_FOUND/);
        assert.doesNotMatch(answer.outputs[mode], /hunter2|secret row|^ran$/m);
        assert.deepEqual(await warnings(), ['3 missed-broadcast', '4 shuffle-partitions']);

        const { sources, session } = statistics();
        const { bytes, rows } = answer.figures['data/users'];
        assert.equal(sources['shop.orders'].bytes, answer.figures['warehouse/shop.db/orders'].bytes + 60 * GB);
        assert.equal(sources['data/returns'].bytes, answer.figures['data/returns'].bytes);
        assert.deepEqual(sources['data/returns'].partitionBy, ['day']);
        for (const users of [sources['data/users'], sources['shop.users']]) {
          assert.deepEqual(
            [users.bytes, users.rows, users.format, users.partitionBy],
            [bytes, rows, 'delta', ['status']],
          );
        }
        assert.deepEqual(sources['shop.payments'].buckets, { count: 4, columns: ['id'] });
        assert.equal(sources['shop.payments'].rows, 1000);
        assert.equal(sources['${database}.products'].sparkEstimate, 'unknown');
        assert.deepEqual(sources['${database}.products'].partitionBy, ['shelf']);
        assert.deepEqual([session.sparkVersion, session.settings['spark.sql.shuffle.partitions']], [release, '20']);
      });

      it(`include keys and filtered frames when profiled, on ${mode}`, async () => {
        writeFiles({ 'output.txt': answer.profiles[mode] });
        const { stdout } = await joinsight('stats', 'import', 'output.txt');
        const { sources } = statistics();
        assert.deepEqual(sources['shop.orders'].columns.product_id, { type: 'int', distinct: 400, topShare: 0.601 });
        assert.equal(sources['shop.products'].columns.shelf.distinct, 2);
        assert.deepEqual([sources['data/notes'].rows, sources['data/notes'].columns.id.distinct], [100, 100]);
        assert.match(stdout, /size=150B rows=10" above the line that makes active/);
      });
    }

    it('are the same when read from local Parquet and Delta', async () => {
      for (const [path, { bytes, rows, columns }] of Object.entries(answer.figures)) {
        const { facts } = (await measure(nodeDataHost, [{ path, bases: [uriOf('.')] }], undefined))!;
        assert.deepEqual([facts.bytes, facts.rows], [bytes, rows], path);
        // A partition's type is inferred from the names of its folders.
        const types = columns.map(([name, type]) => [name, name === 'day' ? undefined : parseType(type)]);
        assert.deepEqual(
          facts.columns?.map(({ name, type }) => [name, type]),
          types,
        );
      }
    });

    it("come from the event log with Spark's own shuffle bytes and the hot key", async () => {
      assert.equal((await joinsight('stats', 'import', 'logs')).code, 0);
      await assertJobRuns(readFileSync('joinsight.stats.json', 'utf8'), answer);
    });

    it('come from a long log in under 300 MB of memory', async () => {
      const size = process.env.JOINSIGHT_FULL ? GB : 100 * MB;
      const events = (await eventsIn(folder)).map((event) => `${JSON.stringify(event)}\n`).join('');
      const ids =
        /(?<="(?:executionId|Stage ID|accumulatorId|ID)":|"spark\.sql\.execution\.id":"|"Stage IDs":\[(?:\d+,)*|"accumUpdates":\[(?:\[\d+,\d+\],)*\[)\d+/g;
      for (let round = 1; round === 1 || statSync('long').size < size; round++) {
        appendFileSync(
          'long',
          events.replace(ids, (id) => String(round * 1e6 + Number(id))),
        );
      }
      writeFiles({ 'peak.cjs': "process.on('exit', () => console.log(process.resourceUsage().maxRSS));" });
      const { stdout } = spawnSync(process.execPath, ['-r', './peak.cjs', CLI, 'stats', 'import', 'long'], {
        encoding: 'utf8',
      });
      const peak = Number(/^\d+$/m.exec(stdout)?.[0]) * KB;
      console.log(`      ${Math.round(statSync('long').size / MB)} MB of log took ${Math.round(peak / MB)} MB`);
      assert.match(stdout, /the last run of 4 joins/);
      assert.ok(peak < 300 * MB);
    });
  });
}
