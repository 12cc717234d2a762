import type { Outcome } from './ask';

/** Code on which a join rule fires, and the behaviour of Spark that the rule's message asserts. */
export interface Claim {
  rule: string;
  says: string;
  source: string;
  /** False where the rule needs statistics that the judge's tables cannot have. */
  fires?: boolean;
  holds: (outcome: Outcome) => boolean;
}

const program = (body: string, ...settings: string[]) =>
  [
    'from pyspark.sql import functions as F',
    ...['autoBroadcastJoinThreshold=1000', 'shuffle.partitions=4', ...settings].map(
      (pair) => `spark.sql("SET spark.sql.${pair}")`,
    ),
    ...['sales', 'users', 'shops', 'carts', 'trips'].map((name) => `${name} = spark.table("${name}")`),
    body,
    'result.collect()',
  ].join('\n');

const sql = (query: string) => program(`result = spark.sql("${query}")`);
const plans = (pattern: RegExp) => (outcome: Outcome) => pattern.test(outcome.first);
const shuffles = plans(/^(?![^]*Broadcast)[^]*SortMergeJoin/);

const skewed = (how: string, ...settings: string[]) =>
  program(
    `hot = spark.range(0, 40000, 1, 4).selectExpr("if(id < 36000, 1, id) AS k", "nullif(md5(string(id)), string(1)) AS text")\nresult = hot.join(shops, "k", "${how}").select(F.sum(F.length("text")))`,
    'adaptive.advisoryPartitionSizeInBytes=20k',
    'adaptive.autoBroadcastJoinThreshold=-1',
    ...settings,
  );
const LOW_THRESHOLD = 'adaptive.skewJoin.skewedPartitionThresholdInBytes=50k';
const splits = (expected: boolean) => (outcome: Outcome) => outcome.final.includes('skew=true') === expected;

