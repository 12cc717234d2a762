import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { STAR, TWO_QUERIES } from '../support/pictured';
import { vscode } from './support/hooks';

const page = () =>
  vscode.page.frameLocator('iframe.webview[src*="extensionId=joinsight"]').frameLocator('#active-frame');
const item = (name: RegExp) => page().getByRole('link', { name });
const seesPlan = (name: RegExp) => page().getByRole('group', { name }).waitFor();
const seesCursor = (place: RegExp) =>
  vscode.page.locator('[id="status.editor.selection"]', { hasText: place }).waitFor();

const THEMES = [
  ['Light Modern', 'vscode-light', 'rgb(255, 255, 255)'],
  ['Dark High Contrast', 'vscode-high-contrast', 'rgb(0, 0, 0)'],
  ['Dark Modern', 'vscode-dark', 'rgb(31, 31, 31)'],
] as const;

async function showInEachTheme(name: string) {
  for (const [theme, bodyClass, paper] of THEMES) {
    await eventually(async () => {
      await vscode.command('Preferences: Color Theme');
      await vscode.page.getByPlaceholder(/Select Color Theme/).fill(theme);
      await vscode.choose(theme);
    });
    await page().locator(`body.${bodyClass}`).waitFor();
    const fill = () =>
      page()
        .locator('.paper')
        .evaluate((shape) => getComputedStyle(shape).fill);
    await eventually(async () => assert.equal(await fill(), paper));
    await vscode.screenshot(`picture of ${name} in ${theme}`);
  }
}

describe('the picture of a plan', () => {
  it('follows the cursor and the text, and leads to the code by mouse and by keyboard', async () => {
    await vscode.open('plans.py', TWO_QUERIES);
    await vscode.page
      .locator('.editor-actions')
      .getByRole('button', { name: /Show plan/ })
      .click();
    await seesPlan(/^First plan: Write active_sales/);
    await item(/^Sort-merge join.*AQE → broadcast hash.*warning missed-broadcast/).click();
    await seesCursor(/Ln 3, .*4 selected/);
    await showInEachTheme('two tables');

    await page().getByRole('button', { name: 'After AQE' }).click();
    await item(/^Broadcast 2 MB/).waitFor();
    await vscode.screenshot('picture after AQE');
    for (const key of ['Home', 'ArrowDown', 'ArrowDown', 'Enter']) await vscode.page.keyboard.press(key);
    await seesCursor(/Ln 2, /);

    await vscode.click('clicks.join');
    await item(/^Join, strategy open/).waitFor();
    await item(/^<img src=x onerror=alert\(1\)>, size unknown/).waitFor();
    assert.equal(await page().locator('img').count(), 0);
    await vscode.click('"day")');
    await vscode.page.keyboard.type('week');
    await item(/inner on weekday/).waitFor();

    await page().getByRole('combobox', { name: 'Query' }).selectOption({ index: 0 });
    await seesPlan(/Write active_sales/);
  });

  it('draws twelve tables with all text inside its cards', async () => {
    await vscode.open('star.sql', STAR);
    await vscode.command('Joinsight: Show plan');
    await seesPlan(/Write mart\.sales_wide/);
    assert.equal(await item(/^[\w -]+ join, /).count(), 11);
    const spilled = await page()
      .locator('.item')
      .evaluateAll((items) =>
        items.flatMap((each) => {
          const { right } = each.querySelector('.focus')!.getBoundingClientRect();
          const texts = [...each.querySelectorAll('text')];
          return texts.filter((text) => text.getBoundingClientRect().right > right).map((text) => text.textContent);
        }),
      );
    assert.deepEqual(spilled, []);
    await showInEachTheme('twelve tables');
    await page().getByRole('button', { name: 'Fit' }).click();
    await eventually(async () =>
      assert.ok(
        await page()
          .locator('main')
          .evaluate((main) => main.scrollHeight <= main.clientHeight),
      ),
    );
    await vscode.screenshot('picture fitted');
  });

  it('follows and leads to the cells of a notebook', async () => {
    await vscode.open('nightly-sales.ipynb');
    await vscode.click('products, "product_id"');
    await vscode.command('Joinsight: Show plan');
    await seesPlan(/Write sales\.enriched_orders \(cell 4, line 5\)/);
    await item(/^sales\.products/).click();
    await vscode.page.locator('.code-cell-row.focused', { hasText: 'sales.products' }).waitFor();
    // A cell shows no line number, but the picture marks what is on the cursor's line.
    await page().locator('.item.current', { hasText: 'Filter → 40 MB' }).waitFor();
    await vscode.screenshot('picture of a notebook');
    await vscode.click('s.region, sum');
    await item(/^Broadcast hash join, inner on store_id.*At cell 5, line 4/).waitFor();
  });
});
