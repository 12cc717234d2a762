import { check, checkFix } from '../../support/check';

const sized = (a: string, bytes: string, sparkEstimate: string) => ({
  rule: 'stale-statistics',
  file: 'job.sql',
  sources: { a, b: { bytes, sparkEstimate } },
});
const JOB = 'SELECT * FROM a JOIN b USING (id)';
const flagged = (severity: string) => `${JOB}\n--                   ^ ${severity} stale-statistics`;

describe('stale-statistics', () => {
  it('reports a table that has outgrown its estimate', () => check(flagged('warning'), sized('20GB', '800MB', '2MB')));
  it('reports a table that Spark thinks too large', () => check(flagged('information'), sized('50MB', '2MB', '800MB')));
  it('is silent when missed-broadcast already says it', () => check(JOB, sized('20GB', '2MB', '800MB')));
  it('is silent when both are on one side of the threshold', () => check(JOB, sized('20GB', '800MB', '400MB')));

  it('computes statistics first', () =>
    checkFix(
      'Compute statistics for b',
      JOB,
      `ANALYZE TABLE b COMPUTE STATISTICS;\n${JOB}`,
      sized('20GB', '800MB', '2MB'),
    ));
});
