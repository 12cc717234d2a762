import assert from 'node:assert/strict';
import { textAt } from '../../../server/src/text/location';
import { joinsIn, lowerText, show, sketch, stepsOf } from './support';

const SETUP = `from pyspark.sql import functions as F, Row, Window
from pyspark.sql.types import *
from delta.tables import DeltaTable
a, b = spark.table("a"), spark.table("b")
`;

const run = (code: string) => lowerText(SETUP + code);

async function planOf(frame: string) {
  return stepsOf(await run(`(${frame}).collect()`), 'query').find(({ action }) => action.kind === 'collect')!.plan;
}

describe('frames', () => {
  const plans = {
    'spark.read.format("delta").option("path", "p").load()': 'p',
    'spark.read.parquet("p", "q")': 'p,q',
    'spark.read.format("jdbc").options(dbtable="s.t").load()': 's.t',
    'spark.range(2, 12, 3)': 'range[4]',
    'spark.createDataFrame([Row(k=1), Row(k=2)])': 'list[2]',
    'spark.createDataFrame([(i,) for i in range(3)], "k int")': 'list[3]',
    'spark.createDataFrame([(i,) for i in range(3000)], "k int")': 'list[3000]',
    'spark.createDataFrame(b.limit(1).pandas_api())': 'pandas[Infinity]',
    'a[a.x > 1][["k"]].withColumnRenamed("k", "j").drop("x")': 'drop(rename(project(filter(a))))',
    'a.groupBy("k").count().orderBy("k").limit(5)': 'limit(sort(aggregate(a)))',
    'a.dropDuplicates(["k"]).na.drop().sample(0.1)': 'sample(filter(distinct(a)))',
    'a.fillna(0)': 'with-columns(a)',
    'a.join(b, "k", "left").fillna(0)': 'project(left(a, b))',
    'a.join(b, "k", "left").na.fill({"x": 0})': 'with-columns(left(a, b))',
    'a.hint("rebalance", "k").coalesce(1)': 'repartition(repartition(a))',
    'a.unionByName(b).subtract(b)': 'except(union(a, b), b)',
    'a.cache().somethingNew(1).limit(1)': 'limit(unknown-operator(a))',
    'a.join(F.broadcast(b), "k", "LEFT_OUTER")': 'left(a, hint(b))',
    'a.join(b.hint("merge"), how="outer", on=["k"])': 'full(a, hint(b))',
    'a.join(sc.broadcast(b), "k", "leftsemi")': 'semi(a, ?sc.broadcast(b))',
    'DeltaTable.forPath(spark, "p").toDF()': 'p',
    'glueContext.create_dynamic_frame.from_catalog(database="d", table_name="t").toDF()': 'd.t',
  };
  for (const [code, expected] of Object.entries(plans)) {
    it(code, async () => assert.equal(sketch(await planOf(code)), expected));
  }

  it('reads schemas, and the size of literal rows', async () => {
    const schema = 'StructType([StructField("k", LongType())]).add("tags", ArrayType(StringType()))';
    const plan = await planOf(`spark.createDataFrame([(1, ["ab"]), (2, [])], ${schema})`);
    assert.ok(plan.kind === 'local');
    assert.deepEqual([plan.schema?.map(({ type }) => type?.name), plan.bytes], [['bigint', 'array<string>'], 18]);
  });

  it('tells a count of partitions from keys', async () => {
    const plans = await Promise.all(['8, "k"', 'a.k', 'n, "k"'].map((args) => planOf(`a.repartition(${args})`)));
    assert.deepEqual(
      plans.map((plan) => plan.kind === 'repartition' && [plan.count, plan.keys.length]),
      [
        [8, 1],
        [undefined, 1],
        ['unknown', 1],
      ],
    );
  });

  it('names the sides of a join as the user would', async () => {
    const code = 'orders = a\norders.filter(a.x > 1).join(F.broadcast(spark.read.csv("raw/items.csv")), "k").join(b)';
    const names = joinsIn(await run(code)).map(({ left, right }) => [left.name, right.name]);
    assert.deepEqual(names, [
      ['orders', 'items.csv'],
      ['orders + items.csv', 'b'],
    ]);
  });

  it('types a merge by its clauses, whether or not it is run', async () => {
    const merge = 'DeltaTable.forName(spark, "t").merge(b, "t.k = b.k")';
    const program = await run(`${merge}.whenNotMatchedInsertAll()\n${merge}.whenNotMatchedBySourceDelete().execute()`);
    assert.deepEqual(joinsIn(program).map(sketch), ['right(t, b)', 'left(t, b)']);
  });

  it('lowers a Delta merge to a join with the target on the left', async () => {
    const program = await run('DeltaTable.forName(spark, "t").merge(b, a.k == b.k).whenMatchedUpdateAll().execute()');
    const [join] = joinsIn(program);
    assert.deepEqual([sketch(join), join.form, textAt(join.site.location)], ['inner(t, b)', 'merge', 'merge']);
    assert.equal(stepsOf(program, 'query')[0].action.kind, 'compute');
  });
});

