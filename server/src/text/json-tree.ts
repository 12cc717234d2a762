import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Span } from './location';

export type JsonNode = JsonObject | JsonArray | JsonScalar;

export interface JsonObject extends Span {
  readonly kind: 'object';
  readonly members: JsonMember[];
}

export interface JsonMember {
  readonly name: string;
  /** With its quotes. */
  readonly key: Span;
  /** Absent while it is not typed yet, or when the reader asked to skip it. */
  value?: JsonNode;
}

export interface JsonArray extends Span {
  readonly kind: 'array';
  readonly items: JsonNode[];
}

export interface JsonScalar extends Span {
  readonly kind: 'scalar';
  readonly value: string | number | boolean | null;
}

export interface JsonTree {
  /** After an error, as much as could be made out. */
  readonly root: JsonNode | undefined;
  /** The first one. Later errors tend to be its echoes. */
  readonly error?: Span & { readonly message: string };
}

export interface JsonOptions {
  /** Names of members whose values are checked but not built. */
  readonly skip?: ReadonlySet<string>;
  /** Refuse comments and trailing commas. */
  readonly strict?: boolean;
}

const MAX_DEPTH = 500;

const CAUSES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'this is not JSON; names and text need double quotes',
  InvalidNumberFormat: 'this number is malformed',
  PropertyNameExpected: 'a name in double quotes is expected here',
  ValueExpected: 'a value is expected here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing brace is missing',
  CloseBracketExpected: 'a closing bracket is missing',
  EndOfFileExpected: 'text follows the end of the JSON value',
  InvalidCommentToken: 'a comment is not allowed here',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this string is never closed',
  UnexpectedEndOfNumber: 'this number is incomplete',
  InvalidUnicode: 'this string has a malformed \\u escape',
  InvalidEscapeCharacter: 'this string has an unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'this string holds a raw control character',
  '<unknown ParseErrorCode>': 'this is not JSON',
};

/** Python's json module writes these, so they turn up in notebooks and statistics. All are read as NaN. */
const NOT_A_NUMBER = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(?<=[:[,]\s{0,40})(?:NaN|-?Infinity)(?=\s{0,40}[,\]}])/g;

class TooDeep extends Error {}

/** Parses JSON, by default with comments and trailing commas, into a tree that knows its offsets. */
export function parseJsonTree(text: string, options: JsonOptions = {}): JsonTree {
  const unmarked = text.replace(/^\uFEFF/, ' ');
  const tree = buildTree(unmarked, options);
  if (!tree.error) return tree;
  const culprit = text.slice(tree.error.start, tree.error.end);
  if (culprit.startsWith('<<<<<<<'))
    return { ...tree, error: { ...tree.error, message: 'a merge conflict starts here' } };
  if (!/^(?:NaN|-|Infinity)/.test(culprit)) return tree;
  const nonNumbers = new Set<number>();
  const patched = unmarked.replace(NOT_A_NUMBER, (token, start: number) => {
    if (token.startsWith('"')) return token;
    nonNumbers.add(start);
    return '0'.padEnd(token.length);
  });
  return buildTree(patched, options, nonNumbers);
}

/** `nonNumbers` are the offsets of the zeros that stand in for what the parser cannot read. */
function buildTree(text: string, { skip, strict = false }: JsonOptions, nonNumbers?: ReadonlySet<number>): JsonTree {
  const top: JsonArray = { kind: 'array', items: [], start: 0, end: text.length };
  const open: ((JsonObject | JsonArray) & { end: number })[] = [top];
  let skippedDepth = 0;
  let error: JsonTree['error'];

  function add(node: JsonNode): boolean {
    const parent = open.at(-1) ?? top;
    if (parent.kind === 'array') return parent.items.push(node) > 0;
    const last = parent.members.at(-1);
    if (!last || skip?.has(last.name)) return false;
    last.value = node;
    return true;
  }
  function begin(node: JsonObject | JsonArray): void {
    if (open.length + skippedDepth > MAX_DEPTH) {
      error ??= { start: node.start, end: node.start + 1, message: `it is nested more than ${MAX_DEPTH} levels deep` };
      throw new TooDeep();
    }
    if (skippedDepth === 0 && add(node)) open.push(node);
    else skippedDepth++;
  }
  function finish(offset: number, length: number): void {
    if (skippedDepth > 0) skippedDepth--;
    else (open.pop() ?? { end: 0 }).end = offset + length;
  }

  try {
    visit(
      text,
      {
        onObjectBegin: (start) => begin({ kind: 'object', members: [], start, end: text.length }),
        onArrayBegin: (start) => begin({ kind: 'array', items: [], start, end: text.length }),
        onObjectEnd: finish,
        onArrayEnd: finish,
        onObjectProperty(name, start, length) {
          const parent = open.at(-1);
          if (skippedDepth > 0 || parent?.kind !== 'object') return;
          parent.members.push({ name, key: { start, end: start + length } });
        },
        onLiteralValue(literal: JsonScalar['value'], start, length) {
          const value = nonNumbers?.has(start) ? NaN : literal;
          if (skippedDepth === 0) add({ kind: 'scalar', value, start, end: start + length });
        },
        onError(code, start, length) {
          error ??= { start, end: start + length, message: CAUSES[printParseErrorCode(code)] };
        },
      },
      { allowTrailingComma: !strict, disallowComments: strict },
    );
  } catch (thrown) {
    if (!(thrown instanceof TooDeep)) throw thrown;
  }
  return { root: top.items[0], error };
}

export const membersOf = (node: JsonNode | undefined): readonly JsonMember[] =>
  node?.kind === 'object' ? node.members : [];

export const itemsOf = (node: JsonNode | undefined): readonly JsonNode[] => (node?.kind === 'array' ? node.items : []);

const indexes = new WeakMap<JsonObject, Map<string, JsonMember>>();

/** Of two members with one name the last counts, as in `JSON.parse`. Only a large object is worth an index. */
function memberOf(node: JsonNode | undefined, name: string): JsonMember | undefined {
  if (node?.kind !== 'object') return undefined;
  if (node.members.length < 32) return node.members.findLast((member) => member.name === name);
  const index = indexes.get(node) ?? new Map(node.members.map((member) => [member.name, member]));
  indexes.set(node, index);
  return index.get(name);
}

export function nodeAt(node: JsonNode | undefined, ...path: readonly (string | number)[]): JsonNode | undefined {
  return path.reduce(
    (parent, step) => (typeof step === 'number' ? itemsOf(parent)[step] : memberOf(parent, step)?.value),
    node,
  );
}

export function stringAt(node: JsonNode | undefined, ...path: readonly string[]): string | undefined {
  const found = nodeAt(node, ...path);
  return found?.kind === 'scalar' && typeof found.value === 'string' ? found.value : undefined;
}

/** The plain value of a node, leaving out the nodes in `without`, and any member that is NaN and so says nothing. */
export function valueOf(node: JsonNode | undefined, without?: ReadonlySet<JsonNode>): unknown {
  if (!node || node.kind === 'scalar') return node?.value;
  const isKept = (child: JsonNode | undefined): boolean => child !== undefined && !without?.has(child);
  if (node.kind === 'array') return node.items.filter(isKept).map((item) => valueOf(item, without));
  const kept = node.members.filter(
    ({ value }) => isKept(value) && !(value?.kind === 'scalar' && Number.isNaN(value.value)),
  );
  return Object.fromEntries(kept.map(({ name, value }) => [name, valueOf(value, without)]));
}
