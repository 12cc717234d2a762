import assert from 'node:assert/strict';
import { check } from '../../support/check';

const setup = { rule: 'cartesian-join', file: 'job.sql' };
const large = { ...setup, sources: { a: '5GB', b: '1GB' } };
const MARK = '\n--              ^^^^ warning cartesian-join';

describe('cartesian-join', () => {
  for (const [condition, message] of [
    ['', /no condition/],
    [' ON a.x = a.x', /with itself/],
    [' ON a.x = a.y', /reads both sides/],
  ] as const) {
    it(`reports JOIN b${condition}`, async () =>
      assert.match((await check(`SELECT * FROM a JOIN b${condition}${MARK}`, setup))[0].message, message));
  }

  it('reports an explicit cross join of large sides', () =>
    check('SELECT * FROM a CROSS JOIN b\n--                    ^^^^ warning cartesian-join', large));

  it('is silent when a later filter supplies the key', () => check('SELECT * FROM a, b WHERE a.x = b.x', large));
  it('is silent when a filter on unqualified columns may supply it', () =>
    check('SELECT * FROM a, b, c WHERE x = y AND z = w', setup));
  it('is silent when Spark reorders the inputs to find the keys', () =>
    check('SELECT * FROM a, b, c WHERE a.x = c.x AND b.y = c.y', setup));
  it('is silent with a one-row side', () => check('SELECT * FROM a, (SELECT count(*) AS n FROM b)', large));
  it('is silent on an explicit cross join of unknown size', () => check('SELECT * FROM a CROSS JOIN b', setup));
  it('takes a lookup by a constant as deliberate', () => check("SELECT * FROM a LEFT JOIN b ON b.code = 'x'", setup));
  it('reports a self-comparison in an outer join', () =>
    check('SELECT * FROM a LEFT JOIN b ON a.x = a.x\n--                   ^^^^ warning cartesian-join', setup));
  it('is silent when a column is missing from its relation', () =>
    check('SELECT * FROM a JOIN (SELECT y FROM b) s ON s.x = a.x', setup));
  it('is silent on reordered inputs beside a filter on an unqualified column', () =>
    check('SELECT * FROM a, b, c WHERE a.x = c.x AND b.y = c.y AND z > 1', setup));
  it('takes ON 1 = 1 as deliberate', () => check('SELECT * FROM a LEFT JOIN b ON 1 = 1', setup));

  it('is silent on a self-join whose two sides Spark tells apart', () =>
    check(
      'a = spark.table("a")\nb = a.filter("x > 1")\na.join(b, a.id == b.id).show()\na.join(a, a.id == a.id).show()',
      { rule: setup.rule },
    ));

  it('is silent on an empty list of keys that a subclass is to fill', () =>
    check('class Job:\n    keys = []\n    def run(self): spark.table("a").join(spark.table("b"), self.keys).show()', {
      rule: setup.rule,
    }));

  it('is silent on an explicit cross join that repeats each row a few times', () =>
    check('SELECT * FROM a CROSS JOIN b', {
      ...setup,
      sources: { a: { bytes: '100GB', rows: 1e9 }, b: { bytes: '2KB', rows: 40 } },
    }));
});
