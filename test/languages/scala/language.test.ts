import assert from 'node:assert/strict';
import { textAt } from '../../../server/src/text/location';
import { joinsIn, sketch, stepsOf } from '../dataframe/support';
import { joinCases, lowerScala, TABLES } from './support';

describe('the layout of Scala', () => {
  joinCases(TABLES, {
    'joins a leading dot to the line above, at any indentation': [
      'def f() = {\n  val c =\n    a.limit(1)\n  // why\n\n  .join(b, "k")\n  c\n}',
      'inner(limit(a), b)',
    ],
    'joins a line that ends in a dot or an operator': ['a.\njoin(b, $"x" === $"y" &&\n$"z")', 'inner(a, b)'],
    'ends a body without braces after one expression': [
      'var c = a\nif (true)\n  c = c.limit(1)\nelse\n  c = b\n  c.join(b, "k")',
      'inner(limit(a), b)',
    ],
    'reads a block function that is not indented': [
      'Seq(a).map { x =>\nval c = x.limit(1)\nc.join(b, "k")\n}',
      'inner(limit(a), b)',
    ],
    'reads guards on lines of their own': [
      'for {\n  x <- Seq(a)\n  if (flag)\n  y <- Seq(b)\n}\n  x.join(y, "k")',
      'inner(a, b)',
    ],
    'sees no code in comments, strings and characters': [
      `/* a.join(b) /* nested */ a.join(b) */ val s = ("""a.join(b) "" """, '"', '(', "\\\\", raw"\\", s"\${"}"}")\nb.join(a)`,
      'inner(b, a)',
    ],
    'reads infix and postfix calls': [
      '(a join (b, Seq("k"), "left") join b) show',
      'left(a, b)',
      'inner(left(a, b), b)',
    ],
  });
});

describe('Scala 3', () => {
  joinCases('import org.apache.spark.sql.*\n', {
    'reads bodies by their indentation': [
      'object Job:\n  def f(spark: SparkSession) =\n    val a =\n      val name = "a"\n      spark.table(name)\n    if ready then\n      a.join(spark.table("b"), $"k" === 1)\n',
      'inner(a, b)',
    ],
  });
});

