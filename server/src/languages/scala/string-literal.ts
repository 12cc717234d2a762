import type { Span } from '../../text/location';
import type { Encoder } from '../../text/mapped-text';
import { specialsOf, withEscapes, type Hole } from '../script/literals';
import type { StringLiteral } from '../script/syntax';

const ESCAPE = String.raw`\\(?:[\\'"bfnrt]|u[\da-fA-F]{4})`;
const SPECIALS = {
  plain: new RegExp(ESCAPE, 'g'),
  interpolated: new RegExp(String.raw`${ESCAPE}|\$[$"]`, 'g'),
  raw: /\$\$/g,
};

/** Writes text between the quotes of a literal, which `interpolator` precedes unless it is empty. */
export function encoderFor(interpolator: string, isLong: boolean): Encoder {
  const hasEscapes = interpolator === '' ? !isLong : interpolator !== 'raw';
  // Before Scala 2.13.6, an escaped quote ends an interpolated string.
  const forbidden = isLong ? /"""/ : interpolator === 'raw' ? /["\r\n]/ : interpolator ? /"/ : undefined;
  return (content) => {
    if (forbidden?.test(content)) return undefined;
    const escaped = hasEscapes ? withEscapes(content, isLong ? /\\/g : /[\\\r\n"]/g) : content;
    return interpolator ? escaped.replace(interpolator === 'f' ? /[$%]/g : /\$/g, '$&$&') : escaped;
  };
}

/** `quoted` is the literal with its quotes. */
export function readLiteral(source: string, interpolator: string, quoted: Span, holes: readonly Hole[]): StringLiteral {
  const isLong = source.startsWith('"""', quoted.start);
  const width = isLong ? 3 : 1;
  const content = { start: quoted.start + width, end: Math.max(quoted.start + width, quoted.end - width) };
  const plain = isLong ? undefined : SPECIALS.plain;
  const escapes = interpolator === '' ? plain : interpolator === 'raw' ? SPECIALS.raw : SPECIALS.interpolated;
  const withFormat = (hole: Hole): Hole =>
    interpolator === 'f' && /^%[sd]/.test(source.slice(hole.end, hole.end + 2)) ? { ...hole, end: hole.end + 2 } : hole;
  const specials = specialsOf(source, content, holes.map(withFormat), escapes);
  return { ...content, encode: encoderFor(interpolator, isLong), specials };
}
