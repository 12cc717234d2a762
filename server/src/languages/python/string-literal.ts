import type { Span } from '../../text/location';
import type { Encoder } from '../../text/mapped-text';
import { doubleBraces } from '../script/format';
import type { Expression, StringLiteral } from '../script/syntax';

const ESCAPE = String.raw`\\(?:\r\n|[\r\n\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})`;
const BRACE = String.raw`\{\{|\}\}`;
const SPECIALS = {
  plain: new RegExp(ESCAPE, 'g'),
  formatted: new RegExp(`${ESCAPE}|${BRACE}`, 'g'),
  rawFormatted: new RegExp(BRACE, 'g'),
};
const CONTROLS = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));

function meaningOf(special: string): string {
  const code = special.slice(1);
  if (/^[\r\n]/.test(code)) return '';
  if (/^[0-7]/.test(code)) return String.fromCodePoint(parseInt(code, 8));
  if (/^[xuU]/.test(code)) return String.fromCodePoint(parseInt(code.slice(1), 16));
  return CONTROLS.get(code) ?? code;
}

/** Writes text into a literal that starts with `opening`, such as `f"""`. */
export function encoderFor(opening: string): Encoder {
  const quote = opening.slice(-1);
  const isLong = opening.endsWith(quote.repeat(3));
  // In a long string a quote needs care only where it could meet others.
  const unsafe = new RegExp(isLong ? `\\\\|${quote}(?=${quote}|$)|^${quote}` : `[\\\\\\r\\n${quote}]`, 'g');
  return (content) => {
    const escaped = content.replace(unsafe, (found) =>
      found === '\n' ? '\\n' : found === '\r' ? '\\r' : `\\${found}`,
    );
    if (/r/i.test(opening) && escaped !== content) return undefined;
    return /f/i.test(opening) ? doubleBraces(escaped) : escaped;
  };
}

/** `content` lies between the quotes, and `holes` are the fields of an f-string. */
export function readLiteral(
  source: string,
  opening: string,
  content: Span,
  holes: readonly (Span & { hole: Expression })[],
): StringLiteral {
  const [isRaw, isFormatted] = [/r/i.test(opening), /f/i.test(opening)];
  const pattern = isRaw ? isFormatted && SPECIALS.rawFormatted : isFormatted ? SPECIALS.formatted : SPECIALS.plain;
  const escapesIn = (start: number, end: number): StringLiteral['specials'] =>
    [...(pattern ? source.slice(start, end).matchAll(pattern) : [])].map(({ 0: special, index }) => ({
      start: start + index,
      end: start + index + special.length,
      meaning: meaningOf(special),
    }));
  const specials = holes.flatMap((hole, index) => [
    ...escapesIn(holes[index - 1]?.end ?? content.start, hole.start),
    hole,
  ]);
  const rest = escapesIn(holes.at(-1)?.end ?? content.start, content.end);
  return { ...content, encode: (text) => encoderFor(opening)(text), specials: [...specials, ...rest] };
}
