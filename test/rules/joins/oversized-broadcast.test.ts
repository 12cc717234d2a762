import assert from 'node:assert/strict';
import { analyzeText, check, checkFix } from '../../support/check';
import { onCluster } from '../../support/tables';

const sized = (b: string, configuration?: object) => ({
  rule: 'oversized-broadcast',
  sources: { a: '100GB', b },
  configuration,
});
const SILENT = 'a, b = spark.table("a"), spark.table("b")\na.join(b.hint("broadcast"), "id").collect()';
const FLAGGED = `${SILENT}\n#        ^^^^^^^^^^^^^^^^^ warning oversized-broadcast`;

describe('oversized-broadcast', () => {
  for (const [name, setup, message] of [
    ['over 1 GB', sized('2GB'), /driver must collect/],
    ['over the hard limit', sized('9GB'), /refuses a broadcast of 8 GB/],
    ['beyond the driver', sized('700MB', onCluster({ driverMemory: '1g' })), /1 GB of the driver/],
    ['beyond an executor', sized('700MB', onCluster({ executorMemory: '1g' })), /1 GB of an executor/],
    [
      'beyond maxResultSize',
      sized('700MB', { conf: { 'spark.driver.maxResultSize': '512m' } }),
      /512 MB that spark.driver.maxResultSize/,
    ],
  ] as const) {
    it(`reports a side ${name}`, async () => assert.match((await check(FLAGGED, setup))[0].message, message));
  }

  it('is silent when the size is unknown', () => check(SILENT, { rule: 'oversized-broadcast' }));
  it('is silent on a side of 1 GB', () => check(SILENT, sized('1GB')));
  it('is silent when a filter may have made the side small', () =>
    check(SILENT.replace('b.hint', 'b.filter("x = 1").hint'), sized('9GB')));

  it('removes the hint', () =>
    checkFix('Remove the hint', SILENT, SILENT.replace('.hint("broadcast")', ''), sized('2GB')));
  it('asks for a shuffled hash join', () =>
    checkFix('Use a shuffled hash hint', SILENT, SILENT.replace('broadcast', 'shuffle_hash'), sized('2GB')));

  it('does not call a removal safe when the hint acts on another join too', async () => {
    const alone = 'a, b = spark.table("a"), spark.table("b").hint("broadcast")\na.join(b, "id").collect()';
    const isSafe = async (code: string) =>
      (await analyzeText(code, sized('2GB'))).findings.find(({ rule }) => rule === 'oversized-broadcast')!.fixes[0]
        .safe;
    assert.equal(await isSafe(alone), true);
    assert.equal(await isSafe(`${alone}\nspark.table("c").join(b, "day").collect()`), false);
  });
});
