import type { Change } from '../../../server/src/plan/site';
import { checkFix } from '../../support/check';
import { cache, cases as casesIn, hint, join, node, query, setting, type Pick } from '../dataframe/edit-cases';

const cases = (pick: Pick, change: Change, table: Record<string, string>) => casesIn(pick, change, table, 'Job.scala');

const SQL = 'import org.apache.spark.sql';
const IMPORT = `${SQL}.functions`;
const READ = 'val a = spark.table("a")\n';
const WRAPPED = 'a.join(‹broadcast(›b‹)›, "k")';

describe('broadcasting a side in Scala', () => {
  cases(
    join,
    { kind: 'hint-side', side: 'right', strategy: 'broadcast' },
    {
      'adds the import at the top': `‹${IMPORT}.broadcast\n›${READ}${WRAPPED}`,
      'adds it below the package': `package p‹\n\n${IMPORT}.broadcast›\n\nobject A {\n${READ}${WRAPPED}\n}`,
      "adds it after Spark's imports": `package p\n${SQL}.Row // why‹\n${IMPORT}.broadcast›\nimport q.R\n${READ}${WRAPPED}`,
      'extends a list of names': `${IMPORT}.{avg, ‹broadcast, ›col}\n${READ}${WRAPPED}`,
      'extends one with a name on each line': `${IMPORT}.{\n  avg‹,\n  broadcast›\n}\n${READ}${WRAPPED}`,
      'uses a wildcard': `${IMPORT}._\n${READ}${WRAPPED}`,
      'uses an import in the enclosing object': `object A {\n${IMPORT}._\ndef f() = {\n${READ}${WRAPPED}\n}\n}`,
      'uses an alias of the package': `${SQL}.{functions => F}\n${READ}a.join(‹F.broadcast(›b‹)›, "k")`,
      'uses the package under a wildcard': `${SQL}._\n${READ}a.join(‹functions.broadcast(›b‹)›, "k")`,
      'uses an alias of the function': `${IMPORT}.{broadcast => small}\n${READ}a.join(‹small(›b‹)›, "k")`,
      'does not count on an import in another block': `‹${IMPORT}.broadcast\n›${READ}if (x) { ${IMPORT}._ }\n${WRAPPED}`,
      'does not count on a later import': `${READ}a.join(b‹.hint("broadcast")›, "k")\n${IMPORT}._`,
      'writes a hint where the name is taken': `${READ}val broadcast = sc.broadcast(m)\na.join(b‹.hint("broadcast")›, "k")`,
      'writes a hint where the name is hidden': `${IMPORT}.{broadcast => _, _}\n${READ}a.join(b‹.hint("broadcast")›, "k")`,
    },
  );
  cases(
    join,
    { kind: 'hint-side', side: 'left', strategy: 'shuffle_hash' },
    {
      'follows a call without brackets': `${READ}a.distinct‹.hint("shuffle_hash")›.join(b)`,
      'brackets an infix call': `${READ}‹(›a limit 5‹).hint("shuffle_hash")› join b`,
    },
  );
});

describe('changing a join in Scala', () => {
  cases(
    join,
    { kind: 'set-join-type', type: 'semi' },
    {
      'replaces the type': `${READ}a.join(b, Seq("k"), «"left"»‹"left_semi"›)`,
      'adds one after a condition': `${READ}a.join(b, $"k" === 1‹, "left_semi"›)`,
      'makes a sequence of a single key': `${READ}a.join(b, ‹Seq(›"k"‹), "left_semi"›)`,
      'declines without a condition': `${READ}a.join(b)`,
    },
  );
});

describe('removing in Scala', () => {
  cases(
    hint,
    { kind: 'remove' },
    {
      'unwraps broadcast': `${READ}a.join(«broadcast(»b«)»)`,
      'keeps the brackets of an infix call': `${READ}«broadcast»(a limit 5).join(b)`,
      'takes a link out with its line, and keeps comments': `${READ}a // why\n«  .hint("merge")\n»  .join(b)`,
    },
  );
  cases(
    hint,
    { kind: 'rename-hint', name: 'BROADCAST' },
    { 'renames a hint': `${READ}a.hint("«brodcast»‹broadcast›").join(b)` },
  );
  cases(
    cache,
    { kind: 'remove' },
    {
      'takes out a call without brackets': `${READ}val b = a«.cache».limit(1)`,
      'takes out a statement': `${READ}«a.cache() // why\n»a.show`,
      'leaves no branch empty': `${READ}if (x)\n  «a.cache»‹()›\na.show`,
      'keeps the value of a function': `${READ}def f() = {\n  a«.cache()»\n}`,
    },
  );
  cases(
    setting,
    { kind: 'remove' },
    { 'takes out a link of a builder': 'SparkSession.builder«.config("spark.k", 1)».getOrCreate' },
  );
});

