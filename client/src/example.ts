import { commands, Uri, workspace, type ExtensionContext } from 'vscode';

/** Opens a fresh copy of the example, so that trying its fixes does not change the installed one. */
export async function openExample({ extensionUri, globalStorageUri }: ExtensionContext): Promise<void> {
  const copy = Uri.joinPath(globalStorageUri, 'example');
  await workspace.fs.copy(Uri.joinPath(extensionUri, 'examples'), copy, { overwrite: true });
  await commands.executeCommand('vscode.openWith', Uri.joinPath(copy, 'nightly-sales.ipynb'), 'jupyter-notebook');
}
