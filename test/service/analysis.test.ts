import assert from 'node:assert/strict';
import { textAt } from '../../server/src/text/location';
import { analyzeText } from '../support/check';

describe("a file that only calls another file's Spark code", () => {
  const files = {
    'lib.py': [
      'def run(spark, partitions="8"):',
      '    spark.conf.set("spark.sql.shuffle.partitions", partitions)',
      '    spark.table("a").join(spark.table("b"), "k").show()',
      'def query(spark, text):',
      '    spark.sql(text).show()',
    ].join('\n'),
  };
  const analyzed = (code: string) => analyzeText(`from lib import *\n${code}`, { files });

  it('has no join of its own, but can still be asked for those that it runs', async () => {
    const { joins, findings, prediction } = await analyzed('run(spark)');
    assert.deepEqual([joins, findings, prediction.joins.length], [[], [], 1]);
  });

  it('is told of a value that it passes', async () => {
    const { findings } = await analyzed('run(spark, "many")');
    assert.deepEqual(
      findings.map(({ rule, location }) => [rule, textAt(location)]),
      [['conf-invalid-value', 'many']],
    );
  });

  it('has the joins of the SQL that it passes', async () =>
    assert.equal((await analyzed('query(spark, "SELECT * FROM a JOIN b USING (k)")')).joins.length, 1));

  it('is told of its syntax errors', async () => assert.equal((await analyzed('run(spark)\nx = (')).skipped.length, 1));
});

describe('a judgement call on what a query costs', () => {
  const body = '(rows):\n    totals = rows.groupBy("k").count()\n    totals.count()\n    totals.collect()';
  for (const [file, name, configuration, severity] of [
    ['test_totals.py', 'test_totals', {}, 'hint'],
    ['totals_test.py', 'test_totals', {}, 'hint'],
    ['test_totals.py', 'totals', {}, 'information'],
    ['totals.py', 'test_totals', {}, 'information'],
    ['test_totals.py', 'test_totals', { rules: { 'repeated-shuffle': 'warning' } }, 'warning'],
  ] as const) {
    it(`is ${severity} in ${name} of ${file}`, async () => {
      const { findings } = await analyzeText(`import pyspark\ndef ${name}${body}`, { file, configuration });
      assert.deepEqual(
        findings.map((each) => [each.rule, each.severity]),
        [['repeated-shuffle', severity]],
      );
    });
  }
});
