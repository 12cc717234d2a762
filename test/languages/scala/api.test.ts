import assert from 'node:assert/strict';
import { joinsIn, show, stepsOf } from '../dataframe/support';
import { joinCases, lowerScala, TABLES } from './support';

const PRELUDE = `import org.apache.spark.sql.functions._\n${TABLES}`;

describe('columns in Scala', () => {
  const conditions = {
    'a("x") === b("y")': '=(a:x, b:y)',
    '$"l.x" <=> \'y': '<=>(l.x, y)',
    'a.col("x") =!= col("y")': 'not(=(a:x, y))',
    '$"p" === 1 || $"q" > 2 && !$"r"': 'or(=(p, 1), and(>(q, 2), not(r)))',
    '$"p" + 1 * 2 === $"q" and $"r".isNull': 'and(=(+(p, 2), q), isnull(r))',
    '$"x".equalTo($"y").or($"x" geq 1L)': 'or(=(x, y), >=(x, 1))',
    'Seq("x", "y").map(k => a(k) === b(k)).reduce(_ && _)': 'and(=(a:x, b:x), =(a:y, b:y))',
    'upper($"m"("k")).as[String] === expr("y")': '=(upper(element(m, "k")), y)',
    '$"x".cast(IntegerType).isin(Seq(1, 2): _*)': 'in(cast(x, int), 1, 2)',
  };
  for (const [code, expected] of Object.entries(conditions)) {
    it(`reads ${code}`, async () => {
      const [{ condition }] = joinsIn(await lowerScala(`${PRELUDE}a.join(b, ${code})`));
      assert.equal(condition.kind === 'on' && show(condition.expression), expected);
    });
  }

  it('reads the columns of frames that only the join reveals', async () => {
    const [{ condition }] = joinsIn(await lowerScala(`${PRELUDE}l.join(r, l("x") === r("y"))`));
    assert.equal(condition.kind === 'on' && show(condition.expression), '=(?l:x, ?r:y)');
  });

  it('reads keys however they are put together', async () => {
    for (const keys of [
      'Seq("x", "y")',
      'usingColumns = "x" :: "y" :: Nil',
      'Array("x") :+ "y"',
      '"x,y".split(",").toSeq',
    ]) {
      const [{ condition }] = joinsIn(await lowerScala(`${PRELUDE}a.join(b, ${keys})`));
      assert.deepEqual(condition, { kind: 'using', columns: ['x', 'y'] });
    }
  });
});

