import assert from 'node:assert/strict';
import { NO_ESTIMATE } from '../../server/src/planner/prediction';
import { GB, MB } from '../../server/src/support/bytes';
import { analyzeSnippet, type Setup } from '../support/check';
import { table } from '../support/tables';

const READS = 'from pyspark.sql import functions as F\na, b = spark.table("a"), spark.table("b")\n';
const joinIn = async (code: string, setup?: Setup) => (await analyzeSnippet(READS + code, setup)).joins.at(-1)!;
const sized = (b: string | object, configuration?: object): Setup => ({ sources: { a: '100GB', b }, configuration });

describe('what the planner makes of partial evidence', () => {
  it('names what would decide when no size is known', async () => {
    const join = await joinIn('a.join(b, "id", "left").show()');
    assert.deepEqual([join.strategy, join.candidates], ['unknown', ['broadcast-hash', 'sort-merge']]);
    assert.match(join.reason, /if Spark's estimate of b is within the broadcast threshold of 10 MB/);
  });

  it('needs no size where the join type or a hint decides', async () => {
    assert.equal((await joinIn('a.join(b, "id", "full").show()')).strategy, 'sort-merge');
    assert.equal((await joinIn('a.join(F.broadcast(b), "id").show()')).buildSide, 'right');
  });

  it('leaves the strategy open when dropping unknown columns may cross the threshold', async () => {
    assert.equal((await joinIn('a.join(b, "id").collect()', sized('40MB'))).strategy, 'sort-merge');
    assert.equal((await joinIn('a.join(b, "id").count()', sized('40MB'))).strategy, 'unknown');
  });

  it('leaves it open between the two thresholds that Fabric may have', async () => {
    const strategy = async (bytes: string) =>
      (await joinIn('a.join(b, "id").collect()', sized(bytes, { platform: 'fabric' }))).strategy;
    assert.deepEqual(await Promise.all(['9MB', '20MB', '30MB'].map(strategy)), [
      'broadcast-hash',
      'unknown',
      'sort-merge',
    ]);
  });

  it('leaves it open when the cost-based optimizer may estimate a filter', async () => {
    const code = 'spark.conf.set("spark.sql.cbo.enabled", True)\na.join(b.filter("x = 1"), "id", "left").collect()';
    assert.equal((await joinIn(code, sized('5GB'))).strategy, 'unknown');
  });

  it('leaves it open when a filter prunes partitions, and only then', async () => {
    const partitioned = sized(table('5GB', { id: 'int', day: 'date' }, { partitionBy: ['day'] }));
    assert.equal(
      (await joinIn('a.join(b.filter("day = current_date()"), a.x == b.id, "left").collect()', partitioned)).strategy,
      'unknown',
    );
    assert.equal(
      (await joinIn('a.join(b.filter("id > 1"), a.x == b.id, "left").collect()', partitioned)).strategy,
      'sort-merge',
    );
  });

  it('takes a comment on a plain read as the estimate too, and one on a derived frame as the real size only', async () => {
    const plain = await joinIn('c = spark.table("c")  # joinsight: size=7MB\na.join(c, "id").collect()');
    assert.deepEqual([plain.strategy, plain.right.size.estimate.max], ['broadcast-hash', 7 * MB]);
    const derived = await joinIn(
      'c = b.filter("x = 1")  # joinsight: size=7MB\na.join(c, "id").collect()',
      sized('5GB'),
    );
    const { estimate, bytes, basis } = derived.right.size;
    assert.deepEqual([derived.strategy, derived.adaptive.strategy], ['sort-merge', 'broadcast-hash']);
    assert.deepEqual([estimate.max, bytes.max, basis], [5 * GB, 7 * MB, 'annotation']);
  });

  for (const code of ['b.limit(100)', 'b.agg(F.max("id").alias("id"))', 'spark.range(1000)']) {
    it(`bounds ${code} from the code alone`, async () => {
      const { strategy, right } = await joinIn(`a.join(${code}, "id", "left").collect()`);
      assert.deepEqual([strategy, right.size.basis], ['broadcast-hash', 'code']);
    });
  }

  it('knows that Spark has no estimate for JDBC, whatever its size', async () => {
    const join = await joinIn(
      'c = spark.read.format("jdbc").option("dbtable", "c").load()  # joinsight: size=1MB\na.join(c, "id", "left").collect()',
    );
    assert.ok(join.right.size.estimate.min >= NO_ESTIMATE);
  });

  it('uses the settings in force at the action, and at cache() for a cached frame', async () => {
    const off = 'spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)\n';
    assert.equal((await joinIn(`j = a.join(b, "id")\n${off}j.collect()`, sized('1MB'))).strategy, 'sort-merge');
    assert.equal(
      (await joinIn(`j = a.join(b, "id").cache()\n${off}j.collect()`, sized('1MB'))).strategy,
      'broadcast-hash',
    );
  });

  it('widens to unknown where callers disagree', async () => {
    const join = await joinIn(
      'def enrich(x):\n    return a.join(x, "id", "left")\nenrich(b).collect()\nenrich(spark.table("a")).collect()',
      sized('1MB'),
    );
    assert.deepEqual([join.strategy, join.right.size.bytes], ['unknown', { min: MB, max: 100 * GB }]);
  });

  it('keeps a size through branches that vary one read, and only its sources when they read different tables', async () => {
    const varied = await joinIn(
      'if recent():\n    b = b.filter("x = 1")\na.join(b, "id", "left").collect()',
      sized('40MB'),
    );
    assert.deepEqual([varied.strategy, varied.right.size.bytes], ['sort-merge', { min: 0, max: 40 * MB }]);
    const either = await joinIn('c = a if pick() else b\na.join(c, "id", "left").collect()', sized('40MB'));
    assert.deepEqual([either.strategy, either.right.size.basis, either.right.sources.length], ['unknown', null, 2]);
  });

  it('knows the buckets of a table that the program wrote', async () => {
    const write = (name: string) => `${name}.write.bucketBy(8, "id").mode("overwrite").saveAsTable("${name}2")\n`;
    const join = await joinIn(
      `${write('a')}${write('b')}spark.table("a2").join(spark.table("b2"), "id", "full").collect()`,
    );
    assert.deepEqual([join.left.alreadyPartitioned, join.right.alreadyPartitioned], ['buckets', 'buckets']);
  });

  it('finds the key of a correlated subquery over a cached frame of unknown columns', async () => {
    const query = 'SELECT * FROM a WHERE x > (SELECT max(y) FROM kept WHERE kept.id = a.id)';
    const join = await joinIn(`b.cache().createTempView("kept")\nspark.sql("${query}").collect()`);
    assert.equal(join.condition, 'equi');
  });

  it('sees that a self-join of unknown columns runs one exchange', async () => {
    const { left, right } = await joinIn('a.alias("x").join(a.alias("y"), "id").collect()', sized('1MB'));
    assert.deepEqual([left.shuffle?.reused, right.shuffle?.reused], [undefined, true]);
  });

  it('claims no reuse across code that it cannot read', async () => {
    const { right } = await joinIn('a.filter(one()).join(a.filter(other()), "id").collect()', sized('1MB'));
    assert.ok(right.shuffle && !right.shuffle.reused);
  });

  it('lets a filter on a Delta table settle nothing only when one file would be small enough', async () => {
    const strategy = async (files?: number) =>
      (await joinIn('a.join(b.filter("x = 1"), "id").collect()', sized({ bytes: '5GB', format: 'delta', files })))
        .strategy;
    assert.deepEqual(await Promise.all([5000, 40, undefined].map(strategy)), ['unknown', 'sort-merge', 'sort-merge']);
  });

  it('does not count on AQE seeing the groups of a large table, which every task sends its own copy of', async () => {
    const code = 'c = b.groupBy("id").count()  # joinsight: size=1MB\na.join(c, "id").collect()';
    const adaptive = async (bytes: string) => (await joinIn(code, sized(table(bytes, { id: 'int' })))).adaptive;
    assert.equal((await adaptive('100MB')).strategy, 'broadcast-hash');
    assert.equal((await adaptive('50GB')).strategy, null);
    assert.match((await adaptive('50GB')).note, /if c proves to be within 10 MB/);
  });

  it('counts the tasks that send those copies by the size of a file split', async () => {
    const code = 'c = b.groupBy("id").count()  # joinsight: size=1MB\na.join(c, "id").collect()';
    const split = 'spark.conf.set("spark.sql.files.maxPartitionBytes", "1m")\n';
    assert.equal((await joinIn(split + code, sized(table('100MB', { id: 'int' })))).adaptive.strategy, null);
  });

  it('promises a local read after a late broadcast only while that reader is on', async () => {
    const code = 'c = b.filter("x = 1")  # joinsight: size=1MB\na.join(c, "id").collect()';
    const off = 'spark.conf.set("spark.sql.adaptive.localShuffleReader.enabled", "false")\n';
    assert.match((await joinIn(code, sized('5GB'))).adaptive.note, /saves the network read/);
    assert.match((await joinIn(off + code, sized('5GB'))).adaptive.note, /saves only the sort/);
  });

  it('says that a late broadcast may spare a side whose earlier stages are still running', async () => {
    const code = 'c = b.filter("x = 1")  # joinsight: size=1MB\na.distinct().join(c, "id").collect()';
    assert.match((await joinIn(code, sized('5GB'))).adaptive.note, /only if its earlier stages are still running/);
  });

  it('reports a join that Spark drops', async () => {
    assert.equal((await joinIn('a.join(b, "id", "left").select(a.id).distinct().collect()')).strategy, 'removed');
  });

  it('takes a bound of many petabytes for none', async () => {
    const { left } = await joinIn('a.join(b, "id").join(b, "k").collect()', sized({ bytes: '50GB', rows: 1e9 }));
    assert.deepEqual([left.size.bytes.max, left.size.basis], [Infinity, null]);
  });

  it('does not say that a side needs no shuffle while the strategy is open', async () => {
    const { strategy, adaptive } = await joinIn('a.join(b, "id").collect()');
    assert.equal(strategy, 'unknown');
    assert.match(adaptive.note, /Both sides have been shuffled/);
  });

  it('follows a method of the session that is passed as a value', async () => {
    const { left, right } = await joinIn(
      'x, y = map(spark.table, ["a", "b"])\nx.join(y, "id").collect()',
      sized('5MB'),
    );
    assert.deepEqual([left.size.bytes.max, right.size.bytes.max], [100 * GB, 5 * MB]);
  });

  for (const right of ['b.select(*columns())', 'b.select(key, "x")', '(b.filter("x") if late() else b)']) {
    for (const name of ['"id"', 'key']) {
      it(`keeps b[${name}] on the side of ${right}`, async () => {
        const join = await joinIn(`a.join(${right}, a[${name}] == b[${name}]).collect()`);
        assert.deepEqual([join.condition, join.writtenCondition], ['equi', 'stated']);
      });
    }
  }

  it('takes the column of a sibling frame for that of the side with the same data', async () =>
    assert.equal((await joinIn('a.join(b, a.id == b.filter("x").id).collect()')).condition, 'equi'));

  it('does not take a column that a computed name hides for one of the other side', async () => {
    const code = 'c = b.select(F.struct("x").alias(name()))\na.join(c, a["id"] == c[field()]).collect()';
    assert.equal((await joinIn(code)).condition, 'unknown');
  });

  for (const [salts, copies] of [
    ['F.array([F.lit(n) for n in range(8)])', 8],
    ['F.sequence(F.lit(0), F.lit(10 - 1))', 10],
    ['F.array(*salts())', Infinity],
    ['F.sequence(F.lit(0), "n")', Infinity],
  ] as const) {
    it(`bounds the rows of a side that explodes ${salts}`, async () => {
      const code = `a.join(b.withColumn("salt", F.explode(${salts})), ["id", "salt"]).collect()`;
      assert.equal((await joinIn(code, sized({ bytes: '1MB', rows: 100 }))).right.size.rows.max, 100 * copies);
    });
  }
});

describe('the planner on very large programs', () => {
  it('finds every join of a long chain', async () => {
    const { joins } = await analyzeSnippet(READS + 'a = a.join(b, "id", "left")\n'.repeat(300) + 'a.collect()');
    assert.equal(joins.length, 300);
  });

  it('does not expand a frame that is reused in diamonds', async () => {
    const { joins } = await analyzeSnippet(
      READS + 'a = a.filter("x > 1").join(a.filter("x < 1"), "id")\n'.repeat(60) + 'a.collect()',
    );
    assert.equal(joins.length, 60);
  });

  it('follows a frame through many branches', async () => {
    const join = await joinIn(
      'if pick():\n    b = b.filter("x = 1")\n'.repeat(100) + 'a.join(b, "id").collect()',
      sized('40MB'),
    );
    assert.equal(join.right.size.bytes.max, 40 * MB);
  });

  it('does not inline a column that doubles at each step', async () => {
    const code =
      'a = a.withColumn("x", F.col("x") + F.col("x"))\n'.repeat(100) +
      'a.filter("x > 1").join(b, "x", "full").collect()';
    assert.equal((await joinIn(code)).strategy, 'sort-merge');
  });
});
