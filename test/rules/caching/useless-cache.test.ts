import assert from 'node:assert/strict';
import { checksFor, on, SQL } from '../checks';

const { check, checkFix } = checksFor('useless-cache', { sources: { events: '500GB' } });
const OPEN = 'open = spark.table("orders").where("open").cache()';
const SMALL_CLUSTER = on('spark', { cluster: { executors: 4, executorMemory: '16g' } });

describe('useless-cache', () => {
  it('reports a cache that a script reads once', () =>
    check(`
      open = spark.table("orders").where("open").cache()
      #                                          ^^^^^ warning useless-cache
      open.select("id").write.save("out")
    `));

  it('knows that a sort of an aggregation does not read the cache again', () =>
    check(`
      open = spark.table("orders").where("open").cache()
      #                                          ^^^^^ warning useless-cache
      open.groupBy("shop").count().orderBy("count").collect()
    `));

  it('reports one that is larger than the cluster’s memory', async () => {
    const [{ message }] = await check(
      `
      events = spark.table("events").cache()
      #                              ^^^^^ warning useless-cache
      events.write.save("a")
      events.write.save("b")
      `,
      SMALL_CLUSTER,
    );
    assert.match(message, /500 GB, and the executors have 64 GB/);
  });

  it('reports a cached stream as an error', () =>
    check(`
      spark.readStream.table("events").where("ok").cache().writeStream.start("out")
      #                                            ^^^^^ error useless-cache
    `));

  it('reports any cache on serverless', () =>
    check(
      `
      events = spark.table("events").persist()
      #                              ^^^^^^^ warning useless-cache
      `,
      on('databricks-serverless'),
    ));

  const silent = {
    'it is read once in a notebook': `# Databricks notebook source\n${OPEN}\nopen.write.save("a")`,
    'two actions read it': `${OPEN}\nopen.count()\nopen.write.save("a")`,
    'one query reads it twice': `${OPEN}\nopen.union(open.where("late")).write.save("a")`,
    'a loop reads it': `${OPEN}\nfor path in paths():\n    open.write.save(path)`,
    'a sort samples it': `${OPEN}\nopen.orderBy("id").write.save("a")`,
    'it escapes': `${OPEN}\nopen.write.save("a")\ntrain(open)`,
    'the same frame is built again': `${OPEN}\nopen.count()\nspark.table("orders").where("open").write.save("a")`,
    'its table is read by name':
      'spark.catalog.cacheTable("t")\nspark.table("t").count()\nspark.sql("SELECT * FROM t").count()',
    'it is a parameter': 'def size(frame):\n    return frame.select("id").count() + frame.cache().count()',
    'a function leaves it in a view': `def load():\n    ${OPEN}\n    open.createOrReplaceTempView("v")\n    open.count()`,
  };
  for (const [when, code] of Object.entries(silent)) it(`is silent when ${when}`, () => check(code));

  it('is silent when a large frame is kept on disk', () =>
    check(
      'events = spark.table("events").persist(StorageLevel.DISK_ONLY)\nevents.count()\nevents.write.save("a")',
      SMALL_CLUSTER,
    ));

  it('removes the cache and its release', () =>
    checkFix(
      'Remove the cache',
      'open = spark.table("orders")\nopen.cache()\nopen.write.save("a")\nopen.unpersist()\n',
      'open = spark.table("orders")\nopen.write.save("a")\n',
    ));

  it('removes SQL statements', () =>
    checkFix(
      'Remove the cache',
      'CACHE TABLE orders;\nINSERT INTO a SELECT * FROM orders;\nUNCACHE TABLE orders;\n',
      'INSERT INTO a SELECT * FROM orders;\n',
      SQL,
    ));

  for (const use of [
    'for frame, name in zip([open], names()): frame.write.save(name)',
    'list(map(lambda name, frame: frame.write.save(name), ["a"], [open]))',
    'kept = {}; kept.setdefault(key(), open); use(kept)',
  ]) {
    it(`does not lose sight of a frame in ${use}`, () => check(`${OPEN}\nopen.count()\n${use}`));
  }

  it('is silent when Spark needs the cache to show corrupt records', () =>
    check('raw = spark.read.json("in").cache()\nraw.filter("_corrupt_record IS NOT NULL").count()'));

  for (const use of ['assert open.is_cached', 'log(open.storageLevel)', 'jvm.Job.run(open._jdf)']) {
    it(`is silent beside ${use}`, () => check(`${OPEN}\nopen.count()\n${use}`));
  }

  it('is silent when the one read is in a function that other code calls', () =>
    check(`${OPEN}\npool.map(lambda name: open.write.save(name), names)`));

  it('is silent when other code may repeat the one read', () =>
    check(`${OPEN}\ndef save(name): open.write.save(name)\nsave("first")\npool.map(save, names)`));
});
