import assert from 'node:assert/strict';
import { joinsIn, lowerText, show, sketch } from './support';

const SPARK = 'import pyspark\n';

describe('join on an unknown receiver', () => {
  const sparks = [
    'a.join(b, "k", "left_anti")',
    'a.crossJoin(b)',
    'a.withColumn("x", y).join(b, "k")',
    'a.printSchema(); c.join(a)',
    'a.join(b, a.k.eqNullSafe(b.k))',
    'a.join(spark.table("b"))',
    'from pyspark.sql import DataFrame\nimport polars\ndef f(a: DataFrame, b): return a.join(b)',
    'import polars, pyspark.sql.functions as F\na.join(b, F.col("x") == 1)',
    `${SPARK}a.join(b, "k")`,
    `${SPARK}b = None\nif b is not None: a.join(b, "k")`,
    `${SPARK}a.cache().join(b)`,
    `${SPARK}a.join(b, on=keys, how=how)`,
    `${SPARK}import pandas as pd\npd.read_csv("x").to_spark().join(b)`,
  ];
  for (const code of sparks) {
    it(`is Spark's in ${JSON.stringify(code)}`, async () => assert.equal(joinsIn(await lowerText(code)).length, 1));
  }

  const others = [
    'a.join(b, "k", "left")',
    'a.join(b, a.id == b.id)',
    `${SPARK}import hail as hl; t = hl.read_table("x"); t.filter(t.n > 1).select("n").join(u, how="inner")`,
    `${SPARK}", ".join(names); separator.join(names); f"{x}".join(names)`,
    `${SPARK}import os.path as p; p.join(a, b); os.path.join(a, b); path.join(a, b)`,
    `${SPARK}thread.join(); thread.join(5); thread.join(timeout=t); pool.join(timeout)`,
    `${SPARK}import pandas as pd; pd.read_csv("x").dropna().join(b, on="k", how="left")`,
    `${SPARK}spark.table("t").toPandas().set_index("k").join(b, "k")`,
    `${SPARK}a.join(b, on="k", lsuffix="_l"); a.join(b, how="left"); a.set_index("k").join(b, on="k")`,
    `${SPARK}a.join(b.set_index("k"), on="k")`,
    `${SPARK}from pandas import DataFrame\ndef f(a: DataFrame, b): return a.join(b, "k")`,
    `${SPARK}import pyspark.pandas as ps; ps.read_csv("x").join(b, "k")`,
    `${SPARK}import polars as pl\ndef f(a, b): return a.select("k").join(b, on="k", how="anti")`,
    `${SPARK}import sqlalchemy\nsession.query(A).join(B, A.id == B.id)`,
    `${SPARK}import xarray as xr; xr.open_dataset(p).join(b, "k")`,
    `${SPARK}sc.parallelize(x).join(b, n); spark.table("t").rdd.map(f).join(b); pairs.join(b, 8)`,
    `${SPARK}glueContext.create_dynamic_frame.from_catalog("d", "t").join(["k"], ["k"], b)`,
    `${SPARK}pairs.mapValues(f).cache().join(b); user_rdd.distinct().join(b, n)`,
    `${SPARK}from awsglue.transforms import *; Join.apply(a, b, "k", "k")`,
    'from snowflake.snowpark import Session\na.withColumn("x", y).join(b, "k", "left_outer")',
  ];
  for (const code of others) {
    it(`is not Spark's in ${JSON.stringify(code)}`, async () => assert.deepEqual(joinsIn(await lowerText(code)), []));
  }

  it('reads a condition that was built before its frames were known', async () => {
    const [{ condition }] = joinsIn(await lowerText(`${SPARK}on = (a.k == b["k"]) & (a.t < limit)\na.join(b, on)`));
    assert.equal(condition.kind === 'on' && show(condition.expression), 'and(=(?a:k, ?b:k), <(?a:t, unknown))');
  });
});

describe('traits', () => {
  const traits = {
    'print(", ".join(names))': [],
    'spark = 1\nsc.fit(x)': ['unseen-work'],
    'def draw(spark): spark.plot("spark.png")': [],
    'spark.range(1)': ['spark'],
    'spark.range(1).rdd.getNumPartitions()': ['spark'],
    'spark.range(1).rdd.map(f)': ['rdd', 'spark'],
    'import pyspark\nrun(spark)': ['session-escapes', 'spark', 'unseen-work'],
    'import pyspark\nDeltaTable.forName(spark, "t"); print(spark)': ['spark'],
  };
  for (const [code, expected] of Object.entries(traits)) {
    it(`of ${JSON.stringify(code)}`, async () =>
      assert.deepEqual([...(await lowerText(code)).traits].sort(), expected));
  }
});

describe('a frame on an unknown receiver', () => {
  it('is not assumed of a call with more arguments than the method takes', async () =>
    assert.deepEqual((await lowerText(`${SPARK}store.persist(key, state)`)).steps, []));

  it('is still read through a property that has a setter', async () => {
    const code = `${SPARK}class Data:
  def __init__(self): self._df = spark.table("a")
  @property
  def df(self): return self._df
  @df.setter
  def df(self, new): self._df = new
Data().df.join(spark.table("b"), "k")`;
    assert.deepEqual(
      joinsIn(await lowerText(code)).map(({ left }) => sketch(left.plan)),
      ['a'],
    );
  });
});
