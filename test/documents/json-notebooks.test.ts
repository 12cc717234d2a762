import assert from 'node:assert/strict';
import { readDocument, readNotebook } from '../../server/src/documents/read';
import { positionAt } from '../../server/src/text/lines';
import { applyEdits, codeCell, notebook, outline, read, replaced } from './support';

const DATABRICKS = 'application/vnd.databricks.v1+notebook';

describe('.ipynb', () => {
  it('numbers all cells, and runs those with code', () => {
    const document = read(
      'A.IPYNB',
      notebook([{ cell_type: 'markdown', source: '# a' }, 'a = 1', { cell_type: 'raw' }]),
    );
    assert.deepEqual(
      document.pages.map(({ cell, text }) => [cell, text]),
      [
        [1, '# a'],
        [2, 'a = 1'],
        [3, ''],
      ],
    );
    assert.deepEqual(outline(document), ['python: a = 1']);
  });

  it('reads version 3, across worksheets', () => {
    const sheet = (input: string, language: string) => ({ cells: [{ cell_type: 'code', input: [input], language }] });
    const document = read('a.ipynb', { nbformat: 3, worksheets: [sheet('a', 'python'), sheet('b', 'scala')] });
    assert.deepEqual(outline(document), ['python: a', 'scala: b']);
  });

  const languages: [string, object, object, string[]][] = [
    [
      "Microsoft's cell metadata",
      { microsoft: { language: 'sparksql' }, vscode: { languageId: 'scala' } },
      {},
      ['sql: x'],
    ],
    [
      "VS Code's cell metadata",
      { vscode: { languageId: 'scala' } },
      { language_info: { name: 'python' } },
      ['scala: x'],
    ],
    ["Databricks' metadata", {}, { [DATABRICKS]: { language: 'sql' }, language_info: { name: 'python' } }, ['sql: x']],
    ['language_info', {}, { language_info: { name: 'pyspark' }, kernelspec: { language: 'scala' } }, ['python: x']],
    ['the kernel', {}, { kernelspec: { language: 'scala' } }, ['scala: x']],
    ['an R kernel', {}, { language_info: { name: 'R' } }, []],
    ['a frozen cell', { run_control: { frozen: true } }, {}, []],
    ['a T-SQL notebook', {}, { language_info: { name: 'sql' }, microsoft: { language_group: 'sqldatawarehouse' } }, []],
  ];
  for (const [source, cell, metadata, expected] of languages) {
    it(`takes the language from ${source}`, () =>
      assert.deepEqual(outline(read('a.ipynb', notebook([codeCell('x', cell)], metadata))), expected));
  }

  const platforms: [object, string | undefined, string?][] = [
    [{ [DATABRICKS]: { environmentMetadata: { environment_version: '2' } } }, 'databricks'],
    [{ dependencies: { lakehouse: {} }, a365ComputeOptions: null }, 'fabric'],
    [{ trident: {} }, 'fabric'],
    [{ microsoft: { language_group: 'synapse_pyspark' } }, 'fabric'],
    [{ spark_compute: { compute_id: '/trident/default' } }, 'fabric'],
    [{ a365ComputeOptions: { sparkVersion: '3.4' }, kernelspec: { name: 'synapse_pyspark' } }, 'synapse', '3.4'],
    [{ kernelspec: { name: 'synapse_pyspark' } }, undefined],
    [{ kernelspec: { name: 'pysparkkernel' } }, undefined],
    [{ kernelspec: { name: 'glue_pyspark' } }, 'glue'],
  ];
  for (const [metadata, platform, version] of platforms) {
    it(`sees ${platform ?? 'Spark alone'} in ${JSON.stringify(metadata)}`, () => {
      const [clue] = read('a.ipynb', notebook([], metadata)).clues;
      assert.deepEqual([clue.platform, clue.sparkVersion], [platform, version]);
    });
  }

  it("takes the download folder of Fabric's extension for Fabric", () =>
    assert.equal(read('w/SynapseNotebook/id/a/a.ipynb', notebook([])).clues[0].platform, 'fabric'));

  it("keeps Python, but no SQL, under Fabric's plain Python kernel", () => {
    const metadata = { dependencies: { lakehouse: {} }, microsoft: { language_group: 'jupyter_python' } };
    const document = read('a.ipynb', notebook(['a = 1', '%%sql\nSELECT 1'], metadata));
    assert.deepEqual([outline(document), document.foreign, document.clues], [['python: a = 1'], true, []]);
  });

  it('reads a notebook whose outputs hold NaN', () => {
    const text = '{"cells": [{"cell_type": "code", "outputs": [NaN, -Infinity], "source": "a = [NaN]"}]}';
    assert.deepEqual(outline(read('a.ipynb', text)), ['python: a = [NaN]']);
  });

  const malformed: [string, string, RegExp][] = [
    ['', '1:1', /the file is empty/],
    ['{"cells": [\n {"source": "a', '2:13', /never closed/],
    ['{"cells": [],}', '1:14', /a name in double quotes/],
    ['{\n<<<<<<< HEAD\n}', '2:1', /merge conflict/],
    ['[1]', '1:1', /no list of "cells"/],
    ['{"cells": 3}', '1:11', /no list of "cells"/],
    ['{"cells": [null]}', '1:12', /cell 1 must be an object/],
    ['{"cells": [{"source": "a"}]}', '1:12', /"cell_type"/],
    ['{"cells": [{"cell_type": "Code"}]}', '1:26', /must be "code", "markdown" or "raw"/],
    [`{"cells": ${'['.repeat(100_000)}`, '1:510', /nested more than 500/],
  ];
  for (const [text, place, cause] of malformed) {
    it(`says where and why ${JSON.stringify(text.slice(0, 30))} is malformed`, () => {
      const [{ location, message }, ...others] = read('a.ipynb', text).problems;
      const { line, character } = positionAt(location.page, location.start);
      assert.deepEqual([`${line + 1}:${character + 1}`, others], [place, []]);
      assert.match(message, cause);
    });
  }

  it('keeps the cells around a malformed one', () => {
    const document = read('a.ipynb', notebook(['a', { cell_type: 'code', source: [1] }, 'b']));
    assert.deepEqual(outline(document), ['python: a', 'python: b']);
    assert.match(document.problems[0].message, /source of cell 2/);
  });
});

