import assert from 'node:assert/strict';
import { checksFor, on } from './support';

const { check, checkFix } = checksFor('conf-invalid-value');

describe('conf-invalid-value', () => {
  it('reports what Spark rejects', () =>
    check(`
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "1.5g")
    #                                                         ^^^^ error conf-invalid-value
      spark.conf.set("spark.sql.shuffle.partitions", 0)
    #                                                ^ error conf-invalid-value
      spark.conf.set("spark.sql.adaptive.enabled", "yes")
    #                                               ^^^ error conf-invalid-value
      spark.conf.set("spark.sql.session.timeZone", "America/NewYork")
    #                                               ^^^^^^^^^^^^^^^ error conf-invalid-value
      spark.conf.set("spark.sql.sources.partitionOverwriteMode", "dinamic")
    #                                                             ^^^^^^^ error conf-invalid-value
    `));

  it('says what the key takes', async () => {
    const [finding] = await check(`
      spark.conf.set("spark.sql.shuffle.partitions", -1)
    #                                                ^^ error conf-invalid-value
    `);
    assert.equal(
      finding.message,
      'Spark throws on "-1". spark.sql.shuffle.partitions takes a whole number (at least 1).',
    );
  });

  it('reports a float or None on a session, whatever the key', () =>
    check(`
      spark.conf.set("spark.sql.adaptive.skewJoin.skewedPartitionFactor", 2.5)
    #                                                                     ^^^ error conf-invalid-value
      spark.conf.set("myapp.filter", None)
    #                                ^^^^ error conf-invalid-value
    `));

  it('takes a float on a builder as text', () =>
    check(`
      from pyspark.sql import SparkSession
      builder = SparkSession.builder.config("spark.memory.fraction", 0.8)
      builder.config("spark.sql.shuffle.partitions", 1e3)
    #                                                ^^^ error conf-invalid-value
    `));

  it('reports the quotes that SET keeps', () =>
    check(
      `
      SET spark.sql.shuffle.partitions = '8';
    #                                    ^^^ error conf-invalid-value
    `,
      { file: 'job.sql' },
    ));

  it('is silent on a computed value', () =>
    check(`
      import os
      spark.conf.set("spark.sql.shuffle.partitions", os.environ["PARTITIONS"])
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", f"{limit}m")
      spark.conf.set("spark.sql.files.maxPartitionBytes", "\${size}")
    `));

  it('leaves auto partitions to conf-wrong-platform', () =>
    check('spark.conf.set("spark.sql.shuffle.partitions", "auto")'));

  it('raises an error on a value that some version takes only if the version is known', async () => {
    const snippet = (severity: string) => `
      spark.conf.set("spark.sql.files.maxPartitionBytes", "64MiB")
    #                                                      ^^^^^ ${severity} conf-invalid-value
    `;
    await check(snippet('error'), on('spark', '3.5'));
    await check(snippet('warning'), on('spark'));
    await check('spark.conf.set("spark.sql.files.maxPartitionBytes", "64MiB")', on('spark', '4.3'));
  });

  it("only warns about a vendor's or Delta's key", () =>
    check(
      `
      spark.conf.set("spark.native.enabled", "yes")
    #                                         ^^^ warning conf-invalid-value
      spark.conf.set("spark.databricks.delta.optimize.maxFileSize", "1g")
    #                                                                ^^ warning conf-invalid-value
    `,
      on('fabric', '3.5'),
    ));

  for (const [key, written, value, rewritten] of [
    ['spark.sql.autoBroadcastJoinThreshold', '"1.5g"', '1536m', '"1536m"'],
    ['spark.sql.autoBroadcastJoinThreshold', '"10 MB"', '10m', '"10m"'],
    ['spark.sql.autoBroadcastJoinThreshold', '"50*1024*1024"', '50m', '"50m"'],
    ['spark.sql.shuffle.partitions', '200.0', '200', '200'],
    ['spark.sql.adaptive.skewJoin.skewedPartitionFactor', '2.5', '2.5', '"2.5"'],
    ['spark.sql.broadcastTimeout', '"10 minutes"', '10min', '"10min"'],
    ['spark.sql.adaptive.enabled', '1', 'true', '"true"'],
    ['spark.sql.session.timeZone', '"utc"', 'UTC', '"UTC"'],
    ['spark.databricks.delta.optimize.maxFileSize', '"1g"', '1073741824', '"1073741824"'],
  ]) {
    it(`rewrites ${written} as ${rewritten}`, async () => {
      const fix = await checkFix(
        `Change to ${value}`,
        `spark.conf.set("${key}", ${written})`,
        `spark.conf.set("${key}", ${rewritten})`,
      );
      assert.ok(fix.safe);
    });
  }

  it('marks a guess as unsafe', async () => {
    const set = (value: string) => `spark.conf.set("spark.sql.sources.partitionOverwriteMode", "${value}")`;
    assert.equal((await checkFix('Change to DYNAMIC', set('dinamic'), set('DYNAMIC'))).safe, false);
  });
});
