import assert from 'node:assert/strict';
import { checksFor, on, SQL } from '../checks';

const visits = { bytes: '20GB', columns: { id: { type: 'bigint' }, day: { type: 'date', distinct: 365 } } };
const { check, checkFix } = checksFor('output-file-size', { sources: { orders: '2GB', events: '100GB', visits } });
const FIXED_COUNT = on('spark', {
  conf: { 'spark.sql.adaptive.coalescePartitions.enabled': 'false', 'spark.sql.shuffle.partitions': '2000' },
});

describe('output-file-size', () => {
  it('reports thousands of tiny files', async () => {
    const [{ message }] = await check(`
      spark.table("orders").repartition(5000).write.parquet("out")
      #                     ^^^^^^^^^^^ warning output-file-size
    `);
    assert.match(message, /2 GB as 5,000 files of about 419 KB/);
  });

  it('reports a few huge files', async () => {
    const [{ message }] = await check(`
      spark.table("events").coalesce(4).write.parquet("out")
      #                     ^^^^^^^^ warning output-file-size
    `);
    assert.match(message, /100 GB as 4 files of about 25 GB/);
  });

  it('multiplies tasks by directories', async () => {
    const [{ message }] = await check(`
      spark.table("visits").repartition(100).write.partitionBy("day").parquet("out")
      #                                                               ^^^^^^^ warning output-file-size
    `);
    assert.match(message, /36,500 files/);
  });

  it('gives information when the source may already be in the order of the directories', () =>
    check(`
      spark.table("visits").write.partitionBy("day").parquet("out")
      #                                              ^^^^^^^ information output-file-size
    `));

  const TINY = 'spark.table("orders").repartition(5000).write';
  const silent = {
    'optimized writes are set': `spark.conf.set("spark.databricks.delta.optimizeWrite.enabled", "true")\n${TINY}.format("delta").save("out")`,
    'optimized writes are an option': `${TINY}.format("delta").option("optimizeWrite", True).save("out")`,
    'the size is unknown': 'spark.table("orders").where("id < 9").repartition(5000).write.parquet("out")',
    'the target is no file': `${TINY}.jdbc(url, "orders")`,
    'AQE merges the partitions':
      'spark.conf.set("spark.sql.shuffle.partitions", 5000)\nspark.table("orders").repartition("id").write.parquet("out")',
    'rows are grouped by directory':
      'spark.table("visits").repartition(2000, "day").write.partitionBy("day").parquet("out")',
    'files are capped by rows':
      'spark.table("events").coalesce(4).write.option("maxRecordsPerFile", 1000000).parquet("out")',
    'single-partition says it': 'spark.table("events").coalesce(1).write.parquet("out")',
  };
  for (const [when, code] of Object.entries(silent)) it(`is silent when ${when}`, () => check(code));

  it('is silent when optimized writes are the platform’s default', () =>
    check(`${TINY}.saveAsTable("t")`, on('fabric')));

  it('changes the count that the code gives', async () => {
    const fix = await checkFix(
      'Repartition to 16',
      `${TINY}.parquet("out")`,
      `${TINY.replace('5000', '16')}.parquet("out")`,
    );
    assert.ok(fix.safe);
  });

  it('has no safe fix in a helper that writes other frames too', async () => {
    const code = (count: number) =>
      `def save(name):\n    spark.table(name).repartition(${count}).write.parquet(name)\nsave("orders")\nsave("events")`;
    assert.equal((await checkFix('Repartition to 16', code(5000), code(16))).safe, false);
  });

  it('raises the count of a coalesce that has enough partitions to merge', () =>
    checkFix(
      'Coalesce to 800',
      'spark.table("events").coalesce(4).write.parquet("out")',
      'spark.table("events").coalesce(800).write.parquet("out")',
    ));

  it('turns a coalesce into a repartition where it has too few', () =>
    checkFix(
      'Repartition to 800',
      'spark.table("events").repartition("id").coalesce(4).write.parquet("out")',
      'spark.table("events").repartition("id").repartition(800).write.parquet("out")',
    ));

  it('coalesces before the write when a setting gives the count', () =>
    checkFix(
      'Coalesce to 16',
      'by_id = spark.table("orders").repartition("id")\nby_id.write.mode("append").parquet("out")',
      'by_id = spark.table("orders").repartition("id")\nby_id.coalesce(16).write.mode("append").parquet("out")',
      FIXED_COUNT,
    ));

  it('repartitions by the directories, in the file’s quotes', () =>
    checkFix(
      'Repartition by day',
      "spark.table('visits').write.partitionBy('day').parquet('out')",
      "spark.table('visits').repartition(365, 'day').write.partitionBy('day').parquet('out')",
    ));

  it('changes a SQL hint', () =>
    checkFix(
      'Coalesce to 800',
      'insert into copy select /*+ coalesce(4) */ * from events',
      'insert into copy select /*+ coalesce(800) */ * from events',
      SQL,
    ));

  it('adds a SQL hint', () =>
    checkFix(
      'Repartition by day',
      'CREATE TABLE copy USING parquet PARTITIONED BY (day) AS SELECT * FROM visits',
      'CREATE TABLE copy USING parquet PARTITIONED BY (day) AS SELECT /*+ REPARTITION(365, day) */ * FROM visits',
      SQL,
    ));

  it('does not promise more files from keys that may be few', async () => {
    const [{ fixes }] = await check(`
      spark.table("events").repartition(4, "country").write.parquet("out")
      #                     ^^^^^^^^^^^ warning output-file-size
    `);
    assert.deepEqual(
      fixes.map(({ safe }) => safe),
      [false],
    );
  });
});