describe('definitions in Scala', () => {
  joinCases(TABLES, {
    'follows a function, with named and default arguments': [
      'def f(x: DataFrame, y: DataFrame, how: String = "left") = x.join(y, Seq("k"), how)\nf(y = a, x = b)',
      'left(b, a)',
    ],
    'takes typed parameters for frames': [
      'def f(x: Dataset[Order], y: sql.DataFrame)(implicit s: SparkSession) = x.join(y).join(s.table("c"))',
      'inner(?x, ?y)',
      'inner(inner(?x, ?y), c)',
    ],
    'follows a curried function through transform': [
      'def f(y: DataFrame)(x: DataFrame) = x.join(y, "k")\na.transform(f(b))',
      'inner(a, b)',
    ],
    'follows placeholders': [
      'def f(x: DataFrame, y: DataFrame) = x.join(y)\na.transform(_.limit(1)).transform(f(_, b))',
      'inner(limit(a), b)',
    ],
    'calls a method without parameters': [
      'def c = spark.table("c")\ndef d() = spark.table("d")\nc.join(d(), c("k") === 1)\nd.join(a)',
      'inner(c, d)',
      'inner(d, a)',
    ],
    'chooses an overload by its arguments': [
      'object O {\n  def f(x: DataFrame): DataFrame = f(x, b)\n  def f(x: DataFrame, y: DataFrame) = x.join(y)\n}\nO.f(a)',
      'inner(a, b)',
    ],
    'reads the members of an object, also those defined later': [
      'object Job { val d = Tables.c.join(later); def later = b }\nobject Tables { val c = spark.table("c") }',
      'inner(c, b)',
    ],
    'imports the members of an object': [
      'object Names { val C = "c"; val D = "d" }\nimport Names.{C => First, _}\nspark.table(First).join(spark.table(D))',
      'inner(c, d)',
    ],
    'follows constructors, inheritance and this': [
      `abstract class Base(name: String) { val source = spark.table(name) }
       class Job(other: DataFrame) extends Base("c") with Logging { def run() = this.source.join(other) }
       new Job(b).run`,
      'inner(c, b)',
    ],
    'constructs a case class, with or without a companion': [
      'case class P(x: DataFrame)\ncase class Q(y: DataFrame)\nobject Q { val z = 1 }\nP(a).x.join(Q(b).y)',
      'inner(a, b)',
    ],
    'takes an abstract member for a frame': [
      'trait T {\n  self: U =>\n  def x: DataFrame\n  val y: DataFrame\n  def z = x.join(y)\n}',
      'inner(?x, ?y)',
    ],
    'does not trust the first value of a field': ['class C { var x = a; def f() = x.join(b) }', 'inner(?x, b)'],
    'follows an implicit class': [
      `object Syntax {
         implicit class Rich(val df: DataFrame) extends AnyVal {
           def enrich(y: DataFrame) = df.join(y, Seq("k"), "left")
           def top = df.limit(1)
         }
       }
       import Syntax._
       a.top.enrich(b)`,
      'left(limit(a), b)',
    ],
    'does not mistake the method that an implicit class calls for its own': [
      'implicit class Rich(df: DataFrame) { def clean = tools.clean(df) }\na.clean.join(b, "k")',
      'inner(?tools.clean(df), b)',
    ],
    'comes to an end when an implicit class uses itself while it is made': [
      'implicit class Rich(df: DataFrame) { val best = df.top; def top = df.limit(1) }\na.top.join(b, "k")',
      'inner(limit(a), b)',
    ],
    'takes an implicit argument that is written out': [
      'def f(name: String)(implicit s: SparkSession) = s.table(name)\nf("c")(spark).join(b)',
      'inner(c, b)',
    ],
    'adds to a var without changing what it held': [
      'val first = List(a)\nvar all = first\nall ::= b\nall ++= Nil\nall.head.join(first.last)',
      'inner(b, a)',
    ],
    'keeps a val inside its block': ['if (flag) { val a = b.limit(1) }\na.join(b)', 'inner(a, b)'],
    'assigns to a var from inside a function': ['var c = a\ndef f(): Unit = { c = b }\nf()\nc.join(a)', 'inner(b, a)'],
    'takes the value of a block, a branch and a try': [
      'val c = { val x = a; if (1 < 2) x else b }\nval d = try b catch { case e: Exception => throw e }\nc.join(d)',
      'inner(a, b)',
    ],
    'runs every case': [
      'mode match {\n  case "x" | "y" => a.join(b)\n  case Some(m) if m > 1 =>\n    val c = b\n    c.join(a)\n  case _ =>\n}',
      'inner(a, b)',
      'inner(b, a)',
    ],
    'unpacks tuples and options': [
      'val (x, y) = (a, Some(b))\ny match { case Some(z) => x.join(z); case None => }',
      'inner(a, b)',
    ],
    'folds, maps and reduces': [
      'Seq("c", "d").map(spark.table).reduce(_ union _).join(b)\nList(b).foldLeft(a) { case (x, y) => x.join(y) }',
      'inner(union(c, d), b)',
      'inner(a, b)',
    ],
    'loops over a map, and fills a buffer': [
      'val all = mutable.ListBuffer[DataFrame]()\nMap("c" -> 1).foreach { case (n, _) => all += spark.table(n) }\na.join(all.head)',
      'inner(a, c)',
    ],
  });

  it('sees a var grow in a loop', async () => {
    for (const loop of ['for (i <- 1 to 30) c = c.union(b)', '(0 until 30).foreach { i => c = c.union(b) }']) {
      const [growth] = stepsOf(await lowerScala(`${TABLES}var c = a\n${loop}`), 'growth');
      assert.equal(growth.loop?.iterations, 30);
    }
  });

  for (const [source, iterations] of [
    ['sys.env.get("OUT")', 1],
    ['paths().headOption', 1],
    ['Option(path())', 1],
    ['Seq("x", "y").find(wanted)', 1],
    ['Map("x" -> "y").get(key())', 1],
    ['paths()', undefined],
  ] as const) {
    it(`${iterations ? 'passes at most once' : 'may pass often'} over ${source}`, async () => {
      const program = await lowerScala(`${TABLES}val found = ${source}\nfound.foreach { p => a.write.save(p) }`);
      assert.deepEqual(
        stepsOf(program, 'query').flatMap(({ loop }) => (loop ? [loop.iterations] : [])),
        [iterations],
      );
    });
  }

  it('runs main with the settings of its object', async () => {
    const program = await lowerScala(`
      package jobs
      object Job {
        val spark = SparkSession.builder.config("spark.sql.shuffle.partitions", 8 * 3 / 5).getOrCreate
        def main(args: Array[String]) { spark.table("a").show }
      }
    `);
    const [{ settings, detached }] = stepsOf(program, 'query');
    assert.deepEqual([settings.get('spark.sql.shuffle.partitions').assignment?.value, detached], ['4', false]);
  });

  it('runs the methods of a class with the settings of its body', async () => {
    const program = await lowerScala(`
      class Tuned { def run() = spark.table("a").show; spark.conf.set("spark.sql.shuffle.partitions", 8) }
      class Plain { def walk() = spark.table("b").show }
    `);
    assert.deepEqual(
      stepsOf(program, 'query').map(({ settings }) => settings.get('spark.sql.shuffle.partitions').assignment?.value),
      ['8', undefined],
    );
  });

  it('gives each of several programs its own settings', async () => {
    const program = await lowerScala(`
      object First extends App { spark.conf.set("spark.sql.shuffle.partitions", 8) }
      object Second extends App { spark.table("a").show }
    `);
    assert.equal(stepsOf(program, 'query')[0].settings.get('spark.sql.shuffle.partitions').assignment, undefined);
  });
});

