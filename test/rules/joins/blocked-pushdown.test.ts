import { check, checkFix } from '../../support/check';

const setup = { rule: 'blocked-pushdown', sources: { a: '50GB' } };
const job = (store: string, test = 'a.x > 1') =>
  `a, b = spark.table("a"), spark.table("b")\nj = a.join(b, "id")${store}\nj.filter(${test}).collect()`;

describe('blocked-pushdown', () => {
  for (const store of ['.cache()', '.localCheckpoint()']) {
    it(`reports a filter above ${store}`, () => check(`${job(store)}\n# ^^^^^^ warning blocked-pushdown`, setup));
  }

  it('is information when the size is unknown', () =>
    check(`${job('.cache()')}\n# ^^^^^^ information blocked-pushdown`, { rule: setup.rule }));
  it('is silent when Spark pushes the filter down', () => check(job(''), setup));
  it('is silent when the filter reads both sides', () => check(job('.cache()', 'a.x > b.x'), setup));
  it('is silent when the stored frame has another reader', () =>
    check(`${job('.cache()')}\nj.write.saveAsTable("all")`, setup));

  it('moves the filter', () =>
    checkFix(
      'Filter a before the join',
      job('.cache()'),
      'a, b = spark.table("a"), spark.table("b")\nj = a.filter(a.x > 1).join(b, "id").cache()\nj.collect()',
      setup,
    ));
});
