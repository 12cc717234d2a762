import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatBytes, formatCount, GB, KB, MB, parseSize } from '../../server/src/support/bytes';
import { markdownCode, markdownText } from '../../server/src/support/markdown';
import {
  ANY_AMOUNT,
  exactly,
  hull,
  isAtMost,
  isBelow,
  least,
  plus,
  times,
  type Range,
} from '../../server/src/support/range';
import { nearest } from '../../server/src/support/spelling';

describe('sizes', () => {
  it('are read as people write them', () =>
    assert.deepEqual(['7MB', ' 1.5 GiB ', '10k', '1_000', '12 bytes', '.5gb'].map(parseSize), [
      7 * MB,
      1.5 * GB,
      10 * KB,
      1000,
      12,
      GB / 2,
    ]));

  it('are not guessed', () => {
    for (const text of ['', 'MB', '-1', '1,5GB', '1e3', '7 MBs', '9'.repeat(400)])
      assert.equal(parseSize(text), undefined, text);
  });

  it('are written with up to three digits', () =>
    assert.deepEqual([0, 999, 1536, 7 * MB, 123.4 * GB].map(formatBytes), [
      '0 B',
      '999 B',
      '1.5 KB',
      '7 MB',
      '123 GB',
    ]));

  it('move to the next unit when they round up to it', () => assert.equal(formatBytes(GB - 1), '1 GB'));

  it('are read back within five percent', () => {
    const property = fc.property(
      fc.maxSafeNat(),
      (bytes) => Math.abs(parseSize(formatBytes(bytes))! - bytes) <= bytes * 0.05,
    );
    fc.assert(property, { seed: 1 });
  });

  it('group the digits of a count, however large', () =>
    assert.deepEqual([999, 1234567.6, 1e21].map(formatCount), ['999', '1,234,568', '1,000,000,000,000,000,000,000']));
});

describe('ranges', () => {
  const member = fc
    .tuple(fc.nat(9), fc.nat(9), fc.oneof(fc.nat(9), fc.constant(Infinity)))
    .map(([min, above, more]) => ({
      range: { min, max: min + above + more },
      value: min + above,
    }));
  const holds = ({ min, max }: Range, value: number) => min <= value && value <= max;

  it('hold the result for any values that they hold', () => {
    const property = fc.property(member, member, (a, b) => {
      assert.ok(holds(plus(a.range, b.range), a.value + b.value));
      assert.ok(holds(times(a.range, b.range), a.value * b.value));
      assert.ok(holds(least(a.range, b.range), Math.min(a.value, b.value)));
      assert.ok(holds(hull(a.range, b.range), a.value) && holds(hull(a.range, b.range), b.value));
      assert.notEqual(isAtMost(a.range, b.range), a.value > b.value);
      assert.notEqual(isBelow(a.range, b.range), a.value >= b.value);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('make nothing of nothing, however many times', () => assert.deepEqual(times(exactly(0), ANY_AMOUNT), exactly(0)));

  it('decide at their ends, and not between', () =>
    assert.deepEqual(
      [isAtMost(exactly(1), exactly(1)), isBelow(exactly(1), exactly(1)), isBelow(ANY_AMOUNT, exactly(1))],
      [true, false, undefined],
    ));
});

describe('Markdown', () => {
  it('keeps text from becoming markup', () => {
    assert.equal(markdownText('![a](b) <i>\n$(x) |'), '\\!\\[a\\](b) \\<i\\> \\$(x) \\|');
    assert.equal(markdownText('https://a www.b'), 'https\\://a www\\.b');
  });

  it('fences code beyond its own backticks', () =>
    assert.deepEqual(['a', 'a``b\n', ''].map(markdownCode), ['`a`', '``` a``b  ```', '`  `']));
});

describe('nearest', () => {
  it('picks the closest within the limit, ignoring case', () => {
    assert.equal(nearest('BRODCAST', ['broadcastjoin', 'broadcast'], 2), 'broadcast');
    assert.equal(nearest('merge', ['broadcast'], 2), undefined);
  });
});