describe('strings in Scala', () => {
  joinCases('', {
    'fills s and f strings': [
      'val db = "d"\nval n = 1\nspark.sql(s"SELECT * FROM $db.a JOIN ${db + ".b" + n} USING (k) " + f"JOIN $db%s.c")',
      'inner(d.a, d.b1)',
      'inner(inner(d.a, d.b1), d.c)',
    ],
    'strips margins': [
      `spark.sql("""SELECT *\n  |FROM a\n  |LEFT JOIN b USING (k)""".stripMargin)\nsql("""\n #SELECT * FROM b JOIN a""".stripMargin('#'))`,
      'left(a, b)',
      'inner(b, a)',
    ],
    'decodes escapes': ['spark.sql("SELECT \\"x\\"\\nFROM a\\tJOIN b")', 'inner(a, b)'],
    'follows format, replace and mkString': [
      'spark.sql(Seq("SELECT * FROM %s".format("a"), "JOIN X".replace("X", "b")).mkString(" "))',
      'inner(a, b)',
    ],
  });
});

describe("joins that are not a frame's", () => {
  joinCases('import org.apache.spark.sql._\n', {
    'leaves RDDs alone': [
      `sc.parallelize(xs).keyBy(_.k).join(sc.textFile("f").map(f))
       spark.table("a").rdd.map(f).join(other, partitioner)
       def f(x: RDD[(Int, A)], y: RDD[(Int, B)], p: P) = x.join(y, p)
       left.join(right)
       left.join(right, numPartitions)`,
    ],
    'leaves strings, threads and futures alone': [
      'String.join(separator, parts)\nthread.join()\nthread.join(100)\nfirst.join(second).map(f)\nSeq(1).join(x, y)',
    ],
  });

  joinCases('', {
    'leaves Snowpark alone': [
      'import com.snowflake.snowpark._\ndef f(x: DataFrame, y: DataFrame) = x.join(y, Seq("k"))',
    ],
  });
});

describe('broken Scala', () => {
  const broken = {
    'an unclosed bracket': 'val c = a.filter(col("x"',
    'an unclosed string': 'val c = a.filter("x',
    'a trailing dot': 'val c = a.',
    'a trailing operator': 'val c = a.filter($"x" ===',
    'a missing value': 'val c =',
    'a stray bracket': 'a.show())',
  };
  for (const [title, line] of Object.entries(broken)) {
    it(`loses only the statement with ${title}`, async () => {
      const program = await lowerScala(
        `${TABLES}object Job {\n  def f(x: DataFrame) = {\n    a.join(x)\n    ${line}\n    val d = b.join(x)\n  }\n}\nb.join(a)`,
      );
      assert.deepEqual(joinsIn(program).map(sketch), ['inner(a, ?x)', 'inner(b, ?x)', 'inner(b, a)']);
      assert.deepEqual(
        program.skipped.map(({ location }) => textAt(location)),
        [line],
      );
    });
  }

  it('reads the statements of a block that is not closed', async () => {
    const program = await lowerScala(`${TABLES}object Job {\n  def f() = {\n    a.join(b)\n`);
    assert.deepEqual(joinsIn(program).map(sketch), ['inner(a, b)']);
  });

  it('forgets a variable whose assignment is broken', async () => {
    const program = await lowerScala(`${TABLES}var c = a\nc = b.filter(\nval d = b.join(c)`);
    assert.match(sketch(joinsIn(program)[0]), /^inner\(b, \?/);
  });

  it('knows a half-typed setting key', async () => {
    const program = await lowerScala(`${TABLES}spark.conf.set("spark.sql.shu\na.show()`);
    assert.equal(stepsOf(program, 'setting')[0].key, 'spark.sql.shu');
  });

  it('gives up only a statement that is too deep', async () => {
    const program = await lowerScala(`${TABLES}val c = ${'('.repeat(9000)}a${')'.repeat(9000)}\na.join(b)`);
    assert.deepEqual([joinsIn(program).length, program.skipped.length], [1, 1]);
  });
});
