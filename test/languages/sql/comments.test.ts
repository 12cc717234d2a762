import assert from 'node:assert/strict';
import { textAt } from '../../../server/src/text/location';
import { lower, plans } from './support';

describe('joinsight: comments in SQL', () => {
  const SIZE = '-- joinsight: size=7';
  const SIZES: [sql: string, plan: string][] = [
    [`FROM a\nJOIN b x ON p ${SIZE}`, 'join:inner(a | b > sized(7) > as x | p)'],
    [`FROM a JOIN b ON p; ${SIZE}`, 'join:inner(a | b > sized(7) | p)'],
    [`FROM\n${SIZE}\na\nJOIN b`, 'join:inner(a > sized(7) | b | none)'],
    [`FROM (\nTABLE a\n) x ${SIZE}\nJOIN b`, 'join:inner(a > sized(7) > as x | b | none)'],
    [`WITH c AS ( ${SIZE}\nSELECT k FROM a)\nTABLE c`, 'a > project(k) > sized(7) > cte c'],
    [`${SIZE}\nCREATE TEMP VIEW v AS SELECT k FROM a; TABLE v`, 'a > project(k) > sized(7) > as v'],
    [`${SIZE}\nSELECT k\nFROM a`, 'a > project(k) > sized(7)'],
  ];
  for (const [sql, plan] of SIZES)
    it(`sizes ${JSON.stringify(sql)}`, async () => assert.deepEqual(await plans(sql), [plan]));

  it('says when a size belongs to nothing', async () => {
    const { skipped } = await lower(`SELECT a,\nb ${SIZE}\nFROM t`);
    assert.deepEqual(
      skipped.map(({ location }) => textAt(location)),
      [SIZE],
    );
  });

  it('takes the size of a table from anywhere', async () => {
    const { tableSizes } = await lower('SELECT /* joinsight: table=a size=1 */ 1;\n-- joinsight: table=b size=2');
    assert.deepEqual(
      tableSizes.map(({ name, note }) => [name, note.bytes]),
      [
        ['a', 1],
        ['b', 2],
      ],
    );
  });

  const IGNORE = '-- joinsight: ignore';
  const COVERED: [where: string, sql: string, covered: string][] = [
    ['above a statement', `TABLE x;\n${IGNORE}\nFROM a\nJOIN b;\nTABLE y`, `${IGNORE}\nFROM a\nJOIN b;`],
    ['on its first line', `FROM a ${IGNORE}\nJOIN b`, `FROM a ${IGNORE}\nJOIN b`],
    ['on its last line', `FROM a\nJOIN b; ${IGNORE}\nTABLE y`, `FROM a\nJOIN b; ${IGNORE}`],
    ['on a line inside', `FROM a\nJOIN b ${IGNORE}\nJOIN c`, `JOIN b ${IGNORE}`],
    ['above a line inside', `FROM a\n${IGNORE}\nJOIN b\nJOIN c`, 'JOIN b'],
    ['above its last line', `FROM a\nJOIN b\n${IGNORE}\nJOIN c`, 'JOIN c'],
  ];
  for (const [where, sql, covered] of COVERED) {
    it(`suppresses from ${where}`, async () => {
      const { suppressions } = await lower(sql);
      assert.deepEqual(
        suppressions.map(({ covers }) => covers !== 'file' && textAt(covers)),
        [covered],
      );
    });
  }
});
