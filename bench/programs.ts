// Generated code: a notebook as people write them, and the shapes that make a careless analysis explode.

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

const IMPORTS = 'from pyspark.sql import Window, functions as F\n';
const SIZES = ['40GB', '5GB', '600MB', '50MB', '2MB'];
const TABLES = 20;

const table = (index: number): string => `shop.t${index % TABLES}`;

export const STATISTICS = {
  version: 1,
  sources: Object.fromEntries(times(TABLES, (i) => [table(i), { bytes: SIZES[i % SIZES.length] }])),
};

/** One topic of a notebook: five cells of 15 lines that read, clean, join, query and write. */
const section = (n: number): string[] => [
  `# Sources of report ${n}
start_${n} = "2024-01-01"
columns_${n} = ["id", "customer_id", "product_id", "amount", "day"]
orders_${n} = (
    spark.table("${table(n)}")
    .where(F.col("day") >= start_${n})
    .select(*columns_${n})
)
customers_${n} = (
    spark.table("${table(n + 2)}")
    .select("customer_id", "name", "country")
)
products_${n} = spark.table("${table(n + 3)}").select("product_id", "category")
print("Reading from", start_${n})
limit_${n} = 100`,
  `def clean_${n}(frame, strict=False):
    """Tidies the orders."""
    frame = frame.withColumn("amount", F.col("amount").cast("double"))
    if strict:
        frame = frame.where(F.col("amount") > 0)
    for name in ["customer_id", "product_id"]:
        frame = frame.where(F.col(name).isNotNull())
    return frame.withColumn(
        "size",
        F.when(F.col("amount") > limit_${n}, "large").otherwise("small"),
    )


cleaned_${n} = clean_${n}(orders_${n}, strict=True)
cleaned_${n}.printSchema()`,
  `joined_${n} = (
    cleaned_${n}
    .join(customers_${n}, "customer_id", "left")
    .join(products_${n}, "product_id")
)
latest_${n} = Window.partitionBy("customer_id").orderBy(F.desc("day"))
ranked_${n} = (
    joined_${n}
    .withColumn("rank", F.row_number().over(latest_${n}))
    .where(F.col("rank") <= 3)
    .drop("rank")
)
# The next cell reads it.
ranked_${n}.createOrReplaceTempView("ranked_${n}")
ranked_${n}.show(5)`,
  `summary_${n} = spark.sql(f"""
    WITH totals AS (
        SELECT country, category, SUM(amount) AS total
        FROM ranked_${n}
        WHERE day >= '{start_${n}}'
        GROUP BY country, category
    )
    SELECT t.country, t.category, t.total, g.goal
    FROM totals t
    LEFT JOIN ${table(n + 4)} g
      ON t.country = g.country
    WHERE t.total > 0
""")
# A first look.
display(summary_${n})`,
  `report_${n} = (
    summary_${n}
    .withColumn("share", F.col("total") / F.col("goal"))
    .groupBy("country")
    .agg(
        F.sum("total").alias("total"),
        F.avg("share").alias("share"),
    )
)
(
    report_${n}.write
    .mode("overwrite")
    .saveAsTable("reports.r${n}")
)
print("Wrote report ${n}")`,
];

/** The sources of a notebook's cells. */
export const notebookCells = (count: number): string[] =>
  times(Math.ceil(count / 5), section)
    .flat()
    .slice(0, count)
    .map((cell, index) => (index === 0 ? IMPORTS + cell : cell));

const script = (lines: readonly string[]): string =>
  `${IMPORTS}df = spark.table("${table(0)}")\n${lines.join('\n')}\ndf.write.saveAsTable("out")\n`;

const joinChain = (size: number): string =>
  script(times(size, (i) => `df = df.join(spark.table("${table(i)}"), "id")`));

const diamonds = (size: number): string =>
  script(times(size, (i) => `df = df.where("a > ${i}").join(df.groupBy("id").agg(F.max("a").alias("m${i}")), "id")`));

function chainedQuery(size: number): string {
  const ctes = times(size, (i) => `c${i + 1} AS (SELECT a.id, b.v FROM c${i} a JOIN ${table(i)} b ON a.id = b.id)`);
  return `WITH c0 AS (SELECT * FROM ${table(0)}),\n${ctes.join(',\n')}\nSELECT * FROM c${size}`;
}

const deepCtes = (size: number): string => script([`df = spark.sql("""${chainedQuery(size)}""")`]);

/** Each function calls the one before it twice. */
const callTree = (size: number): string =>
  script([
    `def f0(df):\n    return df.join(spark.table("${table(3)}"), "id")`,
    ...times(size, (i) => `def f${i + 1}(df):\n    return f${i}(df).union(f${i}(df.where("a > ${i}")))`),
    `df = f${size}(df)`,
  ]);

const notebook = (size: number): string =>
  notebookCells(size)
    .map((cell) => `# %%\n${cell}\n`)
    .join('');

/** Python files, each of a length in proportion to `size`. */
export const SHAPES = {
  'join chain': joinChain,
  diamonds,
  'deep CTEs': deepCtes,
  'call tree': callTree,
  notebook,
} satisfies Record<string, (size: number) => string>;

/** A megabyte of Python and some SQL. Each file has names of its own, since a text is parsed only once. */
export const project = (): Map<string, string> =>
  new Map([
    ...times(100, (i) => [`job${i}.py`, notebook(30).replace(/_(?=\d)/g, `_job${i}_`)] as const),
    ...times(100, (i) => [`query${i}.sql`, `${chainedQuery(10).replaceAll('.v', `.v${i}`)};\n`] as const),
  ]);
