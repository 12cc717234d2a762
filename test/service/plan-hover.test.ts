import assert from 'node:assert/strict';
import { hoverAt } from '../../server/src/service/hover/hover';
import { inlayHints } from '../../server/src/service/inlay-hints';
import { textAt } from '../../server/src/text/location';
import { analyzeText, type Setup } from '../support/check';
import { atCursor } from '../support/cursor';

const FRAMES = 'from pyspark.sql import functions as F\na, b = spark.table("a"), spark.table("b")\n';
const CLUSTER = { platform: 'spark', cluster: { executors: 10, coresPerExecutor: 8 } };
const SQL = { file: 'query.sql' };

async function hover(code: string, setup: Setup = {}) {
  const { analysis, page, offset } = await atCursor(setup.file ? code : FRAMES + code, setup);
  return hoverAt(analysis, page, offset);
}

const markdown = async (code: string, setup?: Setup) => (await hover(code, setup))!.markdown;

describe("a join's hover", () => {
  it('gives the verdict first, then the sides, the reason and the cost', async () => {
    const code = `
spark.conf.set("spark.sql.shuffle.partitions", 40)
recent = b.filter("year = 2026")  # joinsight: size=40MB
a.‸join(recent, "id", "left").collect()`;
    const lines = (await markdown(code, { sources: { a: '100GB', b: '2GB' }, configuration: CLUSTER })).split(/ *\n+/);
    assert.deepEqual(lines.slice(0, 3), [
      '**Sort-merge join** (left outer): both sides are shuffled.',
      '`a` is 100 GB, from the statistics file. Spark estimates 100 GB.',
      '`recent` is 40 MB, from a size comment. Spark estimates 2 GB, from `b`.',
    ]);
    const line = (label: string) => lines.find((text) => text.startsWith(`**${label}:**`))!;
    assert.match(line('Why'), /2 GB.*threshold/);
    assert.match(line('Settings'), /`shuffle\.partitions` 40 \(line 4\)/);
    assert.match(line('At run time'), /AQE/);
    assert.match(line('Network'), /shuffling moves about \d+ GB; broadcasting `recent`, 400 MB \(10 × 40 MB\)/);
    assert.equal(
      line('Parallelism'),
      '**Parallelism:** limited by 40 partitions (80 cores). **Stages:** 3 in this query.',
    );
    assert.match(line('Spark UI'), /Spill/);
  });

  it('gives the stakes while the strategy is open', async () => {
    const text = await markdown('a.‸join(b.select("id"), "id").collect()', { sources: { a: '100GB', b: '50MB' } });
    assert.match(
      text,
      /does not settle it[^]*a shuffle would move about 150 GB; broadcasting `b`, .*50 MB per executor/,
    );
  });

  it('counts a shuffle that Spark reuses once', async () => {
    const text = await markdown('SELECT * FROM a x ‸JOIN a y ON x.id = y.id', { ...SQL, sources: { a: '10GB' } });
    assert.match(text, /Spark does it once[^]*shuffling moves about 15 GB[^]*Stages:\*\* 2 in/);
  });

  it('counts the stages of a scalar subquery', async () => {
    const code = 'SELECT *, (SELECT max(x) FROM c) FROM a ‸JOIN b USING (id)';
    assert.match(await markdown(code, { ...SQL, sources: { a: '9GB', b: '5GB' } }), /Stages:\*\* 5 in/);
  });

  it('weighs a broadcast against the shuffle that it saves', async () => {
    const text = await markdown('a.‸join(b, "id").collect()', {
      sources: { a: '100GB', b: '2MB' },
      configuration: CLUSTER,
    });
    assert.match(text, /^\*\*Broadcast hash join\*\* \(inner\): `b` is copied to every executor/);
    assert.match(text, /the broadcast moves 20 MB \(10 × 2 MB\); a shuffle would move about \d+ GB/);
    assert.doesNotMatch(text, /Spark UI/);
  });

  it('says of what a side is part when the query reads only some columns', async () => {
    const columns = { id: { type: 'bigint' }, note: { type: 'string' } };
    const text = await markdown('a.select("id").‸join(b, "id").collect()', {
      sources: { a: { bytes: '8GB', columns } },
    });
    assert.match(text, /`a` is (?:about )?[1-7][.\d]* GB of 8 GB, from the statistics file/);
  });

  it('says what would shrink a shuffle that no broadcast can replace', async () =>
    assert.match(await markdown('a.‸join(b, "id").collect()', { sources: { a: '2GB', b: '2GB' } }), /fewer columns/));

  it('names few distinct keys as the limit on parallelism', async () => {
    const table = { bytes: '2GB', columns: { id: { type: 'int', distinct: 7 } } };
    const text = await markdown('a.‸join(b, "id").collect()', { sources: { a: table, b: table } });
    assert.match(text, /limited by 7 distinct keys \(200 partitions\)/);
  });

  it('says what would decide, and how to give a size, when there is none', async () => {
    const text = await markdown('a.‸join(b, "id").collect()');
    assert.match(text, /^\*\*Broadcast hash join or sort-merge join\*\*[^]*threshold of 10 MB/);
    assert.match(text, /write `# joinsight: size=7MB` where `b` is made/);
    assert.doesNotMatch(text, /Network|Stages/);
    assert.match(
      await markdown('SELECT * FROM a ‸JOIN db.b x USING (id)', SQL),
      /`-- joinsight: table=db\.b size=7MB`/,
    );
  });

  it('says when Spark plans another join type', async () =>
    assert.match(
      await markdown('SELECT * FROM a LEFT ‸JOIN b ON a.id = b.id WHERE b.x > 1', SQL),
      /\(left outer, planned as inner\)/,
    ));

  it("keeps the user's names as text", async () => {
    const text = await markdown('SELECT * FROM a ‸JOIN `[x](command:y)<b>` USING (id)', {
      ...SQL,
      sources: { a: '1GB', '[x](command:y)<b>': '1MB' },
    });
    assert.ok(text.includes('command:y'));
    assert.doesNotMatch(text.replace(/`[^`]*`/g, ''), /(?<!\\)[[<]/);
  });

  it('covers the keyword alone', async () => {
    assert.equal(textAt((await hover('a.jo‸in(b, "id")'))!.location), 'join');
    assert.equal(await hover('a.join(b, "i‸d")'), undefined);
  });

  it('does not name the columns of an unknown schema as a key', async () => {
    assert.match(await markdown('a.‸distinct().collect()'), /hashed by their keys into/);
    assert.match(await markdown('a.filter("x > 1").‸distinct().collect()'), /hashed by `x` and other columns into/);
  });
});

describe("a shuffle's hover", () => {
  it('gives the keys, the count and the size of a partition', async () => {
    const text = await markdown('a.‸repartition(100, "day").collect()', { sources: { a: '50GB' } });
    assert.match(text, /^\*\*Shuffle\*\* to repartition: rows are hashed by `day` into 100 partitions/);
    assert.match(text, /moves about \d+ GB, going by the statistics file; that is about [\d.]+ [MG]B a partition/);
    assert.doesNotMatch(text, /AQE/);
  });

  it('does not guess a volume', async () =>
    assert.match(await markdown('a.‸distinct().collect()'), /to find duplicates[^]*volume is not known[^]*AQE merges/));
});

describe("a hint's hover", () => {
  const cases: [code: string, expected: RegExp, setup?: Setup][] = [
    ['a.join(F.‸broadcast(b), "id").show()', /takes effect[^]*copy of this side to every executor/],
    ['F.‸broadcast(a).join(b, "id", "left").show()', /no effect.*cannot build the left side of this left outer join/],
    ['a.join(b.hint("‸merge"), a.x < b.y).show()', /no effect.*cannot run this join/],
    ['a.hint("‸merge").join(F.broadcast(b), "id").show()', /no effect.*`broadcast` hint in line 3 wins/],
    ['F.‸broadcast(a).show()', /reaches no join/],
    ['a.hint("‸brodcast").show()', /no hint of this name/],
    ['SELECT /*+ ‸BROADCAST(b) */ * FROM a JOIN b x USING (id)', /no effect.*alias `x` hides the name `b`/, SQL],
    ['SELECT /*+ ‸COALESCE(4) */ * FROM a', /without a shuffle/, SQL],
  ];
  for (const [code, expected, setup] of cases) {
    it(`explains ${code.replace('‸', '')}`, async () => assert.match(await markdown(code, setup), expected));
  }
});

describe('inlay hints', () => {
  const cases: [code: string, sources: Setup['sources'], label: string][] = [
    ['a.join(b, "id")', {}, 'broadcast or sort-merge'],
    ['a.join(b, "id")', { a: '1GB' }, 'broadcast or sort-merge · 1 GB ⋈ ?'],
    ['a.join(b, "id")', { a: '1GB', b: '1MB' }, 'broadcast b · 1 GB ⋈ 1 MB'],
    ['a.join(b.filter("x = 1"), "id")', { a: '9GB', b: '2GB' }, 'sort-merge · 9 GB ⋈ ≤2 GB'],
    [
      'a.join(b, "id")',
      { a: '9GB', b: { bytes: '1MB', sparkEstimate: 'unknown' } },
      'sort-merge → broadcast · 9 GB ⋈ 1 MB',
    ],
    ['a.join(F.broadcast(spark.table("a_table_of_a_long_name")), "id")', {}, 'broadcast right'],
  ];
  for (const [code, sources, label] of cases) {
    it(`read "${label}"`, async () => {
      const hints = inlayHints(await analyzeText(`${FRAMES}${code}.collect()\n`, { sources }));
      assert.deepEqual(
        hints.map((hint) => hint.label),
        [label],
      );
    });
  }

  it("stand at the end of each join's line", async () => {
    const text = 'SELECT * FROM a\r\nJOIN b USING (id)\r\nJOIN c USING (id)';
    const hints = inlayHints(await analyzeText(text, SQL));
    assert.deepEqual(
      hints.map(({ location }) => location.start),
      [text.lastIndexOf('\r'), text.length],
    );
  });
});

describe("a vendor's hint's hover", () => {
  const on = (platform: string) =>
    markdown('a.join(b.‸hint("range_join", 10), "id").show()', { configuration: { platform } });

  it('says what it does on its platform', async () =>
    assert.match(await on('databricks'), /hint of Databricks[^]*bins/));
  it('says that it is ignored elsewhere', async () => assert.match(await on('spark'), /open-source Spark ignores it/));
});
