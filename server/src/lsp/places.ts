import type * as lsp from 'vscode-languageserver';
import type { SourceDocument } from '../documents/document';
import { offsetAt, positionAt } from '../text/lines';
import type { Edit, Location, Page, Span } from '../text/location';

// The editor counts positions in a cell of an open notebook, and otherwise in the file. For a JSON notebook that is
// open as text, or closed, those are not the pages that the engine counts in: its container translates.

export const rangeIn = (page: Page, { start, end }: Span): lsp.Range => ({
  start: positionAt(page, start),
  end: positionAt(page, end),
});

/** Where the editor shows a location in one of the document's pages. */
export function placeOf({ container }: SourceDocument, location: Location): lsp.Location {
  if (!container || location.page === container.file) {
    return { uri: location.page.uri, range: rangeIn(location.page, location) };
  }
  return { uri: container.file.uri, range: rangeIn(container.file, container.spanInFile(location)) };
}

/** The location that a range in the editor stands for. One that runs past the end of a cell is cut there. */
export function locationOf(document: SourceDocument, uri: string, range: lsp.Range): Location | undefined {
  const { container } = document;
  if (!container) {
    const page = document.pages.find((candidate) => candidate.uri === uri);
    return page && { page, start: offsetAt(page, range.start), end: offsetAt(page, range.end) };
  }
  const [from, to] = [range.start, range.end].map((end) => container.locationAt(offsetAt(container.file, end)));
  return from && { ...from, end: to?.page === from.page ? to.start : from.page.text.length };
}

/** Edits as the editor must make them, by the URI of the text that they change. */
export function textEditsOf(document: SourceDocument, edits: readonly Edit[]): Map<string, lsp.TextEdit[]> {
  const byUri = new Map<string, lsp.TextEdit[]>();
  for (const { location, text } of inFiles(document, edits)) {
    const list = byUri.get(location.page.uri) ?? [];
    list.push({ range: rangeIn(location.page, location), newText: text });
    byUri.set(location.page.uri, list);
  }
  return byUri;
}

function inFiles({ container, pages }: SourceDocument, edits: readonly Edit[]): readonly Edit[] {
  if (!container || !edits.some(({ location }) => pages.includes(location.page))) return edits;
  return container
    .replacements(edits)
    .map(({ text, ...span }) => ({ text, location: { page: container.file, ...span } }));
}
