import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { notebookOf } from '../cli/support';
import { RECORDED } from '../sizes/support';
import { NOTEBOOK } from '../spark/sizes/cluster';
import { eventually } from '../support/eventually';
import { vscode } from './support/hooks';

const NO_SIZES = {
  'shop/joinsight.stats.json': { version: 1, sources: {} },
  'shop/joinsight.json': { platform: 'spark' },
};
const toast = (text: RegExp) => vscode.page.locator('.notification-toast', { hasText: text });

describe('sizes', () => {
  beforeEach(() => {
    for (const [path, content] of Object.entries(NO_SIZES)) vscode.write(path, content);
  });

  it('come from a cluster in two clicks beside running the cell', async () => {
    await vscode.open('shop/etl.ipynb', { ...notebookOf(NOTEBOOK), nbformat_minor: 2 });
    await vscode.hover('join(products', /To find out/);
    await vscode.seesSquiggles(0);

    await vscode.page.locator('.notebook-toolbar-container').getByText('Collect sizes').click();
    await vscode.sees(/joinsight_collect/);
    await vscode.save();

    // There is no kernel here, so the output that Spark printed for this cell arrives through the file.
    const notebook = JSON.parse(vscode.read('shop/etl.ipynb'));
    assert.match(notebook.cells[2].source.join(''), /"table": \["shop", "orders"\]/);
    notebook.cells[2].outputs = [{ output_type: 'stream', name: 'stdout', text: RECORDED[1].answer().outputs.connect }];
    vscode.write('shop/etl.ipynb', notebook);

    await toast(/measured your data/)
      .getByRole('button', { name: 'Save sizes' })
      .click();
    await toast(/Saved the size of 7 sources/).waitFor();
    await vscode.screenshot('sizes saved');
    await vscode.command('Notebook: Focus First Cell');
    await vscode.seesSquiggles(2);
    await vscode.hover('products, "product_id"', /missed-broadcast/);
  });

  it('are set by hand from a join', async () => {
    await vscode.open('shop/pair.py', 'spark.table("a").join(spark.table("b"), "id").collect()\n');
    await vscode.quickFix('join(', 'Set size of b');
    await vscode.page.getByPlaceholder('On disk, such as').fill('2MB');
    await vscode.page.keyboard.press('Enter');
    await vscode.sees(/broadcast b/);
    assert.deepEqual(JSON.parse(vscode.read('shop/joinsight.stats.json')).sources, { b: { bytes: '2MB' } });
  });

  it('come from an event log, whose run the hover then shows', async () => {
    copyFileSync(join(RECORDED[0].folder, 'events.gz'), join(vscode.folder, 'shop/events.gz'));
    await vscode.open(
      'shop/job.py',
      'spark.table("shop.orders").join(spark.table("shop.products"), "product_id").collect()\n',
    );
    await vscode.command('Joinsight: Import event logs');
    await vscode.choose('Files');
    await eventually(() => vscode.choose('events.gz'));
    await toast(/the last run of 4 joins/).waitFor();
    await vscode.hover('join(', /Last run.*sort-merge join.*50,000 rows/s);
    await vscode.screenshot('last run');
  });
});
