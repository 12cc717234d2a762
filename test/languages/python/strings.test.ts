import assert from 'node:assert/strict';
import { applyReplacements } from '../../../server/src/text/edits';
import { textAt } from '../../../server/src/text/location';
import { joinsIn, lowerText, planOf, sketch } from '../dataframe/support';

describe('the value of a Python string', () => {
  const values = {
    '"a" \'b\' """c"""': 'abc',
    '"\\x41\\102\\u0043\\\n\\d"': 'ABC\\d',
    'r"a\\n"': 'a\\n',
    'f"{db}/{{x}}/{n + 1}"': 'sales/{x}/4',
    'f"{db}/{args.day}/{n:03d}"': 'sales/${args_day}/${n}',
    'db + "/" + str(n * 2) + other': 'sales/6${other}',
    '"%s/%d%%" % (db, n)': 'sales/3%',
    '"%(d)s" % {"d": db}': 'sales',
    '"{}/{t}/{0}".format(db, t=x)': 'sales/${t}/sales',
    'f"{x}/{{}}".format(db)': '${x}/sales',
    '"/".join([db, "A".lower(), " b ".strip()])': 'sales/a/b',
    '"a-b".replace("-", db)[1:]': 'salesb',
    'os.path.join("s3://bucket/", db, x)': 's3://bucket/sales/${x}',
    'string.Template("$a/${b}").substitute(a=db, b=n)': 'sales/3',
    'dbutils.widgets.get("env") + "/" + dbutils.widgets.get("day")': 'dev/${day}',
  };
  for (const [code, expected] of Object.entries(values)) {
    it(`${code} is ${expected}`, async () => {
      const setup = 'import os, string\ndb, n = "sales", 3\ndbutils.widgets.text("env", "dev")';
      assert.equal(sketch(await planOf(`${setup}\nspark.read.load(${code})`)), expected);
    });
  }

  it('stays small when it doubles in a loop', async () => {
    const plan = await planOf('s = "a b"\nfor i in range(60): s = s + s\nspark.read.load(s)');
    assert.ok(sketch(plan).length <= 500_000);
  });
});

describe('SQL in a Python string', () => {
  const queries = [
    'q = "SELECT * FROM a\\n JOIN b ON a.k = b.k"',
    'q = ("SELECT * " \'FROM a JOIN b \'\n  "ON a.k = b.k")',
    'q = f"""SELECT {columns}\n  FROM {db}.a JOIN b ON a.k = b.k"""',
    'q = "SELECT * FROM {} a JOIN b ON a.k = b.k".format("t")',
    'q = "SELECT * FROM %s a JOIN b ON a.k = b.k" % name',
    'import textwrap\nq = textwrap.dedent("""\\\n  SELECT * FROM a\n  JOIN b USING (k)""").strip()',
    'tail = "JOIN b ON a.k = b.k"\nq = f"SELECT * FROM a {tail}"',
    'q = "SELECT * FROM a JOIN b ON a.k = b.k"\nif recent:\n    q += " WHERE a.day > 1"\nq += " LIMIT 5"',
  ];
  for (const query of queries) {
    it(`maps back and takes a hint: ${JSON.stringify(query)}`, async () => {
      const before = `${query}\nspark.sql(q).show()`;
      const [{ site }] = joinsIn(await lowerText(before));
      assert.equal(textAt(site.location), 'JOIN');
      const edits = site.edits({ kind: 'hint-side', side: 'right', strategy: 'broadcast' })!;
      const replacements = edits.map(({ location, text }) => ({ ...location, text }));
      assert.equal(applyReplacements(before, replacements), before.replace('SELECT', 'SELECT /*+ BROADCAST(b) */'));
    });
  }

  it('reads the frames that are passed by name', async () => {
    const [join] = joinsIn(await lowerText('spark.sql("SELECT * FROM {x} l JOIN b USING (k)", x=spark.range(5))'));
    assert.match(sketch(join.left.plan), /range\[5\]/);
  });

  it('shares views with DataFrame code', async () => {
    const plan = await planOf('spark.range(5).createOrReplaceTempView("v")\nspark.table("V")');
    assert.equal(sketch(plan), 'alias(range[5])');
  });
});
