import assert from 'node:assert/strict';
import { checksFor, on, SQL } from '../checks';

const sources = (orders: object | string) => ({ sources: { orders, payments: '40GB', returns: '5GB', shops: '1MB' } });
const { check } = checksFor('bucket-candidate', sources('100GB'));

const program = (second: string) => `
orders = spark.table("orders")
orders.join(spark.table("payments"), "id").write.save("paid")
${second}.write.save("other")
`;
const TWO_JOINS = program('orders.join(spark.table("returns"), "id")');

describe('bucket-candidate', () => {
  it('shows the write for a table that two queries shuffle on one key', async () => {
    const [{ message, related }] = await check(`
      orders = spark.table("orders")
      orders.join(spark.table("payments"), "id").write.save("paid")
      #      ^^^^ information bucket-candidate
      orders.where("total > 0").join(spark.table("returns"), "id").write.save("returned")
    `);
    assert.match(message, /2 queries shuffle orders \(100 GB\) by id.*bucketBy\(800, "id"\)/);
    assert.equal(related.length, 1);
  });

  it('shows it in SQL', async () => {
    const [{ message }] = await check(
      `
      INSERT INTO paid SELECT * FROM orders o JOIN payments p ON o.id = p.order_id;
      --                                      ^^^^ information bucket-candidate
      INSERT INTO counts SELECT id, count(*) FROM orders GROUP BY id;
      `,
      SQL,
    );
    assert.match(message, /CLUSTERED BY \(id\) SORTED BY \(id\) INTO 800 BUCKETS/);
  });

  it('is silent for Delta', () => check(TWO_JOINS, sources({ bytes: '100GB', format: 'delta' })));
  it('is silent where Delta is the default', () => check(TWO_JOINS, on('databricks')));
  it('is silent for a small table', () => check(TWO_JOINS, sources('500MB')));
  it('is silent for a bucketed table', () =>
    check(TWO_JOINS, sources({ bytes: '100GB', buckets: { count: 64, columns: ['shop'] } })));
  it('is silent when the keys differ', () => check(program('orders.join(spark.table("returns"), "customer")')));
  it('is silent when the other join is a broadcast', () => check(program('orders.join(spark.table("shops"), "id")')));
  it('is silent when the key is computed', () =>
    check(program('orders.withColumn("id", orders.id % 9).join(spark.table("returns"), "id")')));

  it('is silent when two actions run one join', () =>
    check(
      'paid = spark.table("orders").join(spark.table("payments"), "id")\npaid.write.save("a")\npaid.write.save("b")',
    ));

  it('is silent when the other join should be a broadcast', () =>
    check(TWO_JOINS, { sources: { orders: '100GB', payments: '40GB', returns: '50MB' } }));

  it('is silent on a table that takes a MERGE', () =>
    check(`${TWO_JOINS}spark.sql("MERGE INTO orders o USING shops r ON o.id = r.id WHEN MATCHED THEN DELETE")`));
});
