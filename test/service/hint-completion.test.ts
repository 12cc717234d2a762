import assert from 'node:assert/strict';
import { completionsAt } from '../../server/src/service/completion/completion';
import { textAt } from '../../server/src/text/location';
import type { Setup } from '../support/check';
import { atCursor } from '../support/cursor';

async function completions(code: string, setup: Setup = { file: 'query.sql' }) {
  const { analysis, page, offset } = await atCursor(code, setup);
  return completionsAt(analysis, page, offset);
}

const labels = async (code: string, setup?: Setup) => (await completions(code, setup)).map(({ label }) => label);

describe('completion in a hint', () => {
  it('offers hint names in place of the word at the cursor', async () => {
    const [first, ...others] = await completions('SELECT /*+ MERGE(a), BRO‸AD */ * FROM a JOIN b');
    assert.deepEqual([first!.label, textAt(first!.location)], ['BROADCAST', 'BROAD']);
    assert.match(first!.documentation!, /every executor/);
    assert.ok(others.some(({ label }) => label === 'REBALANCE'));
  });

  it('offers them before the comment is closed', async () =>
    assert.equal((await labels('SELECT /*+ ‸'))[0], 'BROADCAST'));

  it('offers them in lower case in a call of hint', async () =>
    assert.equal((await labels('spark.table("a").hint("‸")', {}))[0], 'broadcast'));

  it('offers aliases, and the tables that have none', async () =>
    assert.deepEqual(await labels('SELECT /*+ BROADCAST(‸) */ * FROM db.orders o JOIN db.items USING (id), stores s'), [
      'o',
      'db.items',
      's',
    ]));

  it('keeps to its own SELECT', async () => {
    const query = (outer: string, inner: string) =>
      `SELECT ${outer} * FROM (SELECT ${inner} * FROM a JOIN b USING (id)) ab JOIN c USING (id)
       UNION ALL SELECT * FROM d JOIN e USING (id); SELECT * FROM f JOIN g USING (id)`;
    assert.deepEqual(await labels(query('/*+ MERGE(‸) */', '')), ['ab', 'c']);
    assert.deepEqual(await labels(query('', '/*+ MERGE(x‸) */')), ['a', 'b']);
  });

  it('works in a Python string', async () =>
    assert.deepEqual(await labels('spark.sql("SELECT /*+ BROADCAST(a, ‸) */ * FROM a JOIN b USING (id)")', {}), [
      'a',
      'b',
    ]));

  it('offers nothing outside one, nor in the count of a partitioning hint', async () => {
    assert.deepEqual(await labels('SELECT /*+ MERGE(a) */ ‸ FROM a JOIN b'), []);
    assert.deepEqual(await labels('SELECT /*+ COALESCE(‸) */ * FROM a JOIN b USING (id)'), []);
  });

  it("leaves other engines' hints alone", async () =>
    assert.deepEqual(await labels('SELECT /*+ ‸ */ * FROM a JOIN b', { file: 'oracle/query.sql' }), []));
});
