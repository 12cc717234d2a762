import type { OpenNotebook } from '../documents/document';

/** An open notebook as the .ipynb that saving it would write, less its outputs. This is what `%run` sees of it. */
export function notebookText({ metadata, cells }: OpenNotebook): string {
  return JSON.stringify({
    nbformat: 4,
    metadata: savedMetadata(metadata),
    cells: cells.map((cell) => ({
      cell_type: cell.isCode ? 'code' : 'markdown',
      metadata: { ...savedMetadata(cell.metadata), vscode: { languageId: cell.languageId } },
      source: cell.text,
    })),
  });
}

/** VS Code keeps the file's metadata one level down, beside fields of its own. */
function savedMetadata(held: unknown): object {
  if (typeof held !== 'object' || held === null) return {};
  return 'metadata' in held ? savedMetadata(held.metadata) : held;
}
