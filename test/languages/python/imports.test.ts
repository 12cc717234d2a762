import assert from 'node:assert/strict';
import { assertJoins, lower, stepsOf } from '../dataframe/support';

const READER = 'DB = "sales"\ndef read(spark, name):\n    return spark.table(f"{DB}.{name}")\n';
const JOIN = (read: string) => `${read}(spark, "a").join(${read}(spark, "b"), "k")`;
const EXPECTED = ['inner(sales.a, sales.b)'];

describe('Python imports', () => {
  const spellings = {
    'from lib.io import read': 'read',
    'from lib.io import read as load': 'load',
    'from lib.io import *': 'read',
    'from lib import io': 'io.read',
    'import lib.io': 'lib.io.read',
    'import lib.io as tables': 'tables.read',
    'from .lib.io import read': 'read',
  };
  for (const [statement, name] of Object.entries(spellings)) {
    it(`follows ${statement}`, () => assertJoins(`${statement}\n${JOIN(name)}`, EXPECTED, { 'lib/io.py': READER }));
  }

  for (const [statement, name] of Object.entries(spellings)) {
    it(`finds Spark behind ${statement} in a file that looks like pandas`, async () => {
      const files = {
        'lib/io.py': 'from lib.deep import (\n  read,\n)',
        'lib/deep.py': 'def read(): return spark.table("a")',
      };
      const program = await lower(`${statement}\n${name}().groupby("k").count().show()`, files);
      assert.equal(stepsOf(program, 'query').length, 1);
    });
  }

  it('follows what a package passes on', () =>
    assertJoins(`from lib import read\n${JOIN('read')}`, EXPECTED, {
      'lib/__init__.py': 'from . import io\nread = io.read',
      'lib/io.py': READER,
    }));

  it('survives cycles', () =>
    assertJoins(`from x import *\nfrom x import lost\nlost, missing\n${JOIN('read')}`, EXPECTED, {
      'x.py': 'from y import *\nfrom y import lost',
      'y.py': `from x import *\nfrom x import lost\n${READER}`,
    }));

  it('runs neither an unused module, nor a main block, nor the functions of another file', async () => {
    const effects = 'spark.range(1).show()';
    const program = await lower('import unused\nfrom used import N\nspark.conf.set("spark.k", N)', {
      'unused.py': effects,
      'used.py': `N = 1\ndef f(): ${effects}\nif __name__ == "__main__": ${effects}`,
    });
    assert.deepEqual([stepsOf(program, 'query'), program.steps[0].settings.get('spark.k').value], [[], '1']);
  });

  it('shares variables with a %run target', () =>
    assertJoins(
      `# Databricks notebook source\n# MAGIC %run ./setup\n\n# COMMAND ----------\n\n${JOIN('read')}`,
      EXPECTED,
      {
        'setup.py': `# Databricks notebook source\n${READER}`,
      },
    ));
});
