import assert from 'node:assert/strict';
import { settingHover } from '../../../server/src/service/settings/hover';
import { textAt } from '../../../server/src/text/location';
import { analyzeText, dedent, type Setup } from '../../support/check';

/** The hover at the `‸` in a snippet. */
async function hover(snippet: string, setup?: Setup) {
  const text = dedent(snippet);
  const analysis = await analyzeText(text.replace('‸', ''), setup);
  return settingHover(analysis, analysis.document.pages[0], text.indexOf('‸'));
}

const markdownAt = async (snippet: string, setup?: Setup) => (await hover(snippet, setup))!.markdown;

describe('The hover on a setting', () => {
  it('gives the meaning, the decoded value, the default and the official page', async () => {
    const found = await hover('spark.conf.set("spark.sql.auto‸BroadcastJoinThreshold", 104857600)');
    assert.equal(textAt(found!.location), 'spark.sql.autoBroadcastJoinThreshold');
    for (const part of [
      'Spark plans a broadcast join',
      '**Set here:** `104857600` (100 MiB)',
      '**Default on Spark 3.5:** `10MB` (10 MiB)',
      '**At run time:** Can be changed at any time',
      '(https://spark.apache.org/docs/latest/sql-performance-tuning.html)',
    ]) {
      assert.ok(found!.markdown.includes(part), part);
    }
  });

  it('links to where the value in force was set', async () => {
    const markdown = await markdownAt(`
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "50m")
      spark.conf.get("spark.sql.adaptive.‸autoBroadcastJoinThreshold")
    `);
    assert.match(
      markdown,
      /`50m` \(50 MiB\), set through `spark.sql.autoB\w+` in \[line 1\]\(file:\/\/\/project\/job.py#L1\)/,
    );
  });

  it('lists the joins that this very value bears on', async () => {
    const markdown = await markdownAt(
      `
      a, b, c = spark.table("a"), spark.table("b"), spark.table("c")
      a.join(b, "id").show()
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "5‸0m")
      a.join(c, "id").show()
    `,
      { sources: { a: '10GB', b: '20MB', c: '20MB' } },
    );
    assert.match(markdown, /\*\*Bears on:\*\* the join of a and c \(\[line 4\]\S+\) *\n/);
  });

  it('says when a value does not take effect', async () => {
    const markdown = await markdownAt('spark.conf.set("spark.executor.‸memory", "8g")');
    assert.match(markdown, /This value does not take effect.*`1g` \(1 GiB\), the default.*changing it later throws/s);
  });

  it("gives the platform's default and limits", async () => {
    const snippet = 'spark.conf.get("spark.sql.‸autoBroadcastJoinThreshold")';
    assert.match(await markdownAt(snippet, { configuration: { platform: 'fabric' } }), /10 MiB to 25 MiB/);
    assert.match(
      await markdownAt(snippet, { configuration: { platform: 'databricks-serverless' } }),
      /Cannot be set on/,
    );
  });

  it('explains a key of another platform or version, and a retired one', async () => {
    assert.match(
      await markdownAt('spark.conf.get("spark.ms.‸autotune.enabled")'),
      /A key of Fabric.*QUERY_TUNING_SUCCEED/s,
    );
    assert.match(await markdownAt('spark.conf.get("spark.sql.‸maxBroadcastTableSize")'), /Not in Spark 3\.5/);
    assert.match(await markdownAt('spark.conf.get("spark.yarn.‸executor.memoryOverhead")'), /renamed in Spark 2\.3/);
  });

  it('works in SQL, in a settings file and in a comment', async () => {
    assert.match(
      await markdownAt('SET spark.sql.‸broadcastTimeout = 600;', { file: 'job.sql' }),
      /`600` \(10 minutes\)/,
    );
    assert.match(await markdownAt('spark.executor.‸memory 4096', { file: 'spark-defaults.conf' }), /`4096` \(4 GiB\)/);
    const inComment = 'spark.conf.set("spark.sql.shuffle.partitions", 8)\n# Mind spark.sql.‸shuffle.partitions.';
    assert.match(await markdownAt(inComment), /In force here:\*\* `8`/);
  });

  it("keeps the user's value as text", async () => {
    const markdown = await markdownAt('spark.conf.set("spark.sql.‸sources.default", "`[x](command:y)")');
    assert.ok(markdown.includes('`` `[x](command:y) ``'));
  });

  it('has nothing for other code or unknown keys', async () => {
    for (const snippet of [
      'spark.‸conf.set("myapp.a", 1)',
      'spark.conf.set("my‸app.a", 1)',
      'spark.‸sql("SELECT 1")',
      'x = ‸constructor',
    ]) {
      assert.equal(await hover(snippet), undefined, snippet);
    }
  });
});
