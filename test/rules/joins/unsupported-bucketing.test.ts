import assert from 'node:assert/strict';
import { checksFor, on, SQL } from '../checks';

const { check, checkFix } = checksFor('unsupported-bucketing');

describe('unsupported-bucketing', () => {
  it('reports each write that Spark refuses', () =>
    check(`
      orders = spark.table("orders")
      orders.write.format("delta").bucketBy(8, "id").saveAsTable("a")
      #                            ^^^^^^^^ error unsupported-bucketing
      orders.write.bucketBy(8, "id").parquet("b")
      #            ^^^^^^^^ error unsupported-bucketing
      orders.write.bucketBy(8, "id").insertInto("c")
      #            ^^^^^^^^ error unsupported-bucketing
      orders.write.sortBy("id").saveAsTable("d")
      #            ^^^^^^ error unsupported-bucketing
    `));

  it('knows where Delta is the default, and points to clustering', async () => {
    const [{ message }] = await check(
      `
      spark.table("orders").write.bucketBy(8, "id").saveAsTable("t")
      #                           ^^^^^^^^ error unsupported-bucketing
      `,
      on('fabric'),
    );
    assert.match(message, /default format here is Delta.*Z-order or liquid clustering/);
  });

  it('reports a table definition', () =>
    check(
      `
      CREATE TABLE t (id INT) USING delta CLUSTERED BY (id) INTO 8 BUCKETS
      --                                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error unsupported-bucketing
      `,
      SQL,
    ));

  it('is silent for a Parquet table', async () => {
    await check('spark.table("orders").write.bucketBy(8, "id").sortBy("id").saveAsTable("t")');
    await check('spark.table("orders").write.format("parquet").bucketBy(8, "id").saveAsTable("t")', on('databricks'));
  });

  it('is silent when the format is computed', () =>
    check('spark.table("orders").write.format(kind).bucketBy(8, "id").saveAsTable("t")', on('databricks')));

  it('offers to remove the buckets and their order, as an unsafe fix', async () => {
    const fix = await checkFix(
      'Remove the bucketing',
      'spark.table("orders").write.format("delta").bucketBy(8, "id").sortBy("id").saveAsTable("t")',
      'spark.table("orders").write.format("delta").saveAsTable("t")',
    );
    assert.equal(fix.safe, false);
  });
});
