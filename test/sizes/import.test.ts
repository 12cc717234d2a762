import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { readCellOutput } from '../../server/src/sizes/import/cell-output';
import { Measurements } from '../../server/src/sizes/import/measurements';
import { mergeMeasurements, withStatedSize } from '../../server/src/sizes/import/merge';
import { GB } from '../../server/src/support/bytes';
import { joinsight, jsonOf, notebookOf } from '../cli/support';
import { NOTEBOOK } from '../spark/sizes/cluster';
import { analyzeText, dedent } from '../support/check';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';
import { printed, RECORDED, withStatistics } from './support';

const FILE = 'joinsight.stats.json';

function merge(existing: string | undefined, ...records: object[]) {
  const measurements = new Measurements();
  readCellOutput(records.map(printed).join(''), measurements);
  return { ...mergeMeasurements(existing, measurements), notes: measurements.notes };
}

describe('merging into the statistics file', () => {
  it('keeps comments, unknown fields, hand-written entries and earlier profiles, and sorts the keys', () => {
    const before = dedent(`
      // Ask the data team.
      {
          "owner": "finance",
          "sources": {
              // Grows every night.
              "Zebra": { "bytes": "7MB" }, // By hand.
              "orders": {
                  "bytes": 1, // Stale.
                  "ticket": 12,
                  /* Counted once. */
                  "rows": 5,
                  "basis": "cell",
                  "columns": { "gone": {}, "id": { "distinct": 5 } },
              },
              // The end.
          }
      }
    `);
    const columns = [
      ['2', { type: 'int' }],
      ['id', { type: 'bigint' }],
    ];
    const { text, saved, kept } = merge(
      before,
      { source: '`ORDERS`', bytes: 9, columns },
      { source: 'zebra', bytes: 1 },
      { source: 'a', bytes: 2 },
    );
    const after = dedent(`
      // Ask the data team.
      {
          "owner": "finance",
          "sources": {
              "a": {
                  "bytes": 2,
                  "basis": "cell",
                  "measuredAt": "2026-03-01"
              },
              "orders": {
                  "bytes": 9, // Stale.
                  "ticket": 12,
                  /* Counted once. */
                  "basis": "cell",
                  "columns": {
                      "2": { "type": "int" },
                      "id": { "distinct": 5, "type": "bigint" }
                  },
                  "measuredAt": "2026-03-01"
              },
              // Grows every night.
              "Zebra": { "bytes": "7MB" } // By hand.
              // The end.
          },
          "version": 1
      }
    `);
    assert.deepEqual([text, saved, kept], [after, ['orders', 'a'], ['Zebra']]);
  });

  it('keeps Windows line ends', () => {
    assert.doesNotMatch(merge('{\r\n  "sources": {}\r\n}\r\n', { source: 'a', bytes: 1 }).text!, /[^\r]\n/);
  });

  it('changes nothing for the same output again, or for older output', () => {
    const { text } = merge(undefined, { source: 'a', bytes: 1 }, { session: '3.5.1', settings: { k: 'v' } });
    assert.equal(merge(text, { source: 'a', bytes: 1 }, { session: '3.5.1', settings: { k: 'v' } }).text, undefined);
    assert.equal(merge(text, { source: 'a', bytes: 2, measuredAt: '2025-01-01' }).text, undefined);
    assert.equal(merge(text, { session: '3.3.0', measuredAt: '2025-01-01' }).text, undefined);
  });

  it('writes any name as data, and loses no comment wherever it stands', () => {
    const tokens = '{ "sources" : { "a" : { "bytes" : 1 , "basis" : "cell" , "partitionBy" : [ "x" ] } , } }'.split(
      ' ',
    );
    const gaps = fc.array(fc.constantFrom(' ', '\n', '/*#*/', '//#\n'), {
      minLength: tokens.length,
      maxLength: tokens.length,
    });
    const name = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', 'constructor', '"//'));
    const property = fc.property(gaps, name, (gaps, name) => {
      const before = tokens.map((token, index) => token + gaps[index].replace('#', `note ${index}.`)).join('');
      const text = merge(before, { source: 'a', bytes: 2 }, { source: `t.${name}`, bytes: 3 }).text!;
      const errors: never[] = [];
      assert.deepEqual([parse(text, errors).sources[`t.${name}`].bytes, errors], [3, []]);
      assert.deepEqual(text.match(/note \d+\./g)?.sort(), before.match(/note \d+\./g)?.sort());
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it("makes an entry the user's own when they set its size", () => {
    const { text } = withStatedSize(merge(undefined, { source: 'Sales.A', bytes: 1, rows: 4 }).text, 'sales.a', 2 * GB);
    assert.deepEqual(JSON.parse(text!).sources, { 'Sales.A': { bytes: '2GB', rows: 4 } });
  });

  it('tells of each line that gave nothing, and takes the rest', () => {
    const measurements = new Measurements();
    const lines = [
      { source: 'a', error: 'DENIED' },
      { source: 'v', format: 'view' },
      { source: 'b', bytes: 1 },
    ].map(printed);
    readCellOutput(`${lines[2].slice(0, 40)}\n<pre>12:00 ${lines.join('').trim()}</pre>`, measurements);
    assert.deepEqual(
      measurements.sources.map(({ name }) => name),
      ['b'],
    );
    assert.match(
      measurements.notes.join('\n'),
      /^A line .* cut short.*\na could not be measured: DENIED\.\nv \(view\) has no size/,
    );
  });
});

describe('the collected session', () => {
  const settings = { 'spark.sql.shuffle.partitions': '64', 'spark.executor.memory': '8g' };
  const setup = withStatistics(merge(undefined, { session: '4.0.1-amzn-0', cores: 40, executors: 5, settings }).text!);
  const described = async (configuration: object) => {
    const { settings, cluster } = (await analyzeText('spark.range(1)', { ...setup, configuration })).environment;
    return [settings.target.sparkVersion, settings.get('spark.sql.shuffle.partitions').value, cluster];
  };

  it('fills the gaps in the configuration', async () => {
    assert.deepEqual(await described({}), ['4.0', '64', { executors: 5, coresPerExecutor: 8, executorMemory: 8 * GB }]);
  });

  it('yields to it', async () => {
    const configuration = {
      sparkVersion: '3.4',
      cluster: { executors: 2 },
      conf: { 'spark.sql.shuffle.partitions': '9' },
    };
    assert.deepEqual(await described(configuration), [
      '3.4',
      '9',
      { executors: 2, coresPerExecutor: 8, executorMemory: 8 * GB },
    ]);
  });
});

describe('joinsight stats import', () => {
  inScratchFolder();

  for (const { version, answer } of RECORDED) {
    it(`turns a notebook that was saved with its output on Spark ${version} into warnings`, async () => {
      const notebook = notebookOf(NOTEBOOK);
      notebook.cells[1].outputs![0].text = answer().outputs.classic.split(/^/m);
      writeFiles({ 'etl.ipynb': notebook });
      assert.equal((await joinsight('check')).code, 0);
      assert.match(
        (await joinsight('stats', 'import', 'etl.ipynb')).stdout,
        /^Saved the size of 7 sources in joinsight/,
      );
      const [{ findings }] = (await jsonOf('check', 'etl.ipynb', '--format', 'json')).files;
      const warnings = findings.flatMap(({ severity, rule }) => (severity === 'warning' ? rule : []));
      assert.deepEqual(warnings, ['missed-broadcast', 'shuffle-partitions']);
    });
  }

  for (const [content, cause] of [
    ['{ "sources": {\n"a": { "bytes": 1 } "b": {} } }', /left as it is\. Line 2: Invalid JSON: a comma is missing/],
    ['{ "sources": { "a": { "bytes": "big" } } }', /"bytes" must be a number of bytes/],
    ['{ "version": 2, "sources": {} }', /version 2.*Update Joinsight/],
    ['[]', /must be an object/],
  ] as const) {
    it(`leaves ${JSON.stringify(content)} untouched`, async () => {
      writeFiles({ [FILE]: content, 'out.txt': printed({ source: 'c', bytes: 1 }) });
      const { code, stderr } = await joinsight('stats', 'import', 'out.txt');
      assert.match(stderr, cause);
      assert.deepEqual([code, readFileSync(FILE, 'utf8'), readdirSync('.')], [2, content, [FILE, 'out.txt']]);
    });
  }

  it('names each input that it cannot use, and makes no file of nothing', async () => {
    writeFiles({ 'a.txt': 'Hello', 'b.bin': Buffer.alloc(9), 'c.txt': printed({ version: 2, source: 'a', bytes: 1 }) });
    const { code, stderr } = await joinsight('stats', 'import', 'gone', 'a.txt', 'b.bin', 'c.txt');
    assert.match(
      stderr,
      /^gone: .*no such file.*\na\.txt: .*neither.*\nb\.bin: .*neither.*\nc\.txt: .*newer Joinsight/,
    );
    assert.deepEqual([code, existsSync(FILE)], [2, false]);
  });

  it('writes to the nearest file up the tree, or to the one that is named', async () => {
    writeFiles({ [FILE]: '', 'jobs/out.txt': Buffer.from(`\ufeff${printed({ source: 'a', bytes: 1 })}`, 'utf16le') });
    process.chdir('jobs');
    await joinsight('stats', 'import', 'out.txt');
    await joinsight('stats', 'import', 'out.txt', '--stats', 'other.json');
    for (const path of [`../${FILE}`, 'other.json'])
      assert.equal(JSON.parse(readFileSync(path, 'utf8')).sources.a.bytes, 1);
  });
});
