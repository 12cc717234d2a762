import { check, checkFix } from '../../support/check';
import { table } from '../../support/tables';

const sized = (a: string | object, b: string) => ({ rule: 'shuffled-hash-candidate', sources: { a, b } });
const JOB = 'a, b = spark.table("a"), spark.table("b")\na.join(b, "id").collect()';

describe('shuffled-hash-candidate', () => {
  it('suggests hashing a side that is too big to broadcast', () =>
    check(`${JOB}\n#      ^ hint shuffled-hash-candidate`, sized('20GB', '2GB')));
  it('is silent when the sides are alike', () => check(JOB, sized('5GB', '2GB')));
  it('is silent when partitions would not fit', () => check(JOB, sized('900GB', '200GB')));
  it('is silent when the side can be broadcast', () => check(JOB, sized('20GB', '50MB')));
  it('is silent when the key is skewed', () =>
    check(JOB, sized(table('20GB', { id: { type: 'int', topShare: 0.4 } }), '2GB')));
  it('is silent when sizes are unknown', () => check(JOB, { rule: 'shuffled-hash-candidate' }));

  it('adds the hint', () =>
    checkFix(
      'Hint a shuffled hash join on b',
      JOB,
      JOB.replace('(b,', '(b.hint("shuffle_hash"),'),
      sized('20GB', '2GB'),
    ));
});
