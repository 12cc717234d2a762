import { check, checkFix } from '../../support/check';

const setup = { rule: 'ignored-hint' };
const HEAD = 'from pyspark.sql.functions import broadcast\na, b = spark.table("a"), spark.table("b")\n';
const run = (code: string) => check(HEAD + code, setup);

describe('ignored-hint', () => {
  for (const how of ['left', 'full', 'left_semi', 'left_anti']) {
    it(`reports a broadcast of the left side of a ${how} join`, () =>
      run(`(broadcast(a).join(b, "id", "${how}").show())\n#^^^^^^^^^^^^ warning ignored-hint`));
  }

  it('reports a hint that is applied far from its join', () =>
    run(
      'c = broadcast(a)\n#   ^^^^^^^^^^^^ warning ignored-hint\nb.join(c.filter("x > 1").distinct(), "id", "right").show()',
    ));

  it('reports a hint that the other side overrides', () =>
    run('a.hint("merge").join(broadcast(b), "id").show()\n# ^^^^^^^^^^^^^ warning ignored-hint'));

  it('reports a hint that a later one on the same side replaces', () =>
    run('a.join(broadcast(b).hint("merge"), "id").show()\n#      ^^^^^^^^^^^^ warning ignored-hint'));

  it('reports a merge hint on a join with no equality', () =>
    run('a.hint("merge").join(b, a.x < b.x).show()\n# ^^^^^^^^^^^^^ warning ignored-hint'));

  it('reports a hint on the result of the join', () =>
    run('a.join(b, "id").hint("broadcast").show()\n#               ^^^^^^^^^^^^^^^^^ warning ignored-hint'));

  it('reports a hint that a union blocks', () =>
    run('a.join(broadcast(b).union(a), "id").show()\n#      ^^^^^^^^^^^^ warning ignored-hint'));

  it('reports a shuffled hash hint on a preserved side only before Spark 3.5', async () => {
    const code = `${HEAD}a.hint("shuffle_hash").join(b, "id", "left").show()`;
    const on = (sparkVersion: string) => ({ ...setup, configuration: { platform: 'spark', sparkVersion } });
    await check(`${code}\n# ^^^^^^^^^^^^^^^^^^^^ warning ignored-hint`, on('3.3'));
    await check(code, on('3.5'));
  });

  it('is silent on the buildable side', () => run('a.join(broadcast(b), "id", "left").show()'));
  it('is silent on a non-equi join', () => run('broadcast(a).join(b, a.x < b.x, "left").show()'));
  it('is silent when a rewrite makes the side buildable', () =>
    run('broadcast(a).join(b, "id", "left").filter(b.x > 1).show()'));
  it('is silent when a filter on a column of either side may do so', () =>
    run('broadcast(a).join(b, "id", "left").filter("x > 1").show()'));
  it('is silent when the join type is computed', () => run('broadcast(a).join(b, "id", how()).show()'));
  it('is silent when the frame is returned', () =>
    run('def small():\n    c = broadcast(a)\n    c.count()\n    return c'));
  it('is silent when the frame is handed to unknown code', () => run('c = broadcast(a)\nc.show()\nenrich(c)'));
  it('is silent when nothing uses the frame yet', () => run('c = broadcast(a)'));
  it('is silent when one of its joins follows it', () =>
    run('c = broadcast(a)\nc.join(b, "id", "left").show()\nc.join(b, "id").show()'));

  it('removes the hint', () =>
    checkFix(
      'Remove the hint',
      `${HEAD}a.hint("broadcast").join(b, "id", "left").show()`,
      `${HEAD}a.join(b, "id", "left").show()`,
      setup,
    ));

  it('moves the hint to a side that is known to be small', async () => {
    const sized = { ...setup, sources: { b: '50MB' } };
    await checkFix(
      'Broadcast b instead',
      `${HEAD}broadcast(a).join(b, "id", "left").show()`,
      `${HEAD}a.join(broadcast(b), "id", "left").show()`,
      sized,
    );
    await checkFix(
      'Broadcast b instead',
      'SELECT /*+ BROADCAST(a) */ * FROM a LEFT JOIN b USING (id)',
      'SELECT /*+ BROADCAST(b) */ * FROM a LEFT JOIN b USING (id)',
      { ...sized, file: 'job.sql' },
    );
  });
});
