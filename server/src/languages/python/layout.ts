export function lineStartOf(source: string, offset: number): number {
  let start = offset;
  while (start > 0 && source[start - 1] !== '\n' && source[start - 1] !== '\r') start--;
  return start;
}

/** Where the line's text ends, before its line break. */
export function lineStopOf(source: string, offset: number): number {
  let stop = offset;
  while (stop < source.length && source[stop] !== '\n' && source[stop] !== '\r') stop++;
  return stop;
}

export function nextLineOf(source: string, offset: number): number {
  const stop = lineStopOf(source, offset);
  return Math.min(source.length, stop + (source.startsWith('\r\n', stop) ? 2 : 1));
}

/** The indentation of the first line of code at or after `lineStart`. */
export function indentAt(source: string, lineStart: number): string {
  const pattern = /^([ \t]*)[^\s#]/gm;
  pattern.lastIndex = lineStart;
  return pattern.exec(source)?.[1] ?? '';
}
