import type { Span } from '../../text/location';
import type { Encoder } from '../../text/mapped-text';
import { specialsOf, withEscapes, type Hole } from '../script/literals';
import type { StringLiteral } from '../script/syntax';

const ESCAPE = /\\(?:\r\n|[\r\n\\'"`$bfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4})/g;

/** Writes text into a literal between these quotes. */
export function encoderFor(quote: string): Encoder {
  const unsafe = quote === '`' ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\\\r\\n${quote}]`, 'g');
  return (content) => withEscapes(content, unsafe);
}

/** `quoted` is the literal with its quotes. */
export function readLiteral(source: string, quoted: Span, holes: readonly Hole[] = []): StringLiteral {
  const content = { start: quoted.start + 1, end: quoted.end - 1 };
  const encode = encoderFor(source.charAt(quoted.start));
  return { ...content, encode, specials: specialsOf(source, content, holes, ESCAPE) };
}
