import assert from 'node:assert/strict';
import { checksFor, on, UNDETECTED } from './support';

const { check, checkFix } = checksFor('conf-wrong-platform');

const AUTO = 'spark.conf.set("spark.sql.shuffle.partitions", "auto")';

describe('conf-wrong-platform', () => {
  for (const [name, setup, severity] of [
    ['Apache Spark', on('spark'), 'error'],
    ['EMR', on('emr'), 'warning'],
    ['Fabric', on('fabric'), 'information'],
    ['an undetected platform', UNDETECTED, 'information'],
  ] as const) {
    it(`gives auto partitions the severity ${severity} on ${name}`, () =>
      check(
        `
      spark.conf.set("spark.sql.shuffle.partitions", "auto")
    #                                                 ^^^^ ${severity} conf-wrong-platform
    `,
        setup,
      ));
  }

  it('is silent on auto partitions on Databricks', async () => {
    await check(AUTO, on('databricks'));
    await check(AUTO, on('databricks-serverless'));
  });

  it("reports a key outside serverless's allow-list", async () => {
    const [finding] = await check(
      `
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "50m")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-wrong-platform
      spark.conf.set("spark.sql.session.timeZone", "UTC")
    `,
      on('databricks-serverless'),
    );
    assert.match(finding.message, /broadcast hint/);
  });

  it("reports another vendor's key", () =>
    check(
      `
      spark.conf.set("spark.databricks.io.cache.enabled", "true")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-wrong-platform
      spark.conf.set("spark.databricks.photon.enabled", "true")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-wrong-platform
      spark.conf.set("spark.microsoft.delta.merge.lowShuffle.enabled", "true")
    `,
      on('fabric'),
    ));

  it('is silent on spark.databricks.delta.* wherever Delta runs', async () => {
    for (const platform of ['spark', 'fabric', 'synapse', 'emr', 'glue']) {
      await check(
        `
        spark.conf.set("spark.databricks.delta.schema.autoMerge.enabled", "true")
        spark.conf.set("spark.databricks.delta.properties.defaults.appendOnly", "true")
      `,
        on(platform),
      );
    }
  });

  it("is silent on a vendor's key under a condition, or when the platform is not known", async () => {
    await check('if on_databricks():\n    spark.conf.set("spark.databricks.io.cache.enabled", "true")');
    await check('spark.conf.set("spark.sql.bloomFilterJoin.enabled", "true")', UNDETECTED);
  });

  it('uses the equivalent key', () =>
    checkFix(
      'Rename to spark.sql.adaptive.autoBroadcastJoinThreshold',
      'spark.conf.set("spark.databricks.adaptive.autoBroadcastJoinThreshold", "50m")',
      'spark.conf.set("spark.sql.adaptive.autoBroadcastJoinThreshold", "50m")',
    ));

  it('removes auto partitions where they throw', async () => {
    assert.ok(
      (await checkFix('Remove the setting', `${AUTO}\nspark.range(1).show()\n`, 'spark.range(1).show()\n')).safe,
    );
  });
});
