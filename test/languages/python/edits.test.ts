import { cache, cases, hint, join, node, query, setting } from '../dataframe/edit-cases';

const IMPORT = 'from pyspark.sql.functions import';
const READ = 'a = spark.table("a")\n';

describe('broadcasting a side in Python', () => {
  cases(
    join,
    { kind: 'hint-side', side: 'right', strategy: 'broadcast' },
    {
      'adds the import at the top': `‹${IMPORT} broadcast\n›${READ}a.join(‹broadcast(›b‹)›, "k")`,
      'adds it below a docstring and a shebang': `#!/bin/python\n"""Job."""\n‹${IMPORT} broadcast\n›${READ}a.join(‹broadcast(›b‹)›)`,
      'adds it after the imports of PySpark': `import os\nimport pyspark  # why\n‹${IMPORT} broadcast\n›import lib\n${READ}a.join(‹broadcast(›b‹)›)`,
      'keeps a size comment with its statement': `‹${IMPORT} broadcast\n›# joinsight: size=1GB\n${READ}a.join(‹broadcast(›b‹)›)`,
      'keeps the line ends': `import os\r\n‹${IMPORT} broadcast\r\n›spark.table("a").join(‹broadcast(›b‹)›)\r\n`,
      'reuses a module alias': `from pyspark.sql import functions as f\n${READ}a.join(‹f.broadcast(›b‹)›)`,
      'reuses a whole path': `import pyspark.sql.functions\n${READ}a.join(‹pyspark.sql.functions.broadcast(›b‹)›)`,
      'reuses a star import': `${IMPORT} *\n${READ}a.join(other=‹broadcast(›b‹)›)`,
      'reuses a renamed import': `${IMPORT} broadcast as bc\n${READ}a.join(‹bc(›b‹)›)`,
      'extends a sorted import in order': `${IMPORT} avg, ‹broadcast, ›col\n${READ}a.join(‹broadcast(›b‹)›)`,
      'extends an unsorted import at its end': `${IMPORT} lit, col as c‹, broadcast›\n${READ}a.join(‹broadcast(›b‹)›)`,
      'extends an import of one name a line': `${IMPORT} (\n    ‹broadcast,\n    ›col,\n)\n${READ}a.join(‹broadcast(›b‹)›)`,
      'ignores an import that comes too late': `‹${IMPORT} broadcast\n›${READ}a.join(‹broadcast(›b‹)›)\n${IMPORT} broadcast`,
      'ignores an import in a branch': `‹${IMPORT} broadcast\n›if x:\n    ${IMPORT} col\n${READ}a.join(‹broadcast(›b‹)›)`,
      'avoids an alias that was rebound': `import pyspark.sql.functions as f\n‹${IMPORT} broadcast\n›f = open("x")\n${READ}a.join(‹broadcast(›b‹)›)`,
      'avoids an alias that the function rebinds later': `import pyspark.sql.functions as f\n‹${IMPORT} broadcast\n›def g(a, b):\n    a.join(‹broadcast(›b‹)›, "k")\n    with open("x") as f: pass`,
      'uses hint where the name is taken': `broadcast = True\n${READ}a.join(b‹.hint("broadcast")›)`,
      'uses hint where the name is taken later': `${READ}def g():\n    a.join(b‹.hint("broadcast")›, "k")\nbroadcast = 1\ng()`,
      'uses hint on an operand of several lines': `${READ}a.join(b\n  .limit(1)‹.hint("broadcast")›, "k")`,
      'declines where the operand is not written': `from pyspark.sql import DataFrame\n${READ}reduce(DataFrame.crossJoin, [a, a])`,
    },
  );

  cases(
    join,
    { kind: 'hint-side', side: 'left', strategy: 'broadcast' },
    {
      'wraps a receiver': `${IMPORT} *\n${READ}‹broadcast(›a‹)›.join(b)`,
      'uses hint after an earlier join': `${READ}a.join(b)‹.hint("broadcast")›.join(c)`,
    },
  );

  cases(
    join,
    { kind: 'hint-side', side: 'right', strategy: 'shuffle_hash' },
    {
      'writes other hints in the quotes of the statement': `${READ}a.join(b‹.hint('shuffle_hash')›, 'k')`,
      'brackets an operand that needs it': `${READ}a.join(‹(›b if x else c‹).hint("shuffle_hash")›)`,
    },
  );
});

describe('changing a join type in Python', () => {
  cases(
    join,
    { kind: 'set-join-type', type: 'inner' },
    {
      'replaces the literal': `${READ}a.join(b, 'k', how='«left»‹inner›')`,
      'declines a type that is passed in': `${READ}how = "left"\na.join(b, "k", how)`,
    },
  );
  cases(
    join,
    { kind: 'set-join-type', type: 'semi' },
    {
      'adds the argument': `${READ}a.join(b, on="k"‹, how="left_semi"›)`,
    },
  );
});

