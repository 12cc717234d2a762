import assert from 'node:assert/strict';
import { checksFor, on } from '../checks';

const { check } = checksFor('plan-growth-in-loop');
const loop = (passes: number, tail = '') =>
  `all = spark.table("t")\nfor n in range(${passes}):\n    all = all.union(spark.table(f"t{n}"))${tail}`;

describe('plan-growth-in-loop', () => {
  it('warns from twenty passes', async () => {
    const [{ message }] = await check(`${loop(20)}\n#             ^^^^^ warning plan-growth-in-loop`);
    assert.match(message, /stacks 20 union calls.*localCheckpoint/);
  });

  it('does not suggest a checkpoint on serverless', async () => {
    const code = `${loop(500)}\n#             ^^^^^ warning plan-growth-in-loop`;
    assert.match((await check(code, on('databricks-serverless')))[0].message, /by writing a table/);
  });

  it('hints when the count is unknown, in a loop or a reduce', () =>
    check(`
      from functools import reduce
      wide = spark.table("t")
      for name in wide.columns:
          wide = wide.withColumn(name, wide[name].cast("string"))
          #           ^^^^^^^^^^ hint plan-growth-in-loop
      reduce(lambda a, b: a.join(spark.table(b), "id"), names(), wide)
      #                     ^^^^ hint plan-growth-in-loop
    `));

  it('is silent for a short loop', () => check(loop(19)));
  it('is silent when the frame is checkpointed', () => check(loop(50, '.localCheckpoint()')));
  it('is silent when it is checkpointed every few passes', () =>
    check(loop(53, '\n    if n % 5 == 0:\n        all = all.checkpoint()')));
  it('is silent when a short loop is checkpointed every few passes', () =>
    check(loop(22, '\n    if n % 5 == 0:\n        all = all.checkpoint()')));
  it('is silent when each pass starts afresh', () =>
    check('base = spark.table("t")\nfor n in range(50):\n    one = base.union(spark.table(f"t{n}"))'));
});
