import assert from 'node:assert/strict';
import { partitionsFor } from '../../../server/src/planner/partition-count';
import { GB, MB } from '../../../server/src/support/bytes';
import { check, checkFix } from '../../support/check';
import { onCluster, table } from '../../support/tables';

const sized = (a: string, b: string, configuration?: object) => ({
  rule: 'shuffle-partitions',
  sources: { a, b },
  configuration,
});
const large = sized('200GB', '80GB');
const KEY = 'spark.sql.shuffle.partitions';
const set = (key: string, value: string) => `spark.conf.set("${key}", ${value})\n`;
const READS = 'a, b = spark.table("a"), spark.table("b")\n';
const JOIN = 'a.join(b, "id").write.saveAsTable("out")\n';
const MARK = '# ^^^^ warning shuffle-partitions';

describe('shuffle-partitions', () => {
  it('counts a shuffle that a broadcast would only hand on to a repartition', async () => {
    const setup = sized('200GB', '40MB');
    await check(READS + JOIN, setup);
    await check(`${READS}a.join(b, "id").repartition("id").write.saveAsTable("out")\n${MARK}`, setup);
  });

  for (const tuning of [
    'for key, value in load().items(): spark.conf.set(key, value)',
    'spark.conf.set(f"spark.sql.{name()}", 1)',
    'SparkSession.builder.config(map=load()).getOrCreate()',
  ]) {
    it(`doubts the default count after ${tuning}`, async () => {
      const code = `from pyspark.sql import SparkSession\n${tuning}\n${READS}${JOIN}`;
      const [{ fixes }] = await check(`${code}# ^^^^ information shuffle-partitions`, large);
      assert.equal(fixes[0].safe, false);
    });
  }

  it('does not doubt it after a computed key of another kind', () =>
    check(`spark.conf.set(f"fs.azure.account.key.{account()}", secret())\n${READS}${JOIN}${MARK}`, large));

  it('reports oversized partitions and shows its working', async () => {
    const [{ message }] = await check(READS + JOIN + MARK, large);
    assert.match(
      message,
      /about 300 GB \(1.5 × 200 GB on disk\) into 200 partitions, 1.5 GB each.*2,400 would give 128 MB/,
    );
  });

  it('reports fewer partitions than cores on large data', () =>
    check(READS + JOIN + MARK, sized('5GB', '5GB', onCluster({ executors: 50, coresPerExecutor: 8 }))));

  it('reports far too many when coalescing is off', () =>
    check(set('spark.sql.adaptive.enabled', 'False') + set(KEY, '4000') + READS + JOIN + MARK, sized('30MB', '30MB')));

  it('takes the setting in force at the action, not at the join', () =>
    check(`${READS}j = a.join(b, "id")\n${set(KEY, '4000')}j.write.saveAsTable("out")`, large));

  it('leaves a shuffle on too few keys to low-key-cardinality', () =>
    check('spark.table("a").repartition("region").write.saveAsTable("out")', {
      ...large,
      sources: { a: table('200GB', { region: { type: 'string', distinct: 4 } }) },
    }));

  it('is silent when the volume is unknown', () => check(READS + JOIN, { rule: 'shuffle-partitions' }));
  it('is silent when a filter of unknown effect comes first', () =>
    check(READS + JOIN.replace('a.join(b,', 'a.filter("x = 1").join(b.filter("x = 1"),'), large));
  it('is silent on auto on Databricks', () =>
    check(set(KEY, '"auto"') + READS + JOIN, sized('200GB', '80GB', { platform: 'databricks' })));
  it('is silent when AQE will coalesce', () => check(set(KEY, '4000') + READS + JOIN, sized('30MB', '30MB')));
  it('is silent when the count is computed', () => check(set(KEY, 'pick()') + READS + JOIN, large));
  it('is silent on a count that the code gives to repartition', () =>
    check(`${READS}a.repartition(4).write.saveAsTable("out")`, large));
  it('leaves a join that should be a broadcast to missed-broadcast', () => check(READS + JOIN, sized('200GB', '40MB')));

  it('edits the setting in force', () =>
    checkFix('Set shuffle partitions to 2400', set(KEY, '16') + READS + JOIN, set(KEY, '2400') + READS + JOIN, large));

  it('inserts a setting before the query', () =>
    checkFix('Set shuffle partitions to 2400', READS + JOIN, READS + set(KEY, '"2400"') + JOIN, large));

  it('inserts SET in SQL', () =>
    checkFix(
      'Set shuffle partitions to 2400',
      'SELECT * FROM a JOIN b USING (id);',
      `SET ${KEY} = 2400;\nSELECT * FROM a JOIN b USING (id);`,
      {
        ...large,
        file: 'job.sql',
      },
    ));

  for (const [bytes, cores, count] of [
    [50 * MB, undefined, 8],
    [500 * MB, undefined, 20],
    [5 * GB, undefined, 100],
    [50 * GB, undefined, 500],
    [100 * GB, undefined, 800],
    [100 * GB, 96, 864],
    [50 * MB, 96, 20],
    [2048 * GB, undefined, 16384],
  ]) {
    it(`sizes ${bytes} bytes on ${cores} cores as ${count} partitions`, () =>
      assert.equal(partitionsFor(bytes!, { executors: cores, coresPerExecutor: 1 }), count));
  }

  it('still sees the volume after a join to a few columns of a small table', async () => {
    const code = `${READS}c = a.join(b.select("k", "name"), "k")\nc.join(spark.table("d"), "id").write.saveAsTable("out")\n${MARK}`;
    await check(code, { rule: 'shuffle-partitions', sources: { a: '200GB', b: '5MB', d: '3GB' } });
  });

  it('writes no command into the definition of a pipeline’s table', async () => {
    const code = `import dlt\n${READS}@dlt.table\ndef paid():\n  return \\\na.join(b, "id")\n${MARK}`;
    assert.deepEqual((await check(code, large))[0].fixes, []);
  });
});
