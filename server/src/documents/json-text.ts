import type { JsonNode } from '../text/json-tree';
import type { Span } from '../text/location';
import type { MappedText } from '../text/mapped-text';

export const escapeJson = (text: string): string => JSON.stringify(text).slice(1, -1);

const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

/** The content of a JSON string, whose closing quote may not be typed yet. */
export function stringText(source: MappedText, { start, end }: Span): MappedText {
  const isClosed = end - start > 1 && source.text[end - 1] === '"';
  const raw = source.slice(start + 1, isClosed ? end - 1 : end);
  return unescaped(raw, ESCAPE, (escape) => JSON.parse(`"${escape}"`) as string).within(escapeJson);
}

/** A string's content, or a number or boolean that gains quotes if it is replaced by other text. */
export function scalarText(source: MappedText, node: JsonNode | undefined): MappedText | undefined {
  if (node?.kind !== 'scalar' || node.value === null) return undefined;
  if (typeof node.value === 'string') return stringText(source, node);
  const isBare = (text: string): boolean => /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(text);
  return source.slice(node.start, node.end).within((text) => (isBare(text) ? text : JSON.stringify(text)));
}

/** Replaces each match of `escapes` by what it means. */
export function unescaped(raw: MappedText, escapes: RegExp, decode: (escape: string) => string): MappedText {
  const parts: MappedText[] = [];
  let offset = 0;
  for (const { index, 0: escape } of raw.text.matchAll(escapes)) {
    parts.push(raw.slice(offset, index), raw.slice(index, index + escape.length).meaning(decode(escape)));
    offset = index + escape.length;
  }
  const [first = raw, ...rest] = [...parts, raw.slice(offset)].filter(({ text }) => text !== '');
  return first.concat(rest);
}