describe('removing in Python', () => {
  cases(
    hint,
    { kind: 'remove' },
    {
      'unwraps broadcast': `${IMPORT} *\n«broadcast(»a«)».join(b, "k")`,
      'keeps brackets that are needed': `${IMPORT} *\nx = «broadcast»(a\n  .limit(1))`,
      'takes a link out of a chain': `${READ}(a«\n  .hint("merge")»\n  .join(b))`,
      'takes out a continued line': `${READ}a« \\\n  .hint("merge")» \\\n  .join(b)`,
      'keeps the comment on the line above': `${READ}(a  # first\n«  .hint("merge")\n»  .join(b))`,
      'drops a statement that would do nothing': `${READ}«a = a.hint("merge")\n»a.show()`,
    },
  );
  cases(node('repartition'), { kind: 'remove' }, { 'takes out an operator': `${READ}a«.repartition(8)».show()` });
  cases(cache, { kind: 'remove' }, { 'leaves no block empty': `${READ}if x:\n    «a.cache()»‹pass›\n` });
  cases(
    setting,
    { kind: 'remove' },
    {
      'drops a setting': `if x:\n«    spark.conf.set("spark.a", 1)\n»    y = 1\n`,
      'drops a link of a builder': `SparkSession.builder«.config("spark.a", 1)».getOrCreate()`,
      'declines a call that sets several keys': `for k in ["spark.a", "spark.b"]:\n    spark.conf.set(k, 1)`,
    },
  );
  cases(
    hint,
    { kind: 'rename-hint', name: 'BROADCAST' },
    { 'renames a hint': `${READ}a.hint('«brodcast»‹broadcast›')` },
  );
});

describe('adding a statement in Python', () => {
  const set = (session: string) => `${session}.conf.set("spark.k", "8")`;
  cases(
    query,
    { kind: 'set-before', key: 'spark.k', value: '8' },
    {
      'goes before the whole statement': `${READ}‹${set('spark')}\n›n = (a\n  .count())`,
      'keeps the indentation': `${READ}if x:\n\t‹${set('spark')}\n\t›a.show()`,
      'goes before a one-line if': `${READ}‹${set('spark')}\n›if x: a.show()`,
      'goes before the if of an elif': `${READ}‹${set('spark')}\n›if x:\n    pass\nelif a.count():\n    pass`,
      'goes before a comprehension': `${READ}‹${set('spark')}\n›[df.count() for df in [a]]`,
      'goes before a lambda': `${READ}‹${set('spark')}\n›run(lambda df: a.count())`,
      'stays inside a one-line function': `${READ}def f(): ‹${set('spark')}; ›a.show()`,
      'goes above a directive': `${READ}‹${set('spark')}\n›# joinsight: ignore[x]\na.show()`,
      'uses the name of the session': `s = SparkSession.builder.getOrCreate()\nimport pyspark\na = s.table("a")\n‹${set('s')}\n›a.show()`,
      'uses an attribute': `class J:\n  def f(self):\n    a = self.spark.table("a")\n    ‹${set('self.spark')}\n    ›a.show()`,
      'uses the session of a Glue context': `def f(glue_context, frame):\n  ‹${set('glue_context.spark_session')}\n  ›glue_context.create_dynamic_frame.from_catalog("d", "t").toDF().show()`,
      'asks the frame where no session is in scope': `def f(df):\n  ‹${set('df.sparkSession')}\n  ›df.write.parquet("p")`,
    },
  );
  cases(
    node('source'),
    { kind: 'analyze-before', table: ['db', 'a b'] },
    {
      'analyses a table': `‹spark.sql("ANALYZE TABLE db.\`a b\` COMPUTE STATISTICS")\n›${READ}`,
    },
  );
});

describe('changing a setting in Python', () => {
  cases(
    setting,
    { kind: 'set-value', value: '400' },
    {
      'keeps a string a string': `spark.conf.set('spark.k', '«8»‹400›')`,
      'keeps a number a number': `spark.conf.set("spark.k", «2 * 4»‹400›)`,
      'leaves a variable to its other uses': `n = 8\nspark.conf.set("spark.k", «n»‹400›)`,
      'edits the entry of a dictionary': `for k, v in {"spark.j": 1, "spark.k": «8»‹400›}.items():\n    spark.conf.set(k, v)`,
      'edits the argument of a wrapper': `def put(k, v): spark.conf.set(k, v)\nput("spark.k", "«8»‹400›")`,
      'declines a computed value in a wrapper': `def put(k, v): spark.conf.set(k, v * 2)\nput("spark.k", 8)`,
    },
  );
  cases(
    setting,
    { kind: 'set-value', value: 'true' },
    { 'keeps a boolean': `spark.conf.set("spark.k", «False»‹True›)` },
  );
  cases(
    setting,
    { kind: 'set-key', key: 'spark.new' },
    {
      'renames a key where it is written': `KEY = "«spark.old»‹spark.new›"\nspark.conf.set(KEY, 1)`,
      'declines a key that is assembled': `p = "spark"\nspark.conf.set(f"{p}.old", 1)`,
    },
  );
});
