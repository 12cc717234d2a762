import assert from 'node:assert/strict';
import { analyzeText, check, checkFix } from '../../support/check';
import { onCluster, table } from '../../support/tables';

const setup = (orders: string | object | undefined, items: string | object, configuration?: object) => ({
  rule: 'missed-broadcast',
  sources: { ...(orders && { orders }), items },
  configuration,
});
const usual = setup('100GB', '40MB');

const READS = 'orders, items = spark.table("orders"), spark.table("items")';
const SILENT = `${READS}\norders.join(items, "id").write.saveAsTable("out")`;
const flagged = (severity: string) => `${SILENT}\n#           ^^^^^ ${severity} missed-broadcast`;

describe('missed-broadcast', () => {
  it('reports a small side over the threshold, and that AQE will not help', async () => {
    const [{ message }] = await check(flagged('warning'), usual);
    assert.equal(
      message,
      'items is only 40 MB, but that is over the 10 MB broadcast threshold, so 100 GB of orders is shuffled to join it. AQE will not rescue it.',
    );
  });

  it('reports a filtered side that Spark misjudges, and that AQE comes too late', async () => {
    const [{ message }] = await check(
      `
      active = spark.table("items").filter("active")  # joinsight: size=7MB
      spark.table("orders").join(active, "id", "left").write.saveAsTable("out")
    #                            ^^^^^^ warning missed-broadcast
      `,
      setup('100GB', '5GB'),
    );
    assert.match(message, /7 MB, but Spark estimates 5 GB.*only after the shuffle is written/);
  });

  it('reports literal rows, of which classic PySpark has no estimate', () =>
    check(
      `
      codes = spark.createDataFrame([(1, "a"), (2, "b")], "id int, label string")
      spark.table("orders").join(codes, "id").write.saveAsTable("out")
    #                            ^^^^^ warning missed-broadcast
      `,
      usual,
    ));

  it('only hints when the side of unknown size has been on the driver too', () =>
    check(`
      codes = spark.createDataFrame([(1, "a"), (2, "b")], "id int, label string")
      spark.createDataFrame([(n,) for n in fetch()], "id int").join(codes, "id").show()
    #                                                               ^^^^^ hint missed-broadcast
      spark.table("orders").join(codes, "id").show()
    #                            ^^^^^ information missed-broadcast
    `));

  it('follows the large side through an earlier join', () =>
    check(
      `
      both = spark.table("orders").join(spark.table("users"), "user_id")
      items = spark.table("items")
      both.join(items, "id").write.saveAsTable("out")
    #           ^^^^^ warning missed-broadcast
      `,
      { ...usual, sources: { ...usual.sources, users: '5GB' } },
    ));

  it('is information when the other side is unknown', () => check(flagged('information'), setup(undefined, '40MB')));

  it('is information when dropping columns of an unknown schema may bring the estimate under the threshold', async () => {
    const counted = (source: string) => source.replace('write.saveAsTable("out")', 'groupBy("kind").count().show()');
    const [{ message }] = await check(counted(flagged('information')), usual);
    assert.match(
      message,
      /estimate may be over the 10 MB broadcast threshold, so at least .* of orders may be shuffled/,
    );
    await check(counted(SILENT), setup('100GB', '15MB'));
  });

  it('is silent between the thresholds that Fabric may have', () =>
    check(SILENT, setup('100GB', '20MB', { platform: 'fabric' })));

  it('goes to 500 MB only when known memory allows', async () => {
    await check(SILENT, setup('100GB', '400MB'));
    await check(flagged('warning'), setup('100GB', '400MB', onCluster({ executorMemory: '56g', driverMemory: '56g' })));
    await check(SILENT, setup('100GB', '400MB', onCluster({ executorMemory: '4g', driverMemory: '4g' })));
  });

  it('is silent with no evidence', () => check(SILENT, { rule: 'missed-broadcast' }));
  it('is silent when Spark already broadcasts', () => check(SILENT, setup('100GB', '10MB')));
  it('is silent when both sides are under 100 MB', () =>
    check(SILENT, setup('99MB', { bytes: '1MB', sparkEstimate: 'unknown' })));
  it('is silent when the other side is not ten times larger', () => check(SILENT, setup('399MB', '40MB')));
  it('is silent when the copies outweigh the shuffle', () =>
    check(SILENT, setup('2GB', '80MB', onCluster({ executors: 100 }))));
  it('is silent when the small side cannot be built', () => check(SILENT.replace('"id"', '"id", "right"'), usual));

  for (const hint of ['broadcast', 'merge', 'shuffle_hash']) {
    it(`is silent under a ${hint} hint`, () => check(SILENT.replace('(items,', `(items.hint("${hint}"),`), usual));
  }

  it('is silent when both sides are bucketed for the join', () => {
    const bucketed = (bytes: string) => table(bytes, { id: 'int' }, { buckets: { count: 64, columns: ['id'] } });
    return check(SILENT, setup(bucketed('100GB'), bucketed('40MB')));
  });

  it('is silent when dropping columns brings the estimate within the threshold', () =>
    check(
      SILENT.replace('(items,', '(items.select("id"),'),
      setup('100GB', table('40MB', { id: 'int', a: 'string', b: 'string' })),
    ));

  it('adds the hint in SQL, by alias', () =>
    checkFix(
      'Broadcast items',
      'SELECT * FROM orders o JOIN items i ON o.id = i.id',
      'SELECT /*+ BROADCAST(i) */ * FROM orders o JOIN items i ON o.id = i.id',
      { ...usual, file: 'job.sql' },
    ));

  it('adds the hint in Python, with the alias that the file imports', () => {
    const before = `from pyspark.sql import functions as F\n${SILENT}`;
    return checkFix('Broadcast items', before, before.replace('(items,', '(F.broadcast(items),'), usual);
  });

  it('raises the threshold where the estimate is known', () =>
    checkFix(
      'Raise the broadcast threshold to 50 MB',
      SILENT,
      SILENT.replace('\n', '\nspark.conf.set("spark.sql.autoBroadcastJoinThreshold", "50m")\n'),
      usual,
    ));

  it('offers only the hint on serverless, where the threshold is fixed', async () => {
    const [{ fixes }] = await check(flagged('warning'), setup('100GB', '40MB', { platform: 'databricks-serverless' }));
    assert.deepEqual(
      fixes.map(({ title }) => title),
      ['Broadcast items'],
    );
  });

  it('offers statistics where they are the cause', () =>
    checkFix(
      'Compute statistics for items',
      'SELECT * FROM orders JOIN items USING (id)',
      'ANALYZE TABLE items COMPUTE STATISTICS;\nSELECT * FROM orders JOIN items USING (id)',
      { ...setup('100GB', { bytes: '2MB', sparkEstimate: 'unknown' }), file: 'job.sql' },
    ));

  it('is only a hint when broadcasts are turned off and the other side is unknown', () =>
    check(
      `
      SET spark.sql.autoBroadcastJoinThreshold = -1;
      SELECT * FROM a JOIN b USING (id)
      --                   ^ hint missed-broadcast`,
      { rule: 'missed-broadcast', file: 'job.sql', sources: { b: '1MB' } },
    ));

  for (const [faulty, repaired] of [
    ['/*+ BRODCAST(s) */', '/*+ BROADCAST(s) */'],
    ['/*+ BROADCAST(small) */', '/*+ BROADCAST(s) */'],
    ['/* BROADCAST(s, t) */', '/*+ BROADCAST(s, t) */'],
  ]) {
    it(`puts ${faulty} right, and adds no second hint`, () => {
      const query = (hint: string) => `SELECT ${hint} * FROM big JOIN small s USING (id) JOIN tiny t USING (day)`;
      const setup = { rule: 'missed-broadcast', file: 'job.sql', sources: { big: '9GB', small: '40MB', tiny: '1MB' } };
      return checkFix('Broadcast small', query(faulty), query(repaired), setup);
    });
  }

  it('is only a hint for a MERGE into a table of unknown size', () =>
    check(
      `
      MERGE INTO a USING b ON a.id = b.id WHEN MATCHED THEN DELETE
      --                 ^ hint missed-broadcast`,
      { rule: 'missed-broadcast', file: 'job.sql', sources: { b: '40MB' } },
    ));

  it('copes with a join that reads its own earlier result', async () => {
    const code = `${READS}\nfor part in ["a", "b", "c"]:\n    orders = orders.join(items, "id", "left")\norders.write.save("out")`;
    const { findings, failures } = await analyzeText(code, usual);
    assert.deepEqual(failures, []);
    assert.deepEqual(findings.filter(({ rule }) => rule === 'missed-broadcast').length, 1);
  });
});