export const CLAIMS: Claim[] = [
  {
    rule: 'missed-broadcast',
    says: 'a filter does not lower the estimate',
    source: program('few = users.filter("k < 3")  # joinsight: size=200\nresult = sales.join(few, "k")'),
    holds: (outcome) => shuffles(outcome) && outcome.final.includes('BroadcastHashJoin'),
  },
  {
    rule: 'missed-broadcast',
    says: 'literal rows have no estimate',
    source: program('result = sales.join(spark.createDataFrame([(1,)], "k int"), "k")'),
    holds: shuffles,
  },
  {
    rule: 'ignored-hint',
    says: 'a preserved side is not broadcast',
    source: program('result = F.broadcast(shops).join(users, "k", "left")'),
    holds: shuffles,
  },
  {
    rule: 'ignored-hint',
    says: 'a union blocks a hint',
    source: program('result = users.join(F.broadcast(shops).union(shops), "k")'),
    holds: shuffles,
  },
  {
    rule: 'ignored-hint',
    says: 'a checkpoint drops a hint',
    source: program('result = users.join(F.broadcast(shops).localCheckpoint(), "k")'),
    holds: shuffles,
  },
  {
    rule: 'ignored-hint',
    says: 'a hint does not leave a CTE',
    source: sql('WITH s AS (SELECT /*+ BROADCAST(shops) */ * FROM shops) SELECT * FROM users JOIN s USING (k)'),
    holds: shuffles,
  },
  {
    rule: 'unresolved-hint',
    says: 'an alias hides the table',
    source: sql('SELECT /*+ BROADCAST(shops) */ * FROM users JOIN shops s USING (k)'),
    holds: shuffles,
  },
  {
    rule: 'unresolved-hint',
    says: 'broadcast() is no table function',
    source: sql('SELECT * FROM users JOIN broadcast(shops) USING (k)'),
    holds: ({ error = '' }) => error.includes('UNRESOLV'),
  },
  {
    rule: 'oversized-broadcast',
    says: 'a hint broadcasts at any size',
    source: program('result = users.join(F.broadcast(sales), "k")'),
    holds: plans(/BroadcastHashJoin.*BuildRight/),
  },
  {
    rule: 'nested-loop-join',
    says: 'an OR plans a nested loop',
    source: sql('SELECT * FROM shops s LEFT JOIN zones z ON s.k = z.k OR shops_g = zones_g'),
    holds: plans(/BroadcastNestedLoopJoin/),
  },
  {
    rule: 'cartesian-join',
    says: 'a self-comparison pairs every row',
    source: sql('SELECT s.k FROM shops s JOIN zones z ON s.k = s.k'),
    holds: ({ count }) => count === 400 * 120,
  },
  {
    rule: 'not-in-subquery',
    says: 'NOT IN broadcasts over the threshold',
    source: sql('SELECT * FROM shops WHERE k NOT IN (SELECT k FROM sales)'),
    holds: plans(/BroadcastHashJoin.*LeftAnti, BuildRight, true/),
  },
  {
    rule: 'outer-join-made-inner',
    says: 'the join is planned as inner',
    source: program('result = users.join(shops, "k", "left").filter("shops_g > 1")'),
    holds: plans(/SortMergeJoin.*Inner/),
  },
  {
    rule: 'blocked-pushdown',
    says: 'the filter stays above the cache',
    source: program('result = users.join(shops, "k").cache().filter("users_g = 77")'),
    holds: plans(/Filter.*users_g[^]*InMemoryTableScan(?![^]*Filter[^\n]*users_g#\d+ = 77)/),
  },
  {
    rule: 'shuffled-hash-candidate',
    says: 'the hint saves both sorts',
    source: program('result = sales.join(users.hint("shuffle_hash"), "k")'),
    fires: false,
    holds: plans(/^(?![^]*Sort)[^]*ShuffledHashJoin/),
  },
  {
    rule: 'skewed-join',
    says: 'a preserved side is split',
    source: skewed('left', LOW_THRESHOLD),
    fires: false,
    holds: splits(true),
  },
  {
    rule: 'skewed-join',
    says: 'the other side is not',
    source: skewed('right', LOW_THRESHOLD),
    fires: false,
    holds: splits(false),
  },
  {
    rule: 'skewed-join',
    says: 'a full join is not',
    source: skewed('full', LOW_THRESHOLD),
    fires: false,
    holds: splits(false),
  },
  {
    rule: 'skewed-join',
    says: 'a partition under the threshold is not',
    source: skewed('left'),
    fires: false,
    holds: splits(false),
  },
  {
    rule: 'low-key-cardinality',
    says: 'one key fills one partition',
    source: program('result = sales.repartition(8, F.col("k") % 2).select(F.spark_partition_id()).distinct()'),
    fires: false,
    holds: ({ count }) => count <= 2,
  },
  {
    rule: 'join-key-cast',
    says: 'text is compared as a number',
    source: sql("SELECT * FROM shops JOIN VALUES ('007') AS t(code) ON shops_id = code"),
    holds: ({ count }) => count === 1,
  },
  {
    rule: 'join-key-cast',
    says: 'a cast key loses its buckets',
    source: program('result = carts.join(users, carts.k == users.users_id)'),
    holds: plans(/Exchange hashpartitioning\(cast\(k/),
  },
  {
    rule: 'stale-statistics',
    says: 'the catalog beats the files',
    source: program(
      [
        'spark.range(1).write.mode("overwrite").saveAsTable("grown")',
        'spark.sql("ANALYZE TABLE grown COMPUTE STATISTICS")',
        'spark.range(50000).write.mode("append").parquet("spark-warehouse/grown")',
        'spark.catalog.refreshTable("grown")',
        'result = users.join(spark.table("grown"), F.col("users_id") == F.col("id"))',
      ].join('\n'),
    ),
    fires: false,
    holds: plans(/BroadcastHashJoin/),
  },
  {
    rule: 'bucket-mismatch',
    says: 'the side with fewer buckets shuffles',
    source: program('result = carts.join(trips, "k")'),
    holds: plans(/Exchange hashpartitioning\(k#\d+, 8\)[^]*carts/),
  },
];
