import assert from 'node:assert/strict';
import { SourceCollection } from '../../server/src/service/sizes/collect';
import { nameIndex } from '../../server/src/sizes/names';
import { joinsight } from '../cli/support';
import { analyzeSnippet, analyzeText, type Setup } from '../support/check';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';

async function collected(snippet: string, setup?: Setup) {
  const collection = new SourceCollection().add(await analyzeSnippet(snippet, setup));
  const cell = collection.cell({ profile: false });
  const sources = Array.from(cell.matchAll(/^ +(\{"name".*),$/gm), ([, source]) => JSON.parse(source));
  return { cell, sources, notes: collection.notes };
}

describe('the collecting cell', () => {
  it('names each source once, with the keys that it is joined on', async () => {
    const { sources } = await collected(`
      spark.sql("USE sales")
      spark.table("orders").join(spark.read.parquet("s3://b/x", "s3://b/{y,z}"), "ID").show()
      spark.sql("SELECT * FROM Sales.\`ORDERS\` o JOIN delta.\`/mnt/d\` d ON o.day = d.day").show()
    `);
    assert.deepEqual(sources, [
      { name: '/mnt/d', paths: ['/mnt/d'], format: 'delta', keys: ['day'] },
      { name: 's3://b/x,s3://b/{y,z}', paths: ['s3://b/x', 's3://b/{y,z}'], format: 'parquet', keys: ['id'] },
      { name: 'sales.orders', table: ['sales', 'orders'], keys: ['id', 'day'] },
    ]);
  });

  it('says why it leaves a source out', async () => {
    const { sources, notes } = await collected(`
      spark.read.jdbc(url, "crm.people").show()
      spark.readStream.table("clicks").writeStream.start()
      spark.table(name).show()
    `);
    assert.deepEqual(sources, []);
    assert.deepEqual(notes.toSorted(), [
      '${name} is left out, because its whole name is computed.',
      'clicks is left out, because it is a stream.',
      'crm.people is left out, because it is read through the jdbc connector.',
    ]);
  });

  for (const [path, key] of [
    ['s3a://AKIA:hunter2/x@bucket/data', 's3a://bucket/data'],
    ['https://a.example/data?sv=1&sig=hunter2', 'https://a.example/data'],
    ['abfss://box@account.example/day=?', 'abfss://box@account.example/day=?'],
    ['hdfs://node:8020/home/a@b', 'hdfs://node:8020/home/a@b'],
  ]) {
    it(`holds no credential of ${path}, whose key still matches`, async () => {
      const { cell, sources } = await collected(`spark.read.parquet("${path}").show()`);
      assert.deepEqual([sources[0].name, cell.includes('hunter2')], [key, false]);
      assert.equal(nameIndex([[key, 1]])({ kind: 'path', path }), 1);
    });
  }

  it('writes names in plain ASCII on one line', async () => {
    const analysis = await analyzeText('spark.read.parquet("a\\"\\nb\\u202e😀").show()');
    const cell = new SourceCollection().add(analysis).cell({ profile: false });
    assert.ok(cell.includes(String.raw`"paths": ["a\"\nb\u202e\U0001f600"]`));
  });

  it('does not take a setting that the code makes for one of the session', async () => {
    const { cell } = await collected('spark.conf.set("spark.sql.shuffle.partitions", 8)');
    assert.deepEqual([cell.includes('shuffle.partitions'), cell.includes('autoBroadcastJoinThreshold')], [false, true]);
  });

  it('is not analysed as a part of the job', async () => {
    const { cell } = await collected('spark.table("a").show()');
    assert.deepEqual((await analyzeText(cell)).program.steps, []);
  });
});

describe('joinsight stats script', () => {
  inScratchFolder();

  it('prints one cell for all the files', async () => {
    writeFiles({
      'a.py': 'spark.table("a").show()\nspark.table(x).show()',
      'b.py': 'spark.sql("SELECT * FROM b").show()',
    });
    const { code, stdout, stderr } = await joinsight('stats', 'script', '.', '--profile');
    assert.match(stdout, /profile=True[^]*"name": "a"[^]*"name": "b"/);
    assert.deepEqual(
      [code, stderr],
      [0, 'joinsight: warning: ${x} is left out, because its whole name is computed.\n'],
    );
  });
});
