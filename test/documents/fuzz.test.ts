import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readDocument } from '../../server/src/documents/read';
import type { Location } from '../../server/src/text/location';
import { ROOT } from '../support/memory-host';
import { applyEdits, lines, PYTHON_WRITERS, read, textsOf, WRITERS, type Program } from './support';

const PROGRAM: Program = [
  { language: 'python', code: '%%configure\n{"numExecutors": 2, "conf": {"spark.a": "\\u00e9"}, "--conf": "a=1"}' },
  { language: 'python', code: 'if a:\n    !ls\n    %run ./x {"a": 1}\n%time b = """é😀\n"""' },
  { language: 'sql', code: 'SELECT a\n\n  FROM t' },
];

const SAMPLES: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries({ ...WRITERS, ...PYTHON_WRITERS }).map(([name, write]) => [name, write(PROGRAM)]),
  ),
  'plain.sql': 'SELECT /*+ BROADCAST(t) */ "a" FROM t -- b',
  'spark-defaults.conf': lines('# a', 'spark.a = 1,\\', ' \\u00e9', 'spark.b'),
  'Sparkcompute.yml': lines(
    'executor_cores: 4',
    'spark_conf:',
    '  spark.a: "1"',
    '  spark.b: |',
    '    c',
    'runtime_version: 1.3',
  ),
  'databricks.yml': lines(
    'resources:',
    '  jobs:',
    '  - spark_conf: &a',
    "      'spark.a': 1",
    '    configuration: { <<: *a }',
  ),
};

const FRAGMENTS = [
  '\n',
  '\r',
  '\r\n',
  ' ',
  '\t',
  '"',
  "'",
  '"""',
  '\\',
  '\\u',
  '{',
  '}',
  '[',
  ']',
  '(',
  ',',
  ':',
  '=',
  '%',
  '%%',
  '!',
  '#',
  '%run ',
  '# MAGIC ',
  '# %%\n',
  'null',
  '\uFEFF',
  '😀',
  '*a',
];

const damage = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(8), text: fc.constantFrom('', ...FRAGMENTS) }), {
  maxLength: 4,
});

function assertSound(name: string, text: string) {
  const document = readDocument(`${ROOT}/${name}`, text);
  if (!document) return;
  const isInside = ({ page, start, end }: Location) => 0 <= start && start <= end && end <= page.text.length;
  for (const { location } of document.problems) assert.ok(isInside(location));
  for (const location of textsOf(document).map((mapped) => mapped.locate())) {
    assert.ok(isInside(location) && document.pages.includes(location.page));
    const span = document.container?.spanInFile(location) ?? location;
    assert.ok(span.start <= span.end && span.end <= text.length);
  }
}

describe('every reader', () => {
  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(`survives any truncation of ${name}`, () => {
      for (let length = 0; length <= sample.length; length++) assertSound(name, sample.slice(0, length));
    });

    it(`survives random edits of ${name}`, () => {
      const property = fc.property(damage, (edits) => {
        const edited = edits.reduce((text, { at, cut, text: added }) => {
          const start = at % (text.length + 1);
          return text.slice(0, start) + added + text.slice(start + cut);
        }, sample);
        assertSound(name, edited);
      });
      fc.assert(property, { seed: 2, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
    });
  }
});

describe('an edit of a cell', () => {
  const word = fc.constantFrom('a', 'b = 1', 'é😀', '"\\n"', 'c <d');
  const code = fc
    .array(fc.oneof(word, fc.constant('')), { maxLength: 4 })
    .map((middle) => ['first', ...middle, 'last'].join('\n'));
  const added = fc.array(fc.oneof(word, fc.constant('\nx')), { maxLength: 3 }).map((parts) => parts.join(''));

  for (const [name, write] of Object.entries({ ...WRITERS, ...PYTHON_WRITERS })) {
    it(`reads back as it was meant in ${name}`, () => {
      const language =
        name in WRITERS ? fc.constantFrom('python' as const, 'sql' as const) : fc.constant('python' as const);
      const property = fc.property(
        language,
        code,
        fc.nat(),
        fc.nat(3),
        added,
        fc.boolean(),
        (language, code, at, cut, text, crlf) => {
          const written = write([{ language, code }]);
          const document = read(name, crlf ? written.replaceAll('\n', '\r\n') : written);
          const [cell] = textsOf(document);
          const start = 1 + (at % cell.text.indexOf('last'));
          const edit = cell.edit({ start, end: start + cut }, text);
          const meant = cell.text.slice(0, start) + text + cell.text.slice(start + cut);
          fc.pre(edit !== undefined && meant.isWellFormed() && !/\r(?!\n)/.test(meant) && !/\n /.test(meant));
          const plain = (value: string) => value.replaceAll('\r', '').trim();
          assert.equal(plain(textsOf(read(name, applyEdits(document, [edit!])))[0].text), plain(meant));
        },
      );
      fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
    });
  }
});
