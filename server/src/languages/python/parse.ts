import { indexAt } from '../../text/lines';
import type { Span } from '../../text/location';
import type { DirectiveComment, Parameter, Script, Statement } from '../script/syntax';
import { ExpressionReader } from './convert-expressions';
import { StatementReader, type Headed } from './convert-statements';
import { lineStartOf, lineStopOf } from './layout';
import { parseRepaired } from './repair';
import { spanOf, type PythonParser } from './tree';

/** In characters of source. Enough for the open documents and all that they import. */
const CACHE_SIZE = 3_000_000;

const KEY = /^spark\.[\w.-]*$/;
/** A string that starts as a key does, or any that is the first argument of a call that takes one. */
const HALF_TYPED_KEY = /(?<=["'])spark\.[\w.-]*|(?<=(?:conf\.(?:set|get|unset)|\.config|[sg]etConf)\( *["'])[\w.-]*/g;

const cache = new Map<string, Script>();
let cachedSize = 0;

/** Parses one cell. The result is kept by its text, so an edit costs only the cell that it changes. */
export function parsePython(parser: PythonParser, source: string): Script {
  const script = cache.get(source) ?? convert(parser, source);
  if (!cache.delete(source)) cachedSize += source.length;
  for (const oldest of cache.keys()) {
    if (cachedSize <= CACHE_SIZE) break;
    cache.delete(oldest);
    cachedSize -= oldest.length;
  }
  cache.set(source, script);
  return script;
}

function convert(parser: PythonParser, original: string): Script {
  // Python ends a line at a lone carriage return too, and tree-sitter does not.
  const { tree, source, broken } = parseRepaired(parser, original.replace(/\r(?!\n)/g, '\n'));
  const expressions = new ExpressionReader(source, tree);
  const reader = new StatementReader(expressions);
  const body = reader.block(tree.root.type === 'ERROR' ? { ...tree.root, children: [tree.root] } : tree.root);
  const statements = reader.statements.sort((a, b) => a.statement.start - b.statement.start);
  const directives = tree.comments
    .filter((comment) => /joinsight\s*:/i.test(expressions.text(comment)))
    .map((comment) => attach(spanOf(comment), statements, source));
  const keys = [
    ...expressions.strings.filter((string) => KEY.test(expressions.text(string))),
    ...broken.flatMap((span) => halfTypedKeys(original, span)),
  ];
  // Where a line is broken, the parser's other complaints are its echoes.
  const misplaced = reader.errors.length > 0 ? reader.errors : tree.nodes.filter(({ type }) => type === 'ERROR');
  return { body, directives, broken: (broken.length > 0 ? broken : misplaced).map(spanOf), keys };
}

function halfTypedKeys(source: string, { start, end }: Span): Span[] {
  return [...source.slice(start, end).matchAll(HALF_TYPED_KEY)].map(({ 0: key, index }) => ({
    start: start + index,
    end: start + index + key.length,
  }));
}

/** A comment governs the statement on whose lines it stands, else the next one. */
function attach(comment: Span, statements: readonly Headed[], source: string): DirectiveComment {
  const index = indexAt(statements, comment.start, ({ statement }) => statement.start);
  const candidate = statements[index];
  const isPast = candidate && lineStopOf(source, candidate.headerEnd) < comment.start;
  const isAlone = source.slice(lineStartOf(source, comment.start), comment.start).trim() === '';
  const statement = isPast ? (isAlone ? statements[index + 1]?.statement : undefined) : candidate?.statement;
  if (!statement) return { ...comment, covers: comment };
  const parameters = statement.kind === 'function' ? statement.definition.parameters : undefined;
  const subject: Statement | Parameter | undefined = parameters
    ? parameterAt(comment, isAlone, parameters, source)
    : statement;
  return { ...comment, covers: spanOf(statement), subject };
}

/** The first parameter that could be a frame on the comment's line, or below a comment that has its own. */
function parameterAt(
  comment: Span,
  isAlone: boolean,
  parameters: readonly Parameter[],
  source: string,
): Parameter | undefined {
  const frames = parameters.filter(
    ({ name, type }) => !/^(self|cls|spark)$/.test(name) && (!type || /Frame/.test(type)),
  );
  const onLine = frames.find(({ start }) => start >= lineStartOf(source, comment.start));
  return onLine && (isAlone || onLine.start < comment.start) ? onLine : frames.length === 1 ? frames[0] : undefined;
}