describe('columns', () => {
  const columns = {
    '(a.k == b["k"]) & ~F.col("t.x").isNull()': 'and(=(a:k, b:k), not(isnull(t.x)))',
    '1 != a.k': 'not(=(1, a:k))',
    'a.t.between(b.lo, "z")': 'and(>=(a:t, b:lo), <=(a:t, "z"))',
    'a.k.isin(["x", "y"]).alias("z")': 'in(a:k, "x", "y") as z',
    'F.when(a.x > 1, "big").otherwise(None)': 'case(>(a:x, 1), "big", null)',
    'F.concat_ws("-", "x", "y").cast(IntegerType())': 'cast(concat_ws("-", x, y), int)',
    'F.to_date("t", "yyyy")': 'to_date(t, "yyyy")',
    'F.count("*").over(Window.partitionBy("k").orderBy(F.desc("t")))': 'count(1) over(k; desc(t))',
    'F.udf(lambda x: x, "int")("k")': 'udf(k)',
    'F.lit(today)': 'constant',
    '*[F.col(c) for c in a.columns]': 'unknown',
  };
  for (const [code, expected] of Object.entries(columns)) {
    it(code, async () => {
      const plan = await planOf(`a.select(${code})`);
      assert.deepEqual(plan.kind === 'project' && plan.items.map(show), [expected]);
    });
  }

  it('make an equi-join of a list whose names are unknown', async () => {
    const [{ condition }] = joinsIn(await run('a.join(b, [a[k] == b[k] for k in keys])'));
    assert.equal(condition.kind === 'on' && show(condition.expression), 'and(=(a:${k}, b:${k}), unknown)');
  });
});

describe('actions', () => {
  const actions = {
    'a.show(5)': { kind: 'preview', rows: 5 },
    'display(a)': { kind: 'preview', rows: 1000 },
    'a.toPandas()': { kind: 'collect', method: 'toPandas' },
    'a.count() > 0': { kind: 'count', onlyComparedWithZero: true },
    '1 > a.count()': { kind: 'count', onlyComparedWithZero: true },
    'a.count() > 1': { kind: 'count' },
    'a.write.mode("append").parquet("p")': { method: 'save', format: 'parquet', replaces: false },
    'w = a.write\nw.format("Delta")\nw.saveAsTable("d.t", mode="overwrite")': { format: 'delta', replaces: true },
    'a.write.insertInto("t", True)': { method: 'insertInto', replaces: true },
    'a.writeTo("t").using("iceberg").createOrReplace()': { method: 'saveAsTable', format: 'iceberg', replaces: true },
    'a.writeStream.trigger(once=True).toTable("t")': { method: 'stream', replaces: false },
  };
  for (const [code, expected] of Object.entries(actions)) {
    it(code, async () => {
      const { action } = stepsOf(await run(code), 'query')[0];
      assert.deepEqual({ ...action, ...expected }, action);
      assert.equal(action.kind === 'count' && action.onlyComparedWithZero === true, 'onlyComparedWithZero' in expected);
    });
  }

  it('keep the layout of a write', async () => {
    const { action } = stepsOf(
      await run('a.write.partitionBy("d").bucketBy(8, ["k", "j"]).saveAsTable("t")'),
      'query',
    )[0];
    assert.ok(action.kind === 'write');
    assert.deepEqual(
      [action.partitionBy?.columns, action.bucketBy?.count, action.bucketBy?.columns],
      [['d'], 8, ['k', 'j']],
    );
  });

  it('cache and release the very plan', async () => {
    const program = await run('c = a.persist()\nc.count()\na.unpersist()');
    const plans = program.steps.slice(0, 3).map((step) => 'plan' in step && step.plan);
    assert.deepEqual(
      [program.steps.slice(0, 3).map(({ kind }) => kind), new Set(plans).size],
      [['cache', 'query', 'uncache'], 1],
    );
  });

  it('let a frame escape only to code that may keep it', async () => {
    const { escaped } = await run('print(a); len(a.columns); publish({"frames": [b]})');
    assert.deepEqual([...escaped].map(sketch), ['b']);
  });
});
