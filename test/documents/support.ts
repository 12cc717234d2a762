import assert from 'node:assert/strict';
import type { Cell, SourceDocument } from '../../server/src/documents/document';
import { readDocument } from '../../server/src/documents/read';
import { applyReplacements } from '../../server/src/text/edits';
import type { Edit } from '../../server/src/text/location';
import type { MappedText } from '../../server/src/text/mapped-text';
import { ROOT } from '../support/memory-host';

export const lines = (...parts: string[]) => parts.join('\n') + '\n';

export function read(name: string, content: string | object): SourceDocument {
  const text = typeof content === 'string' ? content : JSON.stringify(content, null, 1);
  const document = readDocument(`${ROOT}/${name}`, text);
  assert.ok(document, `${name} is of no known format`);
  return document;
}

function describeCell(cell: Cell): string {
  if (cell.kind === 'run') return `run: ${cell.target}`;
  if (cell.kind === 'code') return `${cell.language}: ${cell.code.text.replace(/ +$/gm, '').trim()}`;
  return `settings: ${cell.entries.map(({ key, value }) => `${key.text}=${value?.text ?? '?'}`).join(', ')}`;
}

/** Each cell as one string, without the spaces that masks leave at the ends of lines. */
export const outline = (document: SourceDocument) => document.cells.map(describeCell);

export const textsOf = (document: SourceDocument): MappedText[] =>
  document.cells.flatMap((cell) => {
    if (cell.kind === 'run') return [];
    return cell.kind === 'code'
      ? [cell.code]
      : cell.entries.flatMap(({ key, value }) => (value ? [key, value] : [key]));
  });

/** The file's text after edits of its pages. */
export function applyEdits({ container, pages }: SourceDocument, edits: readonly Edit[]): string {
  if (container) return applyReplacements(container.file.text, container.replacements(edits));
  return applyReplacements(
    pages[0].text,
    edits.map(({ location, text }) => ({ ...location, text })),
  );
}

/** The file after `before` is replaced where a cell or a setting first has it, or undefined if that is declined. */
export function replaced(document: SourceDocument, before: string, after: string): string | undefined {
  const holder = textsOf(document).find(({ text }) => text.includes(before));
  assert.ok(holder, `No cell holds ${before}`);
  const start = holder.text.indexOf(before);
  const edit = holder.edit({ start, end: start + before.length }, after);
  return edit && applyEdits(document, [edit]);
}

export const codeCell = (source: string, metadata = {}) => ({
  cell_type: 'code',
  metadata,
  outputs: [],
  source: source === '' ? [] : source.split(/(?<=\n)/),
});

export const notebook = (sources: (string | object)[], metadata = {}) => ({
  cells: sources.map((source) => (typeof source === 'string' ? codeCell(source) : source)),
  metadata,
  nbformat: 4,
});

export type Program = readonly { language: 'python' | 'sql'; code: string }[];

const prefixed = (prefix: string, code: string) => code.replace(/^.*$/gm, (line) => (prefix + line).trimEnd());
const withMagic = ({ language, code }: Program[number], magic: string) =>
  language === 'sql' ? `${magic}\n${code}` : code;
const jupyterCells = (program: Program) => program.map((cell) => codeCell(withMagic(cell, '%%sql')));
const STARS = '*'.repeat(20);

function exported(program: Program, marker: string, magics: Record<string, string>): string[] {
  const own = marker === '#' ? 'python' : marker === '--' ? 'sql' : 'scala';
  return program.map(({ language, code }) =>
    language === own ? code : prefixed(`${marker} MAGIC `, `${magics[language]}\n${code}`),
  );
}

const databricks = (marker: string) => (program: Program) =>
  `${marker} Databricks notebook source\n` +
  exported(program, marker, { python: '%python', sql: '%sql' }).join(
    `\n\n${marker} COMMAND ----------\n\n${marker} DBTITLE 1,Next\n`,
  ) +
  '\n';

const fabric = (marker: string) => (program: Program) =>
  `${marker} Fabric notebook source\n` +
  exported(program, marker, { python: '%%pyspark', sql: '%%sql' })
    .map((cell) => `\n${marker} CELL ${STARS}\n\n${cell}\n`)
    .join('');

/** One program as each format writes it, by file name. */
export const WRITERS: Record<string, (program: Program) => string> = {
  'v4.ipynb': (program) => JSON.stringify({ cells: jupyterCells(program), metadata: {}, nbformat: 4 }, null, 1),
  'ascii.ipynb': (program) =>
    JSON.stringify(notebook(program.map((cell) => ({ cell_type: 'code', source: withMagic(cell, '%%sql') })))).replace(
      /[\u0080-\uffff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  'v3.ipynb': (program) => {
    const cells = jupyterCells(program).map(({ source }) => ({ cell_type: 'code', input: source, language: 'python' }));
    return JSON.stringify({ nbformat: 3, worksheets: [{ cells }] }, null, 1);
  },
  'synapse.json': (program) =>
    JSON.stringify({ name: 'load', properties: { nbformat: 4, cells: jupyterCells(program) } }, null, '\t'),
  'note.zpln': (program) => {
    const paragraphs = program.map(({ language, code }) => ({
      text: `%spark.${language.replace('python', 'pyspark')}\n${code}`,
    }));
    return JSON.stringify({ paragraphs }, null, 2).replaceAll('=', '\\u003d');
  },
  'databricks.py': databricks('#'),
  'databricks.sql': databricks('--'),
  'databricks.scala': databricks('//'),
  'Load.Notebook/notebook-content.py': fabric('#'),
  'Load.Notebook/notebook-content.sql': fabric('--'),
  'percent.py': (program) =>
    program
      .map(({ language, code }) =>
        language === 'sql' ? `# %% language="sql"\n${prefixed('# ', code)}\n` : `# %%\n${code}\n`,
      )
      .join('\n'),
};

/** Formats that hold Python alone. */
export const PYTHON_WRITERS: typeof WRITERS = {
  'plain.py': (program) => program.map(({ code }) => `${code}\n`).join('\n'),
  'marimo.py': (program) =>
    'import marimo\n\napp = marimo.App()\n' +
    program.map(({ code }) => `\n\n@app.cell\ndef _():\n${prefixed('    ', code)}\n    return\n`).join(''),
};
