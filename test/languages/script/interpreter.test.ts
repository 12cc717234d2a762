import assert from 'node:assert/strict';
import { assertJoins, joinsIn, lower, lowerText, planOf, sketch, stepsOf } from '../dataframe/support';

const TABLES = 'a, b, c = spark.table("a"), spark.table("b"), spark.table("c")';

/** Each snippet starts with the frames `a`, `b` and `c`. */
const withTables = (snippet: string) => `\n${/^ +/m.exec(snippet)?.[0] ?? ''}${TABLES}\n${snippet.replace(/^\n/, '')}`;
const joins = (snippet: string, ...expected: string[]) => assertJoins(withTables(snippet), expected);

describe('following values', () => {
  it('follows a variable that each join rebinds', () =>
    joins('a = a.join(b, "k"); a = a.join(c, "k", "left")', 'inner(a, b)', 'left(inner(a, b), c)'));

  it('unpacks sequences', () => joins('first, *rest = [a, b, c]; first.join(rest[-1], "k")', 'inner(a, c)'));

  it('follows dictionaries', () =>
    joins('d = {"x": a}; d["y"] = b; d.update(z=c); d["y"].join(d.get("z"), "k")', 'inner(b, c)'));

  it('follows the attributes of an unknown object', () => joins('box.x = a; box.x.join(b, "k")', 'inner(a, b)'));

  it('follows arguments, defaults and results, and does not run a called function again', () =>
    joins(
      `
      def enrich(df, other, *, how="left", **options):
          return df.join(other, options["on"], how)
      enrich(a, other=b, on="k").show()
      `,
      'left(a, b)',
    ));

  it('follows transform, lambdas and partial', () =>
    joins(
      `
      from functools import partial
      add = lambda df, other: df.join(other, "k")
      a.transform(add, b).transform(partial(add, other=c))
      `,
      'inner(inner(a, b), c)',
      'inner(a, b)',
    ));

  it('follows objects, bases, properties and class methods', () =>
    joins(
      `
      class Base:
          def __init__(self, left):
              self.left = left
          def run(self):
              return self.left.join(self.right, "k", self.HOW)
      class Job(Base):
          HOW = "anti"
          def __init__(self):
              super().__init__(a)
          @property
          def right(self):
              return b
          @classmethod
          def make(cls):
              return cls()
      Job.make().run()
      `,
      'anti(a, b)',
    ));

  it('follows the fields of a data class', () =>
    joins(
      `
      @dataclass
      class Inputs:
          left: DataFrame
          right: DataFrame
      inputs = Inputs(a, right=b)
      inputs.left.join(inputs.right, "k")
      `,
      'inner(a, b)',
    ));

  it('follows namespaces and enumerations', () =>
    joins(
      `
      from types import SimpleNamespace
      class How(Enum):
          LEFT = "left"
      SimpleNamespace(x=a).x.join(b, "k", How.LEFT.value)
      `,
      'left(a, b)',
    ));

  it('assigns to a global', () =>
    joins(
      `
      def swap():
          global a
          a = c
      swap()
      a.join(b, "k")
      `,
      'inner(c, b)',
    ));
});

describe('branches', () => {
  it('widens a frame on which they disagree, and keeps what it may be', async () => {
    const [join] = joinsIn(await lower(withTables('x = a if flag else b\nx.join(c, "k")')));
    assert.ok(join.left.plan.kind === 'opaque');
    assert.deepEqual(join.left.plan.from?.map(sketch), ['a', 'b']);
  });

  it('widens a join type', () => joins('a.join(b, "k", "left" if flag else "inner")', 'unknown(a, b)'));

  it('leaves out a branch that raises or returns', () =>
    joins(
      `
      def pick(x):
          if broken:
              x = b
              raise ValueError()
          return x
      pick(a).join(c, "k")
      `,
      'inner(a, c)',
    ));

  it('takes the branch that a constant chooses, and still finds the join in the other', async () => {
    const program = await lower(
      withTables(`
      full = False
      if full:
          a = a.join(b, "k")
      a = a.join(c, "k")
      `),
    );
    assert.deepEqual(joinsIn(program).map(sketch), ['inner(a, b)', 'inner(a, c)']);
  });

  it('does not run a branch apart if some call takes it', () =>
    joins(
      `
      def f(df, other=None):
          if other is None:
              return df
          return df.join(other, "k")
      f(a)
      f(a, b)
      `,
      'inner(a, b)',
    ));

  it('finds joins in handlers, cases, unreachable code, lambdas and nested functions', () =>
    joins(
      `
      try:
          pass
      except Exception:
          a.join(b, "k", "left")
      match mode:
          case "x":
              a.join(b, "k", "right")
      def outer():
          def inner():
              return a.join(b, "k", "full")
          return
          a.join(b, "k", "semi")
      register(lambda: a.join(b, "k", "anti"))
      [a.join(b, "k") for _ in []]
      `,
      ...['left', 'right', 'full', 'semi', 'anti', 'inner'].map((type) => `${type}(a, b)`),
    ));

  it('marks what follows a guard as conditional', async () => {
    const program = await lower(`
      def f():
          if done:
              return
          spark.conf.set("spark.sql.shuffle.partitions", 8)
      f()
    `);
    assert.equal(stepsOf(program, 'setting')[0].conditional, true);
  });
});

