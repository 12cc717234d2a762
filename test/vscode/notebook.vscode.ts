import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from '../support/eventually';
import { vscode } from './support/hooks';

const EXAMPLE = 'nightly-sales.ipynb';

async function assertFits(hover: Locator) {
  const overflow = () => hover.locator('.monaco-hover-content').evaluate((box) => box.scrollHeight - box.clientHeight);
  await eventually(async () => assert.ok((await overflow()) <= 1, 'The hover scrolls'), 5000);
}

describe('the example notebook', () => {
  it('shows each join, explains it, and takes both fixes', async () => {
    const original = vscode.read(EXAMPLE);
    await vscode.open(EXAMPLE);
    await vscode.seesSquiggles(2);
    await vscode.sees(/"left"\)\s*sort-merge · .+ ⋈ 40 MB/);
    await vscode.sees(/s\.store_id\s*broadcast /);

    await vscode.hover('products, "product_id"', /products is only 40 MB.*missed-broadcast/s);
    await vscode.screenshot('warning');
    await assertFits(await vscode.hover('join(products', /Sort-merge join.*40 MB, from a size comment.*Spark UI/s));
    await vscode.screenshot('join hover');
    await vscode.hover('spark.sql.shuffle.partitions', /Default.*200/is);
    await vscode.screenshot('setting hover');

    await vscode.offered('products, "product_id"', 'Broadcast products');
    await vscode.screenshot('quick fixes');
    await vscode.quickFix('products, "product_id"', 'Broadcast products');
    await vscode.seesSquiggles(1);
    await vscode.quickFix('over(history', /Set shuffle partitions to \d+$/);
    await vscode.seesSquiggles(0);
    await vscode.sees(/"left"\)\s*broadcast products/);
    await vscode.save();
    await vscode.screenshot('fixed');

    const code = (text: string) => JSON.parse(text).cells.flatMap(({ source }: { source: string[] }) => source);
    const changed = code(vscode.read(EXAMPLE)).filter((line: string) => !code(original).includes(line));
    assert.equal(changed.length, 2);
    assert.match(changed[0], /^spark\.conf\.set\("spark\.sql\.shuffle\.partitions", "\d{4}"\)$/);
    assert.equal(changed[1], 'enriched = numbered.join(F.broadcast(products), "product_id", "left")\n');
  });

  it('updates a later cell when an earlier one is edited', async () => {
    await vscode.open(EXAMPLE);
    await vscode.sees(/⋈ 40 MB/);
    await vscode.click('40MB');
    await vscode.page.keyboard.type('5');
    await vscode.sees(/⋈ 450 MB/);
  });

  it("opens a rule's page from its warning", async () => {
    await vscode.open(EXAMPLE);
    const hover = await vscode.hover('products, "product_id"', /missed-broadcast/);
    await hover.getByText('missed-broadcast').click();
    await eventually(async () => {
      const headings = vscode.page.frames().map((frame) => frame.locator('h1').allTextContents());
      assert.ok((await Promise.all(headings)).flat().includes('missed-broadcast'));
    });
    await vscode.screenshot('rule page');
  });

  it("goes to a cell from a link in a setting's hover", async () => {
    // A copy, because a notebook reopens where it was scrolled to.
    await vscode.open('scrolled.ipynb', vscode.read(EXAMPLE));
    const hover = await vscode.hover('spark.sql.shuffle.partitions', /cell 5/);
    await hover.locator('a', { hasText: 'cell 5' }).first().click();
    await vscode.page.locator('.statusbar-item', { hasText: 'Cell 5 of 5' }).waitFor();
  });

  it('completes a key in a cell', async () => {
    await vscode.open(EXAMPLE);
    await vscode.seesSquiggles(2);
    await vscode.click('spark.conf.set');
    await vscode.page.keyboard.press('End');
    // Written out, because the editor does not always close a quote that is typed just after a notebook opens.
    await vscode.page.keyboard.insertText('\nspark.conf.set("")');
    await vscode.page.keyboard.press('ArrowLeft');
    await vscode.page.keyboard.press('ArrowLeft');
    await vscode.page.keyboard.type('spark.sql.autoBroad');
    await (await vscode.suggestion('spark.sql.autoBroadcastJoinThreshold')).click();
    await vscode.sees(/set\("spark\.sql\.autoBroadcastJoinThreshold"/);
  });
});
