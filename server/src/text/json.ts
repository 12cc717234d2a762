import { safeParse, type BaseIssue, type GenericSchema, type InferOutput } from 'valibot';
import { nodeAt, parseJsonTree, valueOf, type JsonNode } from './json-tree';
import type { Page, Problem } from './location';

export interface JsonFile<T> {
  /** The valid part: a bad value costs only itself, or the entry that cannot do without it. */
  readonly value: T | undefined;
  /** For finding where a value is written. */
  readonly root: JsonNode | undefined;
  readonly problems: readonly Problem[];
}

type Issue = BaseIssue<unknown>;
type Path = readonly (string | number)[];

const MAX_PROBLEMS = 50;

/**
 * Reads a hand-written JSON file, which may have comments and trailing commas. A schema's own message should complete
 * the field's name, as in "must be a size such as 7MB".
 */
export function readJson<Schema extends GenericSchema>(page: Page, schema: Schema): JsonFile<InferOutput<Schema>> {
  const { root, error } = parseJsonTree(page.text);
  if (error || !root) {
    const location = { page, start: error?.start ?? 0, end: error?.end ?? 0 };
    const cause = page.text.trim() === '' ? 'the file is empty' : error?.message;
    return { value: undefined, root: undefined, problems: [{ location, message: `Invalid JSON: ${cause}.` }] };
  }
  const dropped = new Set<JsonNode>();
  let result = safeParse(schema, valueOf(root), { message: plainCause });
  const problems = (result.issues ?? []).slice(0, MAX_PROBLEMS).map((issue) => problemOf(issue, root, page));
  while (!result.success) {
    const before = dropped.size;
    for (const issue of result.issues) dropped.add(culprit(root, pathOf(issue), dropped));
    if (dropped.has(root) || dropped.size === before) break;
    result = safeParse(schema, valueOf(root, dropped));
  }
  return { value: result.success ? result.output : undefined, root, problems };
}

const pathOf = (issue: Issue): Path =>
  (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)));

/** The value at the path, or else the nearest one that holds it. A list is dropped whole, as its parts shift. */
function culprit(root: JsonNode, path: Path, dropped: ReadonlySet<JsonNode>): JsonNode {
  const index = path.findIndex((step) => typeof step === 'number');
  return deepest(root, index < 0 ? path : path.slice(0, index), dropped);
}

function deepest(node: JsonNode, [step, ...rest]: Path, dropped?: ReadonlySet<JsonNode>): JsonNode {
  const child = step === undefined ? undefined : nodeAt(node, step);
  return child && !dropped?.has(child) ? deepest(child, rest, dropped) : node;
}

function problemOf(issue: Issue, root: JsonNode, page: Page): Problem {
  const node = deepest(root, pathOf(issue));
  const end = node.kind === 'scalar' ? node.end : node.start + 1;
  return { location: { page, start: node.start, end }, message: messageOf(issue) };
}

function messageOf(issue: Issue): string {
  const path = pathOf(issue);
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : ` > ${JSON.stringify(step)}`)).join('');
  const subject = path.length === 0 ? 'The file' : name.replace(/^ > /, '');
  if (issue.input === undefined) return `${subject} is missing.`;
  return `${subject} ${issue.message.replace(/\.$/, '')}.`;
}

const NOUNS = new Map([
  ['Object', 'an object'],
  ['Array', 'a list'],
  ['string', 'text'],
  ['number', 'a number'],
  ['boolean', 'true or false'],
]);

const BOUNDS = new Map([
  ['min_value', 'at least'],
  ['max_value', 'at most'],
  ['gt_value', 'above'],
  ['lt_value', 'below'],
]);

function plainCause(issue: Issue): string {
  const received = issue.received === 'Object' || issue.received === 'Array' ? NOUNS.get(issue.received) : undefined;
  const found = `, not ${received ?? issue.received.slice(0, 60)}`;
  const bound = BOUNDS.get(issue.type);
  if (bound) return `must be ${bound} ${String(issue.requirement)}${found}`;
  if (issue.type === 'integer' || issue.type === 'safe_integer') return `must be a whole number${found}`;
  if (issue.kind !== 'schema' || issue.expected === null) return `cannot be ${issue.received.slice(0, 60)}`;
  const choices = issue.expected.replace(/^\(|\)$/g, '').split(' | ');
  const wanted = choices.map((choice) => NOUNS.get(choice) ?? choice);
  return `must be ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(wanted)}${found}`;
}
