import { MappedText } from '../text/mapped-text';
import type { SourceDocument } from './document';

/** Reads a file's text by its name and content. Undefined if it is of no format that Joinsight knows. */
export function readDocument(uri: string, text: string, languageId?: string): SourceDocument | undefined {
  const language = languageId ?? (/\.sql$/i.test(uri) ? 'sql' : /\.py$/i.test(uri) ? 'python' : undefined);
  if (language !== 'sql' && language !== 'python') return undefined;
  const page = { uri, cell: null, text };
  const cells = [{ kind: 'code', language, code: MappedText.of(page) } as const];
  return { uri, format: 'plain', kind: 'script', pages: [page], cells, clues: [], problems: [] };
}
