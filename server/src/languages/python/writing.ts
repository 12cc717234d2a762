import type { Edit, Span } from '../../text/location';
import type { Call } from '../script/call';
import type { Place } from '../script/scope';
import type { Expression } from '../script/syntax';
import { indentAt, lineStartOf, lineStopOf, nextLineOf } from './layout';
import { encoderFor } from './string-literal';

/** Edits that are all placed, or none. */
export type Edits = readonly Edit[] | undefined;

export function together(...parts: Edits[]): Edits {
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

export function replace({ unit }: Place, span: Span, text: string): Edits {
  const edit = unit.code.edit({ start: span.start, end: span.end }, text);
  return edit && [edit];
}

export const insert = (place: Place, offset: number, text: string): Edits =>
  replace(place, { start: offset, end: offset }, text);

/** A string literal, in the quotes that the statement uses, or else the cell. */
export function quoted({ unit, statement }: Place, content: string, at: Span = statement): string {
  const source = unit.code.text;
  const firstQuote = (code: string): string | undefined => /(?<=[([,=] ?)(["'])(?!\1\1)/.exec(code)?.[1];
  const usual = firstQuote(source.slice(statement.start, statement.end)) ?? firstQuote(source) ?? '"';
  // Inside an f-string's field, Python before 3.12 needs the other kind.
  const enclosing = /\bf(["'])(?:(?!\1).)*\{[^}]*$/i.exec(source.slice(lineStartOf(source, at.start), at.start))?.[1];
  const quote = enclosing ? (enclosing === '"' ? "'" : '"') : usual;
  return `${quote}${encoderFor(quote)(content) ?? ''}${quote}`;
}

/** Adds a simple statement that runs just before the one at `place`. */
export function insertBefore(place: Place, code: string): Edits {
  const { lead, start } = place.statement;
  if (lead === undefined) return insert(place, start, `${code}; `);
  return insert(place, lead, `${indentAt(place.unit.code.text, lead)}${code}\n`);
}

/** Adds a simple statement that runs just after the one at `place`. */
export function insertAfter(place: Place, code: string): Edits {
  const { start, end } = place.statement;
  const source = place.unit.code.text;
  const [indent, stop] = [source.slice(lineStartOf(source, start), start), lineStopOf(source, end)];
  const hasOwnLines = indent.trim() === '' && /^\s*(#|$)/.test(source.slice(end, stop));
  return hasOwnLines ? insert(place, stop, `\n${indent}${code}`) : insert(place, end, `; ${code}`);
}

export function removeStatement(place: Place): Edits {
  const { statement } = place;
  const source = place.unit.code.text;
  const lineStart = lineStartOf(source, statement.start);
  const after = source.slice(statement.end, lineStopOf(source, statement.end));
  const hasOwnLines = source.slice(lineStart, statement.start).trim() === '' && /^\s*(#|$)/.test(after);
  const { block } = statement;
  const others = block && source.slice(block.start, statement.start) + source.slice(statement.end, block.end);
  const isAlone = others !== undefined && others.replace(/#.*/g, '').trim() === '';
  if (isAlone || !hasOwnLines) return replace(place, statement, 'pass');
  return replace(place, { start: lineStart, end: nextLineOf(source, statement.end) }, '');
}

/** Takes `.name(…)` out of a chain, with its line if it has one to itself, and keeps the comments around it. */
export function removeLink({ place, node, receiver }: Call): Edits {
  if (!receiver) return undefined;
  const source = place.unit.code.text;
  const gap = source.slice(receiver.end, node.end).match(/^(?:\s|\\|#.*)*/)?.[0] ?? '';
  const isLastOnLine = /^\s*(#|$)/.test(source.slice(node.end, lineStopOf(source, node.end)));
  if (!gap.includes('#')) return replace(place, { start: receiver.end, end: node.end }, '');
  const dot = receiver.end + gap.length;
  return replace(
    place,
    isLastOnLine
      ? { start: lineStartOf(source, dot), end: nextLineOf(source, node.end) }
      : { start: dot, end: node.end },
    '',
  );
}

/** Whether `.name()` can follow the expression without brackets around it. */
export function isPrimary({ kind, start }: Expression, { unit }: Place): boolean {
  return ['name', 'member', 'index', 'call'].includes(kind) || (kind === 'group' && unit.code.text[start] === '(');
}
