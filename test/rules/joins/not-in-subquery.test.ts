import assert from 'node:assert/strict';
import { analyzeText, check, checkFix } from '../../support/check';

const sized = (b?: string) => ({
  rule: 'not-in-subquery',
  file: 'job.sql',
  sources: b ? { b: { bytes: b, columns: { id: { type: 'int' } } } } : {},
});
const QUERY = 'SELECT * FROM a WHERE id NOT IN (SELECT id FROM b)';
const flagged = (severity: string) => `${QUERY}\n--                       ^^^^^^ ${severity} not-in-subquery`;

describe('not-in-subquery', () => {
  it('warns of a large subquery', () => check(flagged('warning'), sized('20GB')));
  it('is information when the size is unknown', () => check(flagged('information'), sized()));
  it('is silent when the subquery is known to be small', () => check(QUERY, sized('5MB')));
  it('is silent on a list of values', () => check('SELECT * FROM a WHERE id NOT IN (1, 2)', sized()));
  it('is silent when an equality correlates it', () =>
    check('SELECT * FROM a WHERE id NOT IN (SELECT id FROM c WHERE c.day = a.day)', sized()));

  it('only hints when the driver has held the subquery already', () =>
    check(
      `
      import pandas as pd
      spark.createDataFrame(pd.read_csv("seen.csv")).createOrReplaceTempView("b")
      spark.sql("${QUERY}").show()
      #                                   ^^^^^^ hint not-in-subquery
      `,
      { ...sized(), file: 'job.py' },
    ));

  for (const [subquery, mayBeNull] of [
    ['SELECT DISTINCT id FROM b WHERE id IS NOT NULL', false],
    ['SELECT id FROM b WHERE id > 0', false],
    ['SELECT id FROM b WHERE day IS NOT NULL', true],
    ['SELECT nullif(id, 0) FROM b WHERE id IS NOT NULL', true],
    ['SELECT b.id FROM c LEFT JOIN (SELECT * FROM b WHERE id > 0) b USING (day)', true],
  ] as const) {
    it(`${mayBeNull ? 'speaks' : 'says nothing'} of nulls in ${subquery}`, async () => {
      const { findings } = await analyzeText(`SELECT * FROM a WHERE id NOT IN (${subquery})`, sized());
      assert.equal(findings[0].message.includes('one null'), mayBeNull);
    });
  }

  it('rewrites it as NOT EXISTS without capturing the outer column', () =>
    checkFix(
      'Rewrite as NOT EXISTS',
      QUERY,
      'SELECT * FROM a WHERE NOT EXISTS (SELECT 1 FROM (SELECT id FROM b) AS excluded(excluded_1) WHERE excluded_1 = id)',
      sized(),
    ));

  for (const [before, after] of [
    ['a.id NOT IN (SELECT DISTINCT ref FROM b)', 'NOT EXISTS (SELECT 1 FROM b WHERE ref = a.id)'],
    ['a.id not in (select r.id from b r where late)', 'not exists (select 1 from b r where late and r.id = a.id)'],
    ...['SELECT id FROM b WHERE x OR y', 'SELECT id FROM b GROUP BY id', 'SELECT id FROM b a'].map((query) => [
      `a.id NOT IN (${query})`,
      `NOT EXISTS (SELECT 1 FROM (${query}) AS excluded(excluded_1) WHERE excluded_1 = a.id)`,
    ]),
  ]) {
    it(`rewrites ${before}`, () =>
      checkFix('Rewrite as NOT EXISTS', `SELECT * FROM a WHERE ${before}`, `SELECT * FROM a WHERE ${after}`, {
        file: 'job.sql',
      }));
  }
});
