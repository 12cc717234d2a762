import { commands, MarkdownString, Uri, type Disposable, type Hover } from 'vscode';

const OPEN_CELL = 'joinsight.openCell';
const CELL_SCHEME = 'vscode-notebook-cell';
const CELL_LINK = new RegExp(String.raw`(?<!\\)\]\((${CELL_SCHEME}:[^\s()]+)\)`, 'g');

/** VS Code drops a hover's links to notebook cells, so they become a command, the only one that the hover may run. */
export function linkCells({ contents }: Hover): void {
  for (const content of contents) {
    if (!(content instanceof MarkdownString)) continue;
    content.isTrusted = { enabledCommands: [OPEN_CELL] };
    // Base64, because VS Code decodes a link's escapes more than once, and a cell's URI has its own.
    content.value = content.value.replace(CELL_LINK, (_, uri: string) => {
      const args = JSON.stringify([Buffer.from(uri).toString('base64url')]);
      return `](command:${OPEN_CELL}?${encodeURIComponent(args)})`;
    });
  }
}

export const registerCellLinks = (): Disposable =>
  commands.registerCommand(OPEN_CELL, async (encoded: string) => {
    const uri = Uri.parse(Buffer.from(encoded, 'base64url').toString());
    if (uri.scheme === CELL_SCHEME) await commands.executeCommand('vscode.open', uri);
  });
