import type { Location } from '../../text/location';
import type { Encoder } from '../../text/mapped-text';
import { interpolated, joinTexts, text } from './strings';
import type { Text, Value } from './values';

/** How a kind of template marks its fields. */
export interface TemplateSyntax {
  /** Matches a field, whose name is in the first group, or a doubled marker, which is in the second. */
  readonly pattern: RegExp;
  readonly encode: Encoder;
}

/** Gives the value of a field, which `written` spells in full. */
type FieldReader = (name: string, location: Location, written: string) => Value;

export function fillTemplate(template: Text, syntax: TemplateSyntax, location: Location, read: FieldReader): Value {
  const source = template.text.within(syntax.encode);
  const parts: Value[] = [];
  let offset = 0;
  for (const { 0: written, 1: name, 2: doubled, index } of source.text.matchAll(syntax.pattern)) {
    // One of our own holes looks like a field after a dollar sign.
    if (!template.exact && source.text[index - 1] === '$' && /^\{[^\d]/.test(written)) continue;
    const field = source.slice(index, index + written.length);
    parts.push(
      text(source.slice(offset, index), template.exact),
      doubled === undefined
        ? interpolated(read(name ?? '', field.locate(), written), name ?? '', field.locate())
        : text(field.meaning(doubled.slice(1))),
    );
    offset = index + written.length;
  }
  return joinTexts([...parts, text(source.slice(offset), template.exact)], location);
}

export const doubleBraces = (content: string): string => content.replace(/[{}]/g, '$&$&');

const BRACES: TemplateSyntax = { pattern: /\{(?!\{)([^{}!:]*)(?:[!:][^{}]*)?\}|(\{\{|\}\})/g, encode: doubleBraces };

/** Fills the fields of a template such as `{name}`. */
export const formatBraces = (template: Text, location: Location, read: FieldReader): Value =>
  fillTemplate(template, BRACES, location, read);