describe('an edit of a JSON notebook', () => {
  const file = (source: string) => `{"cells": [{"cell_type": "code", "source": ${source}, "outputs": [ 1.0 ]}]}\n`;
  const cases: [string, string, string, string, string][] = [
    [
      'adds lines in the layout of the list',
      '[\r\n\t"a\\n",\r\n\t"b"\r\n]',
      'a',
      'x\n"y"',
      '[\r\n\t"x\\n",\r\n\t"\\"y\\"\\n",\r\n\t"b"\r\n]',
    ],
    ['splits a list of one line', '[\n  "a"\n ]', 'a', 'x\na', '[\n  "x\\n",\n  "a"\n ]'],
    ['keeps a compact list compact', '["a"]', 'a', 'x\na', '["x\\n", "a"]'],
    ['keeps a string a string', '"a\\nb"', 'a', 'x\na', '"x\\na\\nb"'],
    ['keeps a whole cell that is in one item', '["a\\nb"]', 'a', 'x\na', '["x\\na\\nb"]'],
    ['removes a line with its item', '["a\\n", "b\\n", "c"]', 'b\n', '', '["a\\n", "c"]'],
    ['leaves no empty last item', '["a\\n", "b"]', 'b', '', '["a\\n"]'],
    ["keeps the cell's line ends", '["a\\r\\n", "b"]', 'b', 'x\nb', '["a\\r\\n", "x\\r\\n", "b"]'],
    ['is not fooled by an escaped backslash', '["a\\\\nb"]', 'b', 'c', '["a\\\\nc"]'],
    [
      'keeps and follows ASCII escapes',
      '["\\ud83d\\ude00\\u00E9\\/ a"]',
      'a',
      'ü',
      '["\\ud83d\\ude00\\u00E9\\/ \\u00fc"]',
    ],
    ["follows Zeppelin's escapes", '"a \\u003d b"', 'b', "c < 'd'", '"a \\u003d c \\u003c \\u0027d\\u0027"'],
    ['writes accents plainly where the file does', '["é a"]', 'a', 'ü', '["é ü"]'],
  ];
  for (const [behaviour, source, before, after, expected] of cases) {
    it(behaviour, () => assert.equal(replaced(read('a.ipynb', file(source)), before, after), file(expected)));
  }

  it('maps places between a cell and the file', () => {
    const { container, pages } = read('a.ipynb', file('["\\u00e9\\n", "a \\"b\\""]'));
    const span = container!.spanInFile({ page: pages[0], start: 4, end: 7 });
    assert.equal(container!.file.text.slice(span.start, span.end), '\\"b\\"');
    assert.deepEqual(container!.locationAt(span.start + 1), { page: pages[0], start: 4, end: 4 });
    assert.equal(container!.locationAt(3), undefined);
  });

  it('edits several cells at once', () => {
    const document = read('a.ipynb', notebook(['a', 'b', 'c']));
    const edits = [2, 0].map((index) => ({ location: { page: document.pages[index], start: 0, end: 0 }, text: 'x\n' }));
    assert.equal(applyEdits(document, edits), JSON.stringify(notebook(['x\na', 'b', 'x\nc']), null, 1));
  });
});

