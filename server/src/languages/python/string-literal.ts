import type { Span } from '../../text/location';
import type { Encoder } from '../../text/mapped-text';
import { doubleBraces } from '../script/format';
import { specialsOf, withEscapes, type Hole } from '../script/literals';
import type { StringLiteral } from '../script/syntax';

const ESCAPE = String.raw`\\(?:\r\n|[\r\n\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})`;
const BRACE = String.raw`\{\{|\}\}`;
const SPECIALS = {
  plain: new RegExp(ESCAPE, 'g'),
  formatted: new RegExp(`${ESCAPE}|${BRACE}`, 'g'),
  rawFormatted: new RegExp(BRACE, 'g'),
};
/** Writes text into a literal that starts with `opening`, such as `f"""`. */
export function encoderFor(opening: string): Encoder {
  const quote = opening.slice(-1);
  const isLong = opening.endsWith(quote.repeat(3));
  // In a long string a quote needs care only where it could meet others.
  const unsafe = new RegExp(isLong ? `\\\\|${quote}(?=${quote}|$)|^${quote}` : `[\\\\\\r\\n${quote}]`, 'g');
  return (content) => {
    const escaped = withEscapes(content, unsafe);
    if (/r/i.test(opening) && escaped !== content) return undefined;
    return /f/i.test(opening) ? doubleBraces(escaped) : escaped;
  };
}

/** `content` lies between the quotes, and `holes` are the fields of an f-string. */
export function readLiteral(source: string, opening: string, content: Span, holes: readonly Hole[]): StringLiteral {
  const [isRaw, isFormatted] = [/r/i.test(opening), /f/i.test(opening)];
  const pattern = isRaw ? isFormatted && SPECIALS.rawFormatted : isFormatted ? SPECIALS.formatted : SPECIALS.plain;
  const specials = specialsOf(source, content, holes, pattern || undefined);
  return { ...content, encode: (text) => encoderFor(opening)(text), specials };
}
