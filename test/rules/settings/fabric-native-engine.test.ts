import { checksFor, on } from './support';

const { check, checkFix } = checksFor('fabric-native-engine', on('fabric'));

const UNDOCUMENTED = 'spark.conf.set("spark.fabric.nativeExecution.enabled", "true")';
const ENABLE = 'spark.conf.set("spark.native.enabled", "true")';
const NOTEBOOK = '# Fabric notebook source\n      # CELL ********************';
const MANY_SHUFFLES = Array(8).fill('spark.table("orders").distinct().show()').join('\n      ');

describe('fabric-native-engine', () => {
  it('reports the undocumented key', () =>
    check(`
      spark.conf.set("spark.fabric.nativeExecution.enabled", "true")
    #                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning fabric-native-engine
    `));

  it('reports a runtime that lacks the engine', () =>
    check(
      `
      spark.conf.set("spark.native.enabled", "true")
    #                 ^^^^^^^^^^^^^^^^^^^^ warning fabric-native-engine
    `,
      on('fabric', '3.4'),
    ));

  it('reports the engine for RDD or streaming work', async () => {
    for (const work of [
      'spark.sparkContext.parallelize([1]).count()',
      'spark.readStream.table("a").writeStream.toTable("b")',
    ]) {
      await check(`
        spark.conf.set("spark.native.enabled", "true")
      #                 ^^^^^^^^^^^^^^^^^^^^ information fabric-native-engine
        ${work}
      `);
    }
  });

  it('hints at the engine in a SQL-heavy notebook', () =>
    check(`
      ${NOTEBOOK}
      spark.table("items").distinct().show()
    #                      ^^^^^^^^ hint fabric-native-engine
      ${MANY_SHUFFLES}
    `));

  it('is silent when the engine is on, or there is little for it to do', async () => {
    await check(`\n      ${NOTEBOOK}\n      ${ENABLE}\n      ${MANY_SHUFFLES}`);
    await check(`\n      ${NOTEBOOK}\n      spark.table("items").distinct().show()`);
  });

  it('is silent off Fabric', () => check(UNDOCUMENTED, on('databricks')));

  it('uses the documented key', () => checkFix('Rename to spark.native.enabled', UNDOCUMENTED, ENABLE));
});