describe('loops', () => {
  it('unrolls a short known sequence', () =>
    joins('for name in ["b", "c"]: a = a.join(spark.table(name), "k")', 'inner(inner(a, b), c)', 'inner(a, b)'));

  it('starts an accumulator from None', async () => {
    const plan = await planOf(
      withTables(`
      result = None
      for df in (a, b, c):
          result = df if result is None else result.union(df)
      result.show()
      `),
    );
    assert.equal(sketch(plan), 'union(union(a, b), c)');
  });

  it('runs any other loop once, with the frames that it carries widened', () =>
    joins('while more(): a = a.join(b, "k")', 'inner(?a, b)'));

  it('widens what a pass may skip', () =>
    joins(
      `
      for x in [b]:
          if skip:
              continue
          a = x
      a.join(c, "k")
      `,
      'inner(?a, c)',
    ));

  it('folds with reduce', () =>
    joins(
      'import functools; functools.reduce(lambda x, y: x.join(y, "k"), [spark.table(n) for n in "a b c".split()])',
      'inner(inner(a, b), c)',
      'inner(a, b)',
    ));

  const growths: [string, string[]][] = [
    ['for i in range(500): a = a.withColumn(f"c{i}", a.x)', ['withColumn 500']],
    ['for i in range(25): a = a.union(b)', ['union 25']],
    ['for x in things: a = a.join(x, "k").filter("y > 1")', ['join undefined']],
    [
      'from pyspark.sql import DataFrame; reduce(DataFrame.unionByName, [a.limit(n) for n in sizes])',
      ['union undefined'],
    ],
    ['for x in things: a = a.join(x, "k").localCheckpoint()', []],
    ['for x in things: c = a.join(x, "k")', []],
    ['for x in things: a = b.union(c)', []],
  ];
  for (const [code, expected] of growths) {
    it(`reports ${expected[0] ?? 'no'} growth in: ${code}`, async () => {
      const steps = stepsOf(await lower(withTables(code)), 'growth');
      assert.deepEqual(
        steps.map(({ operator, loop }) => `${operator} ${loop?.iterations}`),
        expected,
      );
    });
  }
});

describe('functions that nobody calls', () => {
  it('run detached, and what they return escapes', async () => {
    const program = await lower(`
      def f(left, right):
          return left.join(right, "k", "left_outer")
    `);
    const [query] = stepsOf(program, 'query');
    assert.deepEqual([sketch(query.plan), query.detached], ['left(?left, ?right)', true]);
    assert.ok(program.escaped.has(query.plan));
  });

  it('run after their callers, whatever the order of the definitions', () =>
    joins(
      `
      def helper(df):
          return df.join(b, "k")
      def main():
          helper(a)
      `,
      'inner(a, b)',
    ));

  it('use the object that the code makes, and do not run its constructor again', () =>
    joins(
      `
      class Job:
          def __init__(self, left):
              self.both = left.join(b, "k")
          def unused(self):
              return self.both.join(c, "k")
      Job(a)
      `,
      'inner(a, b)',
      'inner(inner(a, b), c)',
    ));

  it('run a constructor once', () =>
    joins(
      `
      class Job:
          def __init__(self):
              a.join(b, "k")
          def unused(self):
              pass
      `,
      'inner(a, b)',
    ));

  it('see what the constructor stores', () =>
    joins(
      `
      class Job:
          def run(self):
              return self.orders.join(self.later, "k")
          def __init__(self, session):
              self.orders = session.read.table("orders")
              self.later = None
      `,
      'inner(orders, ?later)',
    ));
});

describe('bounds', () => {
  it('survives recursion', () => joins('f = lambda df: f(df.join(b, "k"))\nf(a)', 'inner(a, b)'));

  it('follows a chain of thousands of calls', async () => {
    const program = await lowerText(`${TABLES}\na${'.join(b, "k")'.repeat(3000)}.show()`);
    assert.deepEqual([joinsIn(program).length, program.skipped], [3000, []]);
  });

  it('cuts a tree of calls short, says so, and goes on', async () => {
    const levels = Array.from({ length: 20 }, (_, n) => `def f${n + 1}(df): return f${n}(f${n}(df))`);
    const program = await lowerText(
      [TABLES, 'def f0(df): return df.limit(1)', ...levels, 'f20(a)', 'b.join(c, "k")'].join('\n'),
    );
    assert.match(program.skipped[0].reason, /not followed/);
    assert.deepEqual(joinsIn(program).map(sketch), ['inner(b, c)']);
  });

  it('skips only the statement that is nested too deeply', async () => {
    const program = await lowerText(`${TABLES}\nx = ${'['.repeat(9000)}${']'.repeat(9000)}\nb.join(c, "k")`);
    assert.deepEqual([joinsIn(program).length, program.skipped.length], [1, 1]);
  });
});

describe('a file that takes too many steps', () => {
  it('is told so once', async () => {
    const work = `def work():\n    return [[a + b + a + b for a in range(16)] for b in range(16)]\n`;
    const { skipped } = await lowerText(`import pyspark\n${work}${'work()\n'.repeat(150)}`);
    assert.deepEqual(
      skipped.map(({ reason }) => reason),
      ['This call and later ones were not followed: the file takes too many steps to analyse.'],
    );
  });
});