describe('Synapse JSON', () => {
  const sessionProperties = {
    executorMemory: '28g',
    conf: { 'spark.a': '1', 'spark.dynamicAllocation.enabled': 'false', 'spark.dynamicAllocation.maxExecutors': '2' },
  };
  const properties = {
    nbformat: 4,
    sessionProperties,
    metadata: { a365ComputeOptions: { sparkVersion: '3.4' } },
    cells: [codeCell('a')],
  };

  it('starts with its session, whose settings can be edited', () => {
    const document = read('load.json', { name: 'load', properties });
    assert.deepEqual(outline(document), [
      'settings: spark.a=1, spark.dynamicAllocation.enabled=false, spark.executor.memory=28g',
      'python: a',
    ]);
    assert.deepEqual([document.clues[0].platform, document.clues[0].sparkVersion], ['synapse', '3.4']);
    assert.equal(replaced(document, 'spark.a', 'spark.b'), document.container!.file.text.replace('spark.a', 'spark.b'));
  });

  it('reports one that is cut short', () =>
    assert.match(
      read('load.json', JSON.stringify({ properties }).slice(0, -9)).problems[0].message,
      /Malformed notebook/,
    ));
});

describe('Zeppelin', () => {
  const note = (texts: (string | undefined)[], defaultInterpreterGroup?: string) =>
    outline(read('2ABC/note.json', { defaultInterpreterGroup, paragraphs: texts.map((text) => ({ text })) }));

  it('picks the language by interpreter', () =>
    assert.deepEqual(
      note([
        '%spark.pyspark\na',
        '%pyspark b',
        '%sql c',
        '%spark2.sql(saveAs=x)\nd',
        '%spark\ne',
        'f',
        '%jdbc(hive)\ng',
        '%md h',
        undefined,
      ]),
      ['python: a', 'python: b', 'sql: c', 'sql: d', 'scala: e', 'scala: f'],
    ));

  it("leaves another default group's paragraphs", () =>
    assert.deepEqual(note(['a', '%sql b', '%spark.sql c'], 'flink'), ['sql: c']));

  it('reads settings and the notes that it runs', () =>
    assert.deepEqual(note(['%spark.conf\nspark.a 1', 'z.runNote("2XYZ")']), [
      'settings: spark.a=1',
      'run: 2XYZ',
      'scala: z.runNote("2XYZ")',
    ]));
});

describe('a notebook in an editor', () => {
  const cell = (text: string, languageId = 'python', metadata = {}, isCode = true) => ({
    uri: `cell:${text.length}`,
    isCode,
    languageId,
    metadata,
    text,
  });

  for (const [shape, nest] of Object.entries({
    metadata: (metadata: object) => ({ metadata }),
    'custom.metadata': (metadata: object) => ({ custom: { metadata } }),
  })) {
    it(`reads metadata under ${shape}`, () => {
      const cells = [
        cell('# Title', 'markdown', {}, false),
        cell('x', 'python', nest({ microsoft: { language: 'sparksql' } })),
      ];
      const document = readNotebook({ uri: 'any-scheme:/a', metadata: nest({ trident: {} }), cells });
      assert.deepEqual([outline(document), document.clues[0].platform], [['sql: x'], 'fabric']);
      assert.deepEqual(document.pages[1], { uri: 'cell:1', cell: 2, text: 'x' });
    });
  }

  it("prefers Databricks' language to the one that the editor assumed", () => {
    const metadata = { metadata: { [DATABRICKS]: { language: 'sql' } } };
    assert.deepEqual(outline(readNotebook({ uri: 'file:///a.ipynb', metadata, cells: [cell('a')] })), ['sql: a']);
  });

  it('classifies cells by content and then by language', () => {
    const cells = [
      cell('%%sql\na'),
      cell('b', 'pyspark'),
      cell('c', 'spark-sql'),
      cell('d', 'r'),
      cell('%%sql\ne', 'raw'),
    ];
    assert.deepEqual(outline(readNotebook({ uri: 'untitled:a', metadata: undefined, cells })), [
      'sql: a',
      'python: b',
      'sql: c',
    ]);
  });
});

describe('other JSON', () => {
  for (const text of [
    '{"a": ',
    '{"paragraphs": [{"text": "Once"}]}',
    '{"properties": {"nbformat": {}, "cells": {}}}',
    '"nbformat"',
  ]) {
    it(`is no document: ${text}`, () => assert.equal(readDocument('file:///a.json', text), undefined));
  }
});

describe('Databricks metadata in a notebook that Jupyter has run', () => {
  const metadata = {
    'application/vnd.databricks.v1+notebook': {},
    language_info: { name: 'python', codemirror_mode: 'ipython' },
  };
  const platformsOf = (code: string, more = {}) =>
    read('a.ipynb', notebook([code], { ...metadata, ...more })).clues.map(({ platform }) => platform);
  const LOCAL = 'SparkSession.builder.master("local[*]").getOrCreate()';

  it('names no platform if the code starts a local Spark', () => assert.deepEqual(platformsOf(LOCAL), [undefined]));

  it('counts otherwise', () => {
    assert.deepEqual(platformsOf('spark.range(1)'), ['databricks']);
    assert.deepEqual(platformsOf(LOCAL, { language_info: { name: 'python' } }), ['databricks']);
  });
});
