import assert from 'node:assert/strict';
import { check } from '../../support/check';

const bucketed = (count: number, ...columns: string[]) => ({ bytes: '10GB', buckets: { count, columns } });
const of = (a: object, b: object | string) => ({ rule: 'bucket-mismatch', file: 'job.sql', sources: { a, b } });
const JOB = 'SELECT * FROM a JOIN b USING (id)';
const FLAGGED = `${JOB}\n--              ^^^^ warning bucket-mismatch`;

describe('bucket-mismatch', () => {
  it('reports different counts, naming the side that shuffles', async () => {
    const [{ message }] = await check(FLAGGED, of(bucketed(128, 'id'), bucketed(64, 'id')));
    assert.match(message, /a into 128 buckets and b into 64, so Spark still shuffles b\.$/);
  });

  it('reports different columns', () => check(FLAGGED, of(bucketed(64, 'id'), bucketed(64, 'id', 'day'))));
  it('is silent when the buckets match', () => check(JOB, of(bucketed(64, 'id'), bucketed(64, 'ID'))));
  it('is silent when only one side is bucketed', () => check(JOB, of(bucketed(64, 'id'), '10GB')));
  it('is silent when neither is bucketed for this join', () =>
    check(JOB, of(bucketed(64, 'day'), bucketed(32, 'day'))));
});
