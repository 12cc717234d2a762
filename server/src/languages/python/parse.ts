import { ParseCache } from '../parse-cache';
import { directivesOf, keysOf } from '../script/annotations';
import type { Script } from '../script/syntax';
import { ExpressionReader } from './convert-expressions';
import { StatementReader } from './convert-statements';
import { parseRepaired } from './repair';
import { spanOf, type TreeParser } from '../script/tree-sitter';

const cache = new ParseCache<Script>();

export const parsePython = (parser: TreeParser, source: string): Script =>
  cache.get(source, (text) => convert(parser, text));

function convert(parser: TreeParser, original: string): Script {
  // Python ends a line at a lone carriage return too, and tree-sitter does not.
  const { tree, source, broken } = parseRepaired(parser, original.replace(/\r(?!\n)/g, '\n'));
  const expressions = new ExpressionReader(source, tree);
  const reader = new StatementReader(expressions);
  const body = reader.block(tree.root.type === 'ERROR' ? { ...tree.root, children: [tree.root] } : tree.root);
  const directives = directivesOf(source, tree.comments, reader.statements);
  const keys = keysOf(original, expressions.strings, broken);
  // Where a line is broken, the parser's other complaints are its echoes.
  const misplaced = reader.errors.length > 0 ? reader.errors : tree.nodes.filter(({ type }) => type === 'ERROR');
  return { body, directives, broken: (broken.length > 0 ? broken : misplaced).map(spanOf), keys };
}