describe('frames in Scala', () => {
  joinCases(PRELUDE, {
    'reads calls without brackets': ['a.distinct.cache.toDF.join(b.dropDuplicates)', 'inner(distinct(a), distinct(b))'],
    'tells a type from an alias': ['a.as[Order].joinWith(b.as("x"), $"k" === 1, "left_outer")', 'left(a, alias(b))'],
    'keeps a frame through typed operators': [
      'a.as[Order].map(_.id).join(b, joinExprs = $"k" === 1, joinType = "anti")',
      'anti(unknown-operator(a), b)',
    ],
    'finds broadcast under any import': [
      `import org.apache.spark.sql.{functions => G}
       import org.apache.spark.sql.functions.{broadcast => small}
       a.join(G.broadcast(b))
       a.join(small(b))
       a.join(org.apache.spark.sql.functions.broadcast(b))`,
      ...Array<string>(3).fill('inner(a, hint(b))'),
    ],
    'takes the result of an unseen function of frames and columns for a frame': [
      'derive(source, col("x")).join(other, Seq("k"))',
      'inner(?derive(source, col("x")), ?other)',
    ],
    'takes several paths for one source': ['spark.read.csv("p", "q").join(spark.read.textFile("r"))', 'inner(p,q, r)'],
    'takes an RDD for a frame once it is converted': [
      'sc.parallelize(xs).toDS.join(b)',
      'inner(?sc.parallelize(xs).toDS, b)',
    ],
    'takes what joinWith is called on for a frame': ['l.joinWith(r, same)', 'inner(?l, ?r)'],
    'withdraws its guess that a result is a column': ['val c = load($"x" > 1)\nc.join(b, "k")', 'inner(?c, b)'],
    'calls a function without brackets': [
      'a.withColumn("n", rank over w).withColumn("t", current_date()).join(b)',
      'inner(with-columns(with-columns(a)), b)',
    ],
    'reads a merge': [
      'DeltaTable.forName(spark, "t").as("t").merge(b, "t.k = k").whenMatched.updateAll.execute',
      'inner(alias(t), b)',
    ],
  });

  it('reads aggregates that are given as pairs', async () => {
    const { plan } = stepsOf(
      await lowerScala(`${PRELUDE}a.groupBy("k").agg("x" -> "max", "y" -> "sum").show`),
      'query',
    )[0];
    assert.deepEqual(plan.kind === 'aggregate' && plan.items.map(show), ['k', 'max(x) as max(x)', 'sum(y) as sum(y)']);
  });

  it('counts and types local rows', async () => {
    const shapes = {
      'Seq((1, "x", 2L), (2, "y", 3L)).toDF': '2 _1:int _2:string _3:bigint',
      'spark.createDataset(List("x"))': '1 value:string',
      'Seq(P(1, None), P(2, None), P(3, None)).toDS': '3 id:bigint score:double',
    };
    for (const [code, expected] of Object.entries(shapes)) {
      const program = await lowerScala(`${PRELUDE}case class P(id: Long, score: Option[Double])\n${code}.show`);
      const { plan } = stepsOf(program, 'query')[0];
      assert.ok(plan.kind === 'local' && plan.origin === 'values');
      assert.equal(
        [plan.rows.max, ...plan.schema!.map(({ name, type }) => `${name}:${type?.name}`)].join(' '),
        expected,
      );
    }
  });

  it('reads a bucketed write', async () => {
    const program = await lowerScala(
      `${PRELUDE}a.write.mode(SaveMode.Overwrite).bucketBy(8, "x", "y").saveAsTable("t")`,
    );
    const { action } = stepsOf(program, 'query')[0];
    assert.ok(action.kind === 'write');
    assert.deepEqual([action.replaces, action.bucketBy?.count, action.bucketBy?.columns], [true, 8, ['x', 'y']]);
  });

  it('reads settings', async () => {
    const program = await lowerScala(`
      val conf = new SparkConf().set("spark.a", "1")
      val session = SparkSession.builder().config(conf).config("spark.b", true).getOrCreate()
      session.conf.set("spark.c", 10L * 1024)
      for ((key, value) <- Map("spark.d" -> "x")) session.conf.set(key, value)
    `);
    assert.deepEqual(
      stepsOf(program, 'setting').map((step) => step.verb === 'set' && `${step.phase} ${step.key}=${step.value}`),
      ['builder spark.a=1', 'builder spark.b=true', 'runtime spark.c=10240', 'runtime spark.d=x'],
    );
  });

  it('names a side as the code does', async () => {
    const [{ left, right }] = joinsIn(
      await lowerScala(`${PRELUDE}tables.orders.distinct.join(broadcast(b.as("x")), "k")`),
    );
    assert.deepEqual([left.name, right.name], ['tables.orders', 'b']);
  });

  it('takes sizes from comments on values and parameters', async () => {
    const program = await lowerScala(`
      def f(
        x: DataFrame, // joinsight: size=1GB
        y: DataFrame
      ) = {
        // joinsight: size=2GB
        val z = y
          .distinct
        x.join(z)
      }
    `);
    const [{ left, right }] = joinsIn(program);
    assert.deepEqual(
      [left, right].map(({ plan }) => plan.kind === 'sized' && plan.note.bytes),
      [2 ** 30, 2 ** 31],
    );
  });
});
