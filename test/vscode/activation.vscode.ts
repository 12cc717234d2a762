import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { vscode } from './support/hooks';

// This file's name puts it first, while the window has not yet started a server.
describe('a project without Spark', () => {
  it('starts no server until Spark appears in it', async () => {
    await vscode.open('Sparkline.scala', 'object Sparkline { val points = List(1, 2).mkString(",") }\n');
    await eventually(() => assert.match(vscode.server.log(), /_doActivateExtension joinsight\.joinsight/));
    await vscode.open('app.ts', 'export const path = ["a", "b"].join("/");\n');
    // A command of ours can only answer once the extension has seen both files.
    await vscode.command('Joinsight: Choose platform and Spark version');
    await vscode.page.getByPlaceholder('Where does the code').waitFor();
    assert.deepEqual(vscode.server.languageServers(), []);

    await vscode.click('export');
    await vscode.page.keyboard.press('Control+End');
    await vscode.page.keyboard.insertText('// Goes to spark.sql');
    await eventually(() => assert.equal(vscode.server.languageServers().length, 1));
  });
});
