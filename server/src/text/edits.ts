import type { Span } from './location';

export interface Replacement extends Span {
  readonly text: string;
}

/** Applies replacements that do not overlap. Insertions at one offset keep their order. */
export function applyReplacements(text: string, replacements: readonly Replacement[]): string {
  let result = '';
  let offset = 0;
  for (const replacement of replacements.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (replacement.start < offset) throw new Error(`Edits overlap at offset ${replacement.start}.`);
    result += text.slice(offset, replacement.start) + replacement.text;
    offset = replacement.end;
  }
  return result + text.slice(offset);
}
