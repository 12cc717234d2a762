import { MappedText } from '../text/mapped-text';
import type { Cell, OpenNotebook, SourceDocument } from './document';

/** Reads a file's text by its name and content. Undefined if it is of no format that Joinsight knows. */
export function readDocument(uri: string, text: string, languageId?: string): SourceDocument | undefined {
  const language = languageId ?? (/\.sql$/i.test(uri) ? 'sql' : /\.py$/i.test(uri) ? 'python' : undefined);
  if (language !== 'sql' && language !== 'python') return undefined;
  const page = { uri, cell: null, text };
  const cells = [{ kind: 'code', language, code: MappedText.of(page) } as const];
  return { uri, format: 'plain', kind: 'script', pages: [page], cells, clues: [], problems: [] };
}

/** Reads a notebook that an editor holds open, of any type and URI scheme. */
export function readNotebook(notebook: OpenNotebook): SourceDocument {
  const pages = notebook.cells.map(({ uri, text }, index) => ({ uri, cell: index + 1, text }));
  const cells = pages.flatMap((page, index): Cell[] => {
    const { isCode, languageId } = notebook.cells[index] ?? {};
    return isCode
      ? [{ kind: 'code', language: languageId === 'sql' ? 'sql' : 'python', code: MappedText.of(page) }]
      : [];
  });
  return { uri: notebook.uri, format: 'ipynb', kind: 'notebook', pages, cells, clues: [], problems: [] };
}

/** Whether a file of this name is worth reading in a walk through folders. */
export const isCandidate = (name: string): boolean => /\.(?:py|sql|ipynb)$/i.test(name);
