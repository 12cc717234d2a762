import assert from 'node:assert/strict';
import { MAX_CODE_LENGTH } from '../../server/src/documents/limits';
import { isCandidate, readDocument } from '../../server/src/documents/read';
import { dialectOf } from '../../server/src/documents/sql-dialect';
import { applyEdits, lines, outline, read, replaced, textsOf } from './support';

describe('Databricks source', () => {
  const source = lines(
    '# Databricks notebook source',
    '# MAGIC %run ./setup',
    '',
    '# COMMAND ----------',
    '',
    'a = 1',
    '# MAGIC is only a comment here',
    '',
    '# COMMAND ----------',
    '',
    '# DBTITLE 1,Totals',
    '# MAGIC %sql',
    '# MAGIC SELECT a',
    '# MAGIC',
    '# MAGIC FROM t',
    '',
    '# COMMAND ----------',
    '',
    '# MAGIC %md',
    '# MAGIC a.join(b)',
  );
  const document = read('a.py', source);

  it('is read cell by cell', () => {
    assert.deepEqual(outline(document), [
      'run: ./setup',
      'python: a = 1\n# MAGIC is only a comment here',
      'sql: SELECT a\n\nFROM t',
    ]);
    assert.deepEqual(
      [document.format, document.kind, document.clues[0].platform],
      ['databricks', 'notebook', 'databricks'],
    );
  });

  it('gives a new line the prefix', () =>
    assert.equal(
      replaced(document, 'SELECT', 'SET a = 1;\nSELECT'),
      source.replace('SELECT', 'SET a = 1;\n# MAGIC SELECT'),
    ));

  it('removes a line with its prefix', () =>
    assert.equal(replaced(document, 'SELECT a\n', ''), source.replace(' SELECT a\n# MAGIC', ' ')));

  it('completes the prefix of a blank line that it writes on', () => {
    const edit = textsOf(document)[1].edit({ start: 9, end: 9 }, ', b')!;
    assert.equal(applyEdits(document, [edit]), source.replace('# MAGIC\n', '# MAGIC , b\n'));
  });

  it('keeps CRLF', () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    assert.equal(
      replaced(read('a.py', crlf(source)), 'FROM', 'x\nFROM'),
      crlf(source.replace('FROM', 'x\n# MAGIC FROM')),
    );
  });

  it('is read in SQL and Scala', () => {
    const cells = (marker: string) =>
      lines(
        `\uFEFF${marker} Databricks notebook source`,
        'a',
        `${marker} COMMAND ----------`,
        `${marker} MAGIC %python`,
        `${marker} MAGIC b`,
      );
    assert.deepEqual(outline(read('a.sql', cells('--'))), ['sql: a', 'python: b']);
    assert.deepEqual(outline(read('a.scala', cells('//'))), ['scala: a', 'python: b']);
    assert.equal(readDocument('file:///a.r', cells('#')), undefined);
  });

  it('is recognised below a coding line, and after a paste from a web page', () =>
    assert.equal(read('a.py', '# coding: cp1252\n#\u00a0Databricks\u00a0notebook source\na').format, 'databricks'));

  it('keeps code that was typed under a magic', () =>
    assert.deepEqual(outline(read('a.py', lines('# Databricks notebook source', '# MAGIC %md Notes', 'a = 1'))), [
      'python: a = 1',
    ]));
});

describe('Fabric source', () => {
  const block = (name: string, ...content: string[]) => lines('', `# ${name} ${'*'.repeat(20)}`, '', ...content);
  const meta = (value: object) => block('METADATA', JSON.stringify(value, null, 2).replace(/^/gm, '# META '));
  const source = (kernel: string) =>
    '# Fabric notebook source\n' +
    meta({ kernel_info: { name: kernel }, dependencies: { environment: { environmentId: 'e1' } } }) +
    block('PARAMETERS CELL', 'day = 1') +
    block('MARKDOWN', '# a.join(b)') +
    block('CELL', '# MAGIC %%sql', '# MAGIC SELECT 1') +
    meta({ language: 'sparksql' }) +
    block('CELL', 'frozen = 1') +
    meta({ language: 'python', frozen: true }) +
    block('CELL', '%%sql', 'SELECT 2') +
    block('CELL', '%run Setup {"n": 3}') +
    block('METADATA', '# META {');

  it('is read cell by cell, without frozen ones', () => {
    const document = read('A.Notebook/notebook-content.py', source('synapse_pyspark'));
    assert.deepEqual(outline(document), ['python: day = 1', 'sql: SELECT 1', 'sql: SELECT 2', 'run: Setup']);
    assert.deepEqual([document.clues[0].platform, document.environmentId, document.problems], ['fabric', 'e1', []]);
  });

  it('has no Spark SQL under the plain Python kernel', () =>
    assert.deepEqual(outline(read('notebook-content.py', source('jupyter'))), ['python: day = 1', 'run: Setup']));
});

