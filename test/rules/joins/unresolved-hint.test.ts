import { check, checkFix } from '../../support/check';

const sql = { rule: 'unresolved-hint', file: 'job.sql' };
const query = (hint: string) => `SELECT ${hint} * FROM orders o JOIN products ON o.id = products.id`;

describe('unresolved-hint', () => {
  it('reports a table name that its alias hides', () =>
    check(`${query('/*+ BROADCAST(orders) */')}\n--         ^^^^^^^^^^^^^^^^^ warning unresolved-hint`, sql));

  it('reports an unknown name in Python', () =>
    check(
      'spark.table("a").hint("fast").join(spark.table("b"), "id").show()\n#                ^^^^^^^^^^^^ warning unresolved-hint',
      { rule: sql.rule },
    ));

  it('is silent on hints that resolve, in any letter case', () =>
    check(query('/*+ mapjoin(O), REPARTITION(4) */'), sql));

  it('is silent on a vendor hint on its platform, and reports it elsewhere', async () => {
    const code = query('/*+ RANGE_JOIN(o, 5) */');
    await check(code, { ...sql, configuration: { platform: 'databricks' } });
    await check(`${code}\n--         ^^^^^^^^^^^^^^^^ warning unresolved-hint`, sql);
  });

  for (const [title, before, after] of [
    ['Change to o', '/*+ BROADCAST(orders) */', '/*+ BROADCAST(o) */'],
    ['Change to products', '/*+ BROADCAST(product) */', '/*+ BROADCAST(products) */'],
    ['Change to BROADCAST', '/*+ BRODCAST(o) */', '/*+ BROADCAST(o) */'],
    ['Make it a hint', '/* + BROADCAST(o) */', '/*+ BROADCAST(o) */'],
  ]) {
    it(`turns ${before} into ${after}`, () => checkFix(title, query(before), query(after), sql));
  }

  it('rewrites broadcast() around a table as a hint', () =>
    checkFix(
      'Write it as a hint',
      'SELECT * FROM a JOIN broadcast(b) ON a.id = b.id',
      'SELECT /*+ BROADCAST(b) */ * FROM a JOIN b ON a.id = b.id',
      sql,
    ));
});
