import assert from 'node:assert/strict';
import { checksFor } from './support';

const { check, checkFix } = checksFor('conf-unknown-key');

describe('conf-unknown-key', () => {
  it('reports a near miss wherever a key is named', () =>
    check(`
      spark.conf.set("spark.sql.shuffle.partition", 400)
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
      spark.conf.get("spark.sql.adaptive.enabeld")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
      spark.sql("SET spark.sql.autoBroadcastJoinTreshold = 50m")
    #                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
      unused = {"spark.executor.memroy": "8g"}
    #            ^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
    `));

  it('reports letter case, and says that it matters', async () => {
    const [finding] = await check(`
      spark.conf.set("spark.sql.autobroadcastjointhreshold", "50m")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
    `);
    assert.match(finding.message, /did you mean spark\.sql\.autoBroadcastJoinThreshold\? Letter case matters/);
  });

  it('reports a forgotten or invented part', () =>
    check(`
      spark.conf.set("spark.shuffle.partitions", 400)
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
      spark.conf.set("spark.sql.adaptive.skewJoin", True)
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
      spark.conf.set("spark.speculation.enabled", True)
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
    `));

  it('reports a near miss in a settings file', () =>
    check(
      `
      spark.executor.memmory 8g
    # ^^^^^^^^^^^^^^^^^^^^^^ warning conf-unknown-key
    `,
      { file: 'spark-defaults.conf' },
    ));

  it('is silent on keys of applications, connectors and vendors', () =>
    check(`
      spark.conf.set("myapp.batch.size", 10)
      spark.conf.set("spark.myapp.mode", "full")
      spark.conf.set("fs.azure.account.auth.type", "OAuth")
      spark.conf.set("spark.hadoop.fs.s3a.endpoint", "storage")
      spark.conf.set("spark.sql.catalog.spark_catalogs", "x.Catalog")
      spark.conf.set("spark.cassandra.connection.host", "db")
      spark.conf.set("spark.microsoft.delta.merge.lowShuffle.enabled", True)
      spark.conf.set("spark.databricks.delta.properties.defaults.appendOnly", True)
    `));

  it('is silent on keys of other versions, and on the start of a key', () =>
    check(`
      spark.conf.set("spark.sql.maxBroadcastTableSize", "1g")
      adaptive = [key for key in keys if key.startswith("spark.sql.adaptive")]
    `));

  it('renames a tuning key safely', async () => {
    const title = 'Rename to spark.sql.shuffle.partitions';
    const fix = await checkFix(
      title,
      `spark.conf.set('spark.sql.shufle.partitions', 8)`,
      `spark.conf.set('spark.sql.shuffle.partitions', 8)`,
    );
    assert.ok(fix.safe);
    await checkFix(title, 'SET spark.sql.shufle.partitions = 8;', 'SET spark.sql.shuffle.partitions = 8;', {
      file: 'job.sql',
    });
  });

  it('marks a rename unsafe if it could change rows or would throw', async () => {
    for (const [wrong, right, value] of [
      ['spark.sql.ansi.enable', 'spark.sql.ansi.enabled', 'true'],
      ['spark.executor.memroy', 'spark.executor.memory', '8g'],
    ]) {
      const fix = await checkFix(
        `Rename to ${right}`,
        `spark.conf.set("${wrong}", "${value}")`,
        `spark.conf.set("${right}", "${value}")`,
      );
      assert.equal(fix.safe, false);
    }
  });
});