describe('adding a statement in Scala', () => {
  const SET = 'spark.conf.set("spark.k", "8")';
  cases(
    query,
    { kind: 'set-before', key: 'spark.k', value: '8' },
    {
      'indents it, above a directive': `${READ}if (x) {\n‹  ${SET}\n›  // joinsight: ignore[x]\n  a.show\n}`,
      'gives a bare branch braces': `${READ}if (x)\n  ‹{ ${SET}; ›a.show‹ }›`,
      'gives a bare function braces': `${READ}def f = ‹{ ${SET}; ›a.count‹ }›`,
      'shares the line of a case': `${READ}x match { case 1 => ‹${SET}; ›a.show }`,
      'goes before a loop that the query feeds': `${READ}‹${SET}\n›for (row <- a.collect) println(row)`,
      'uses the name of the session': `def f(s: SparkSession): Unit = {\n‹  s.conf.set("spark.k", "8")\n›  s.table("a").show\n}`,
      'reaches the session through a frame': `def f(d: DataFrame): Unit = {\n‹  d.sparkSession.conf.set("spark.k", "8")\n›  d.show\n}`,
    },
  );
  cases(
    node('source'),
    { kind: 'analyze-before', table: ['db', 'a'] },
    {
      'computes statistics': `‹spark.sql("ANALYZE TABLE db.a COMPUTE STATISTICS")\n›${READ}`,
    },
  );
  cases(
    (program) => [...program.names.values()][0][0].site,
    { kind: 'cache' },
    {
      'caches after the value': `val a = spark\n  .table("a") // why‹\na.cache()›\na.show`,
      'declines after a pattern': 'Seq(spark.table("a")).head match { case a => a.show }',
    },
  );
});

describe('releasing a cache in Scala', () => {
  it('runs SQL after SQL', () => {
    const script = 'spark.sql("CACHE TABLE a")\nspark.sql("INSERT INTO b TABLE a")\nspark.sql("INSERT INTO c TABLE a")';
    const fixed = `${script}\nspark.sql("UNCACHE TABLE a")`;
    return checkFix('Release the cache after its last use', script, fixed, { file: 'Job.scala' });
  });

  it('unpersists after the last use', () =>
    checkFix(
      'Release the cache after its last use',
      'for (t <- names) {\n  val a = spark.table(t).cache\n  a.count\n  a.write.save(t)\n}',
      'for (t <- names) {\n  val a = spark.table(t).cache\n  a.count\n  a.write.save(t)\n  a.unpersist()\n}',
      { file: 'Job.scala' },
    ));
});

describe('changing partitions and counts in Scala', () => {
  const write = '.write.partitionBy("d").save("p")';
  cases(
    query,
    { kind: 'partition-before', method: 'repartition', count: 8, columns: ['d'] },
    {
      'uses col': `${IMPORT}._\n${READ}a‹.repartition(8, col("d"))›${write}`,
      'uses the implicits': `import spark.implicits._\n${READ}a‹.repartition(8, $"d")›${write}`,
      'needs no import': `${READ}a‹.repartition(8, org.apache.spark.sql.functions.col("d"))›${write}`,
    },
  );
  cases(
    node('repartition'),
    { kind: 'set-partitions', method: 'repartition', count: 8 },
    {
      'changes the method and the count': `${READ}a.«coalesce»‹repartition›(«1»‹8›).show`,
    },
  );
  cases(
    query,
    { kind: 'test-emptiness' },
    {
      'negates it': `${READ}if (‹!›a.«count > 0L»‹isEmpty›) run()`,
      'reads it from either side': `${READ}val none = «0 == »a.«count()»‹isEmpty›`,
    },
  );
});

describe('changing a setting in Scala', () => {
  cases(
    (program) => program.starts[0],
    { kind: 'set-at-start', key: 'spark.k', value: '8' },
    {
      'adds a link to the builder':
        'val spark = SparkSession.builder // why\n  ‹.config("spark.k", "8")\n  ›.getOrCreate',
      'declines in a chain without dots': 'val spark = SparkSession.builder getOrCreate',
    },
  );
  cases(
    setting,
    { kind: 'set-value', value: '3221225472' },
    {
      'writes a long': 'spark.conf.set("spark.k", «1»‹3221225472L›)',
      'keeps a string': 'spark.conf.set("spark.k", "«1»‹3221225472›")',
    },
  );
  cases(
    setting,
    { kind: 'set-value', value: 'true' },
    { 'writes a boolean': 'spark.conf.set("spark.k", «false»‹true›)' },
  );
  cases(
    setting,
    { kind: 'set-key', key: 'spark.new' },
    {
      'changes the constant that holds the key': 'val Key = "«spark.old»‹spark.new›"\nspark.conf.set(Key, 1)',
    },
  );
});

describe('changing SQL in Scala', () => {
  const setup = { file: 'Job.scala', sources: { a: '100GB', b: '50MB' } };

  it('hints inside a string with margins', () =>
    checkFix(
      'Broadcast b',
      'spark.sql(s"""\n  |SELECT *\n  |FROM a JOIN b USING (k)""".stripMargin).show',
      'spark.sql(s"""\n  |SELECT /*+ BROADCAST(b) */ *\n  |FROM a JOIN b USING (k)""".stripMargin).show',
      setup,
    ));

  cases(
    hint,
    { kind: 'remove' },
    {
      'takes a line out with its margin':
        'spark.sql("""SELECT«\n  |  /*+ MERGE(a) */»\n  |  * FROM a JOIN b""".stripMargin)',
    },
  );
});
