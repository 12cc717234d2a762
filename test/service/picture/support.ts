import assert from 'node:assert/strict';
import sax from 'sax';
import { loadLayout } from '../../../server/src/service/picture/layout';
import { livePicture } from '../../../server/src/service/picture/picture';
import { analyzeSnippet, type Setup } from '../../support/check';

export interface Element {
  readonly name: string;
  readonly attributes: Record<string, string>;
  text: string;
}

/** The elements of an SVG in document order. It throws unless the SVG is well-formed XML. */
export function elementsOf(svg: string): Element[] {
  assert.doesNotMatch(svg, /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u);
  const elements: Element[] = [];
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) => elements.push({ name, attributes, text: '' });
  parser.ontext = (text) => (elements.at(-1)!.text += text);
  parser.onerror = (error) => assert.fail(error);
  parser.write(svg.trimEnd()).close();
  return elements;
}

export const textsOf = (svg: string, element = 'text') =>
  elementsOf(svg).flatMap(({ name, text }) => (name === element ? text : []));

/** The accessible name of each item, in the order that the keyboard visits them. */
export const namesOf = (svg: string) => textsOf(svg, 'title');

/** What each item shows, which is the first sentence of its name. */
export const itemsOf = (svg: string) => namesOf(svg).map((name) => name.split(/\.(?: |$)/)[0]);

export async function pictureOf(snippet: string, setup?: Setup) {
  const picture = livePicture(await analyzeSnippet(snippet, setup), {}, await loadLayout());
  assert.ok(picture, 'There is no picture');
  return picture;
}
