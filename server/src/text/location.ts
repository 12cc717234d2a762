/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The text in which a user counts lines and columns: a whole file, or one cell of a JSON or editor notebook. */
export interface Page {
  /** The file's URI, or the cell's own URI in a notebook that an editor holds open. */
  readonly uri: string;
  /** From 1, counting all cells. Null when the page is a whole file. */
  readonly cell: number | null;
  readonly text: string;
}

export interface Location extends Span {
  readonly page: Page;
}

export interface Edit {
  readonly location: Location;
  readonly text: string;
}

/** Something wrong with a file that Joinsight reads, as opposed to a finding about Spark code. */
export interface Problem {
  readonly location: Location;
  readonly message: string;
}

export const contains = (outer: Location, inner: Location): boolean =>
  outer.page === inner.page && outer.start <= inner.start && inner.end <= outer.end;

/** Whether two locations share some text, or meet end to end. */
export const overlaps = (a: Location, b: Location): boolean =>
  a.page === b.page && a.start <= b.end && b.start <= a.end;

/** Equal for two locations exactly when they name the same text. */
export const locationKey = ({ page, start, end }: Location): string => `${start}:${end}:${page.cell}:${page.uri}`;

/** Reading order within one document. */
export const compareLocations = (a: Location, b: Location): number =>
  (a.page.cell ?? 0) - (b.page.cell ?? 0) || a.start - b.start || a.end - b.end;

export const textAt = ({ page, start, end }: Location): string => page.text.slice(start, end);
