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

  it('offers to remove the line, but not unasked', async () => {
    const fix = await checkFix(
      'Remove the setting',
      'spark.conf.set("spark.executor.cores", 8)\nspark.range(1).show()\n',
      'spark.range(1).show()\n',
    );
    assert.equal(fix.safe, false);
  });
});
