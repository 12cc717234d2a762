import assert from 'node:assert/strict';
import { RULES } from '../../../server/src/rules/all';
import { loadLayout } from '../../../server/src/service/picture/layout';
import { livePicture } from '../../../server/src/service/picture/picture';
import { analyzeText } from '../../support/check';

const JOB = `orders = spark.table("orders")
orders.show()
orders.join(spark.table("items"), "id").write.saveAsTable("first")

totals = (
    orders
    .groupBy("day")
    .count()
)
totals.write.saveAsTable("second")
`;

async function shownAt(code: string | undefined, shown?: number) {
  const analysis = await analyzeText(JOB);
  const start = JOB.indexOf(code ?? '');
  const cursor = code === undefined ? undefined : { page: analysis.document.pages[0]!, start, end: start };
  const picture = livePicture(analysis, { cursor, shown }, await loadLayout())!;
  return picture.queries[picture.shown];
}

describe('the query that is pictured', () => {
  it('is the one whose code is nearest to the cursor', async () => {
    assert.equal(await shownAt('show', 2), 'Show 20 rows (line 2)');
    assert.equal(await shownAt('"items"', 2), 'Write first (line 3)');
    assert.equal(await shownAt('.count', 1), 'Write second (line 10)');
  });

  it('is the next that joins or shuffles, on code that several share', async () =>
    assert.equal(await shownAt('orders ='), 'Write first (line 3)'));

  it('stays, on code that it shares', async () => assert.equal(await shownAt('orders =', 2), 'Write second (line 10)'));

  it('is the chosen one when there is no cursor, if that still exists', async () => {
    assert.equal(await shownAt(undefined, 0), 'Show 20 rows (line 2)');
    assert.equal(await shownAt(undefined, 9), 'Write first (line 3)');
  });

  it('is none in a file with no query', async () =>
    assert.equal(livePicture(await analyzeText('print(1)'), {}, await loadLayout()), undefined));
});

describe('the picture marks the finding in the example of', () => {
  const aboutNoOperator = ['unresolved-hint', 'plan-growth-in-loop'];
  const pictured = RULES.filter(({ name, group }) => group !== 'settings' && !aboutNoOperator.includes(name));
  for (const { name, page } of pictured) {
    it(name, async () => {
      const files = page.statistics && { 'joinsight.stats.json': page.statistics };
      const analysis = await analyzeText(page.before, { configuration: page.configuration, files });
      const cursor = analysis.findings.find(({ rule }) => rule === name)!.location;
      assert.ok(livePicture(analysis, { cursor }, await loadLayout())?.first.includes(`>${name}</text>`));
    });
  }
});