describe('a percent script', () => {
  const cellsOf = (...parts: string[]) => outline(read('a.py', lines(...parts)));

  it('is read cell by cell', () =>
    assert.deepEqual(
      cellsOf(
        'import a',
        '# %% Load',
        '# %run x.py',
        'b = 1',
        '# %% [markdown]',
        '# c',
        '#%% language="sql"',
        '# SELECT 1',
        '# %% language="bash"',
        '# ls',
      ),
      ['python: import a', 'run: x.py', 'python: b = 1', 'sql: SELECT 1'],
    ));

  it('reads commented cell magics', () =>
    assert.deepEqual(
      cellsOf(
        '# %%',
        '# %%sparksql',
        '# SELECT 1',
        '# %%',
        '# %%time',
        '# note',
        'a',
        '# %%',
        '# MAGIC %sql',
        '# MAGIC SELECT 2',
      ),
      ['sql: SELECT 1', 'python: # note\na', 'sql: SELECT 2'],
    ));

  it('is not split inside a string or a block', () => {
    assert.equal(read('a.py', lines('a = """', '# %%', '"""')).format, 'plain');
    assert.equal(read('a.py', lines('def f():', '# %%', '    return 1')).format, 'plain');
  });

  it('is split after a bracket that is never closed', () =>
    assert.deepEqual(cellsOf('# %%', 'f(', '# %%', 'a'), ['python: f(', 'python: a']));

  it('takes the kernel from its header', () => {
    const header = [
      '# ---',
      '# jupyter:',
      '#   kernelspec:',
      '#     display_name: Glue',
      '#     name: glue_pyspark',
      '# ---',
    ];
    assert.equal(read('a.py', lines(...header, '# %%', 'a')).clues[0].platform, 'glue');
  });
});

describe('marimo', () => {
  const source = lines(
    'import marimo',
    'app = marimo.App()',
    'with app.setup:',
    '    import os',
    '@app.cell(hide_code=True)',
    'def _(',
    '    spark,',
    '):',
    '    if spark:',
    '        sales = spark.table("sales")',
    '    return (',
    '        sales,',
    '    )',
    '@app.cell',
    'def _():',
    '    spark = start()',
    '    return (spark,)',
    '@app.function',
    'def start():',
    '    return 1',
    'if __name__ == "__main__":',
    '    app.run()',
  );

  it('runs each cell after those that it needs', () =>
    assert.deepEqual(outline(read('a.py', source)), [
      'python: import os',
      'python: def start():\n    return 1',
      'python: spark = start()',
      'python: if spark:\n    sales = spark.table("sales")',
    ]));

  it('indents new lines', () =>
    assert.equal(
      replaced(read('a.py', source), 'if spark', 'f()\nif spark'),
      source.replace('if spark', 'f()\n    if spark'),
    ));

  it('declines a new import, which another cell might also get', () =>
    assert.equal(replaced(read('a.py', source), 'if spark', 'from a import b\nif spark'), undefined));

  it('survives cells that need each other', () => {
    const cell = (needs: string, gives: string) =>
      lines('@app.cell', `def _(${needs}):`, `    ${gives} = 1`, `    return ${gives}`);
    assert.equal(
      read('a.py', lines('import marimo', 'app = marimo.App()') + cell('a', 'b') + cell('b', 'a')).cells.length,
      2,
    );
  });
});

describe('a plain file', () => {
  for (const [name, language] of Object.entries({
    'a.PY': 'python',
    'a.sql': 'sql',
    'a.scala': 'scala',
    'a.tsx': 'typescript',
    'a.mjs': 'typescript',
  })) {
    it(`${name} holds ${language}`, () =>
      assert.deepEqual([isCandidate(name), outline(read(name, 'x'))], [true, [`${language}: x`]]));
  }

  it('is known by its language when it has no name', () => {
    assert.deepEqual(outline(readDocument('untitled:Untitled-1', 'x', 'sql')!), ['sql: x']);
    assert.equal(
      readDocument('untitled:Untitled-1', '# Databricks notebook source\nx', 'python')!.format,
      'databricks',
    );
    assert.equal(readDocument('untitled:Untitled-1', 'x', 'markdown'), undefined);
  });

  it('is not worth reading if it is generated or of another kind', () =>
    assert.deepEqual(['a.d.ts', 'a.min.js', 'a.csv', 'app.conf'].filter(isCandidate), []));

  it('gives its platform away in code, but not in comments', () => {
    const platformOf = (text: string) => read('a.py', text).clues[0]?.platform;
    assert.equal(platformOf('from awsglue.context import GlueContext'), 'glue');
    assert.equal(platformOf('day = dbutils.widgets.get("day")'), 'databricks');
    assert.equal(platformOf('a = 1  # dbutils.fs.ls'), undefined);
  });

  it('is refused past the limit on size', () => {
    const { cells, problems } = read('a.scala', 'x'.repeat(MAX_CODE_LENGTH + 1));
    assert.deepEqual(cells, []);
    assert.match(problems[0].message, /limit of 16 MB/);
  });
});

describe('the dialect of SQL', () => {
  const cases = {
    other: [
      'SELECT 1\r\nGO\r\n',
      'SELECT TOP 5 * FROM [dbo].[t]',
      'DECLARE @a INT',
      'SELECT a::text FROM t',
      'SELECT * FROM t CROSS JOIN UNNEST(a)',
      'CREATE TABLE t (id INT AUTO_INCREMENT)',
    ],
    spark: [
      'CREATE TABLE t (a INT) USING DELTA',
      'SELECT /*+ BROADCAST(t) */ 1',
      'SET spark.sql.a = 1',
      'SELECT * FROM delta.`/a`',
      '-- joinsight: table=t size=1MB\nSELECT TOP 1 a',
    ],
    neither: [
      'SELECT a FROM t JOIN u USING (id)',
      '-- SELECT TOP 5\nSELECT "DECLARE @a", a[0], top FROM t',
      "SELECT 'USING delta' /* GO */",
      'SELECT a,\n  go\nFROM t',
    ],
  };
  for (const [dialect, samples] of Object.entries(cases)) {
    for (const sql of samples)
      it(`is ${dialect}: ${JSON.stringify(sql)}`, () => assert.equal(dialectOf(sql) ?? 'neither', dialect));
  }

  it("leaves another engine's file without cells", () => {
    const { cells, foreign } = read('a.sql', 'SELECT TOP 5 * FROM a JOIN b ON a.id = b.id');
    assert.deepEqual([cells, foreign], [[], true]);
  });
});
