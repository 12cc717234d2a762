import assert from 'node:assert/strict';
import { sizeOffersAt } from '../../server/src/service/sizes/offers';
import { lastAssignment, sizeCommentEdit } from '../../server/src/service/sizes/size-comment';
import { MB } from '../../server/src/support/bytes';
import { applyReplacements } from '../../server/src/text/edits';
import { notebookOf } from '../cli/support';
import { analyzeText } from '../support/check';

async function titles(code: string, file = 'etl.ipynb') {
  const text = file.endsWith('.ipynb') ? JSON.stringify(notebookOf(code)) : code;
  const analysis = await analyzeText(text, { file, sources: { a: '1GB' } });
  return sizeOffersAt(analysis, analysis.joins[0].site.location).map(({ title }) => title);
}

describe('the offers at a join', () => {
  const FILTERED = 'few = spark.table("a").where("x > 1")\nspark.table("a").join(few, "id").show()\n';

  it('are none when both sizes are known', async () => {
    assert.deepEqual(await titles('spark.table("a").join(spark.table("a"), "id").show()'), []);
  });

  it('are to collect or set the size of a source that has none', async () => {
    const code = 'spark.table("a").join(spark.table("b"), "id").show()';
    assert.deepEqual(await titles(code), ['Collect sizes from your cluster', 'Set size of b…']);
    assert.deepEqual(await titles(code.replace('table("b")', 'read.jdbc(url, "b")')), ['Set size of b…']);
  });

  it('are to measure a filtered frame only while a session holds it', async () => {
    assert.deepEqual(await titles(FILTERED), ['Measure few on your cluster', 'Set size of few…']);
    assert.deepEqual(await titles(`${FILTERED}few = None`), ['Set size of few…']);
    assert.deepEqual(await titles(FILTERED, 'job.py'), ['Set size of few…']);
  });
});

describe('a size comment that is written for a variable', () => {
  const READ = 'df = spark.table("t").where("ok")';
  const NOTE = '# joinsight: size=7MB rows=9';
  for (const [name, before, after] of [
    ['goes above its last assignment', `df = 1\n${READ}\n`, `df = 1\n${NOTE}\n${READ}\n`],
    ['replaces one above', `# joinsight: size=1 GB\n${READ}\n`, `${NOTE}\n${READ}\n`],
    [
      'replaces one at the end',
      `df = (\n  spark.table("t")\n)  # joinsight: rows=1 size=1GB ignore\n`,
      `df = (\n  spark.table("t")\n)  ${NOTE} ignore\n`,
    ],
    [
      'leaves that of the line before',
      `x = spark.table("x")  # joinsight: size=1GB\n${READ}\n`,
      `x = spark.table("x")  # joinsight: size=1GB\n${NOTE}\n${READ}\n`,
    ],
    [
      "leaves a table's",
      `# joinsight: table=t size=1GB\n${READ}\n`,
      `# joinsight: table=t size=1GB\n${NOTE}\n${READ}\n`,
    ],
    ['is not misled by a keyword argument', `${READ}\nsave(\n  df=df,\n)\n`, `${NOTE}\n${READ}\nsave(\n  df=df,\n)\n`],
  ]) {
    it(name, async () => {
      const use = 'df.join(spark.table("other"), "id").show()\n';
      const { location, text } = sizeCommentEdit(lastAssignment((await analyzeText(before + use)).document, 'df')!, {
        bytes: 7 * MB,
        rows: 9,
      })!;
      assert.equal(applyReplacements(before, [{ ...location, text }]), after);
      assert.equal((await analyzeText(after + use)).joins[0].left.size.bytes.max, 7 * MB);
    });
  }
});
