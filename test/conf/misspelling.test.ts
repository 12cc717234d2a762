import assert from 'node:assert/strict';
import fc from 'fast-check';
import { declaredKeys, factsOf, knownKeys } from '../../server/src/conf/catalogue';
import { misspeltKey } from '../../server/src/conf/misspelling';
import { targetOf } from '../../server/src/conf/target';

const TRIES = Number(process.env.JOINSIGHT_TYPOS ?? 500);
const target = targetOf('spark', '4.3');

const SLIPS: ((key: string, at: number, letter: string) => string)[] = [
  (key, at) => key.slice(0, at) + key.slice(at + 1),
  (key, at, letter) => key.slice(0, at) + letter + key.slice(at),
  (key, at, letter) => key.slice(0, at) + letter + key.slice(at + 1),
  (key, at) => key.slice(0, at) + key.charAt(at + 1) + key.charAt(at) + key.slice(at + 2),
];

describe('misspeltKey', () => {
  it('finds the key behind at least 95% of one-letter slips', () => {
    const keys = declaredKeys().filter((key) => factsOf(key, target) && !factsOf(key, target)!.internal);
    const slip = fc.tuple(
      fc.constantFrom(...keys),
      fc.constantFrom(...SLIPS),
      fc.nat(),
      fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz'),
    );
    const typos = fc
      .sample(fc.noBias(slip), { seed: 6, numRuns: TRIES })
      .map(([key, make, at, letter]) => ({ key, typo: make(key, at % key.length, letter) }))
      .filter(({ key, typo }) => typo !== key);
    const missed = typos.filter(({ key, typo }) => misspeltKey(typo, target) !== key);
    if (process.env.JOINSIGHT_TYPOS) console.log(`${typos.length - missed.length} of ${typos.length} found`);
    assert.ok(missed.length <= 0.05 * typos.length, missed.map(({ typo }) => typo).join('\n'));
  });

  it('never corrects a known key', () => {
    assert.deepEqual(
      [...knownKeys()].filter((key) => misspeltKey(key, target)),
      [],
    );
  });
});
