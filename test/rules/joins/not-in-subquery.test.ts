import { check, checkFix } from '../../support/check';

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

  it('rewrites it as NOT EXISTS without capturing the outer column', () =>
    checkFix(
      'Rewrite as NOT EXISTS',
      QUERY,
      'SELECT * FROM a WHERE NOT EXISTS (SELECT 1 FROM (SELECT id FROM b) AS excluded(excluded_1) WHERE excluded_1 = id)',
      sized(),
    ));
});
