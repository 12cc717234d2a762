import assert from 'node:assert/strict';
import { applyReplacements } from '../../../server/src/text/edits';
import { joinsIn, lowerText } from '../dataframe/support';

const IMPORT = 'from pyspark.sql.functions import';
const JOIN = 'spark.table("a").join(b, "k")';
const FIXED = 'spark.table("a").join(broadcast(b), "k")';

async function broadcastEdits(text: string, file: string) {
  const [{ site }] = joinsIn(await lowerText(text, {}, file));
  return site
    .edits({ kind: 'hint-side', side: 'right', strategy: 'broadcast' })!
    .map(({ location, text }) => ({ ...location, text }));
}

async function fixCells(...sources: string[]) {
  const cells = sources.map((source) => ({ cell_type: 'code', metadata: {}, source }));
  const notebook = { nbformat: 4, metadata: { language_info: { name: 'python' } }, cells };
  const edits = await broadcastEdits(JSON.stringify(notebook), 'job.ipynb');
  return sources.map((source, index) =>
    applyReplacements(
      source,
      edits.filter(({ page }) => page.cell === index + 1),
    ),
  );
}

describe('the import of broadcast in a notebook', () => {
  it('extends an import in an earlier cell', async () =>
    assert.deepEqual(await fixCells(`${IMPORT} col`, JOIN), [`${IMPORT} broadcast, col`, FIXED]));

  it('is added to the cell of the join, not to a later one', async () =>
    assert.deepEqual(await fixCells(JOIN, `${IMPORT} col`), [`${IMPORT} broadcast\n${FIXED}`, `${IMPORT} col`]));

  it('stays below a cell magic', async () =>
    assert.deepEqual(await fixCells(`%%time\n${JOIN}`), [`%%time\n${IMPORT} broadcast\n${FIXED}`]));

  it('keeps the prefix of a magic cell', async () => {
    const head = '-- Databricks notebook source\n-- MAGIC %python\n';
    const text = `${head}-- MAGIC ${JOIN}\n`;
    assert.equal(
      applyReplacements(text, await broadcastEdits(text, 'job.sql')),
      `${head}-- MAGIC ${IMPORT} broadcast\n-- MAGIC ${FIXED}\n`,
    );
  });
});
