import { formatBytes, MB } from '../support/bytes';
import type { Page, Problem } from '../text/location';
import type { Cell, SourceDocument } from './document';

/** In characters. Past this, parsing would hold up every other open document. */
export const MAX_CODE_LENGTH = 16 * MB;

export const tooLarge = (page: Page, limit: number): Problem => ({
  location: { page, start: 0, end: 0 },
  message: `This is over Joinsight's limit of ${formatBytes(limit)}, so it was not analysed. Split it, or exclude it.`,
});

/** Puts a problem in the place of each cell that is too large. */
export function withinLimits(document: SourceDocument): SourceDocument {
  const problems = [...document.problems];
  const fits = (cell: Cell): boolean => {
    if (cell.kind !== 'code' || cell.code.text.length <= MAX_CODE_LENGTH) return true;
    problems.push(tooLarge(cell.code.locate().page, MAX_CODE_LENGTH));
    return false;
  };
  return { ...document, cells: document.cells.filter(fits), problems };
}
