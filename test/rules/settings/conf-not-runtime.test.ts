import assert from 'node:assert/strict';
import { checksFor, on } from './support';

const { check, checkFix } = checksFor('conf-not-runtime');

describe('conf-not-runtime', () => {
  it('raises an error on a static or core key', () =>
    check(`
      spark.conf.set("spark.dynamicAllocation.enabled", "true")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error conf-not-runtime
      spark.conf.set("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension")
    #                 ^^^^^^^^^^^^^^^^^^^^ error conf-not-runtime
      spark.sql("SET spark.executor.memory=8g")
    #                ^^^^^^^^^^^^^^^^^^^^^ error conf-not-runtime
      spark.conf.unset("spark.driver.maxResultSize")
    #                   ^^^^^^^^^^^^^^^^^^^^^^^^^^ error conf-not-runtime
    `));

  it('warns where Spark stores the value and ignores it', () =>
    check(`
      spark.conf.set("spark.default.parallelism", 64)
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-not-runtime
      spark.conf.set("spark.yarn.executor.memoryOverhead", 2048)
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning conf-not-runtime
      spark.conf.set("spark.sql.legacy.setCommandRejectsSparkCoreConfs", False)
      spark.conf.set("spark.executor.memory", "8g")
    #                 ^^^^^^^^^^^^^^^^^^^^^ warning conf-not-runtime
    `));

  it('says where the platform takes the setting', async () => {
    const [finding] = await check(
      `
      spark.conf.set("spark.executor.cores", 8)
    #                 ^^^^^^^^^^^^^^^^^^^^ error conf-not-runtime
    `,
      on('fabric'),
    );
    assert.match(finding.message, /Set it in %%configure or the environment\.$/);
  });

  it('warns about a builder in a notebook whose session is already running', () =>
    check(
      `
      # Databricks notebook source
      from pyspark.sql import SparkSession
      SparkSession.builder.config("spark.executor.memory", "8g").config("spark.app.name", "etl").getOrCreate()
    #                              ^^^^^^^^^^^^^^^^^^^^^ warning conf-not-runtime
    `,
      on('databricks'),
    ));

  it('is silent when the key is set at start-up', async () => {
    await check(`
      from pyspark import SparkConf
      from pyspark.sql import SparkSession
      conf = SparkConf().set("spark.executor.cores", "4")
      spark = SparkSession.builder.config(conf=conf).config("spark.executor.memory", "8g").getOrCreate()
      print(spark.conf.get("spark.executor.memory"))
    `);
    await check('spark.sql.extensions a.B', { file: 'spark-defaults.conf' });
  });

  it('moves the setting to the builder, in the layout of its chain', async () => {
    const set = 'spark.conf.set("spark.executor.memory", "8g")\n';
    const config = '.config("spark.executor.memory", "8g")';
    for (const gap of ['', ' \\\n    ']) {
      const build = (links: string[]) =>
        `from pyspark.sql import SparkSession\nspark = ${['SparkSession.builder', ...links, '.getOrCreate()'].join(gap)}\n`;
      assert.ok((await checkFix('Move to the builder', build([]) + set, build([config]))).safe);
      await checkFix('Move to the builder', build([config.replace('8g', '2g')]) + set, build([config]));
    }
  });

  it('moves the setting to %%configure, as a field if it has one', async () => {
    const notebook = (request: string, code: string) =>
      `# Fabric notebook source\n\n# CELL ********************\n\n# MAGIC %%configure\n# MAGIC ${request}\n\n` +
      `# CELL ********************\n\n${code}spark.range(1).show()\n`;
    for (const [key, value, before, after] of [
      ['spark.executor.cores', '8', '{}', '{"executorCores": 8}'],
      [
        'spark.speculation',
        'true',
        '{"driverCores": 4}',
        '{"driverCores": 4, "conf": { "spark.speculation": "true" }}',
      ],
      ['spark.speculation', 'true', '{"conf": {"a": "b"}}', '{"conf": {"a": "b", "spark.speculation": "true"}}'],
    ]) {
      const set = `spark.conf.set("${key}", "${value}")\n`;
      await checkFix('Move to %%configure', notebook(before, set), notebook(after, ''), on('fabric'));
    }
  });

  it('offers to remove the line, but not unasked', async () => {
    const fix = await checkFix(
      'Remove the setting',
      'spark.conf.set("spark.executor.cores", 8)\nspark.range(1).show()\n',
      'spark.range(1).show()\n',
    );
    assert.equal(fix.safe, false);
  });
});
