import { createScanner } from 'jsonc-parser';
import type { JsonObject } from '../../text/json-tree';

/** Changes to an object's members. Undefined removes one, and a member that is not named stays as it is written. */
export class Patch {
  readonly changes: ReadonlyMap<string, unknown>;

  constructor(
    changes: Iterable<readonly [name: string, value: unknown]>,
    /** `given` puts the members in the order of the changes; `kept` only appends. */
    readonly order: 'kept' | 'sorted' | 'given' = 'kept',
  ) {
    this.changes = new Map(changes);
  }
}

/** A member's text, with the comments that travel with it. */
interface Member {
  readonly name: string;
  readonly above: string[];
  /** Undefined once it is removed. Its comments stay. */
  text: string | undefined;
  readonly after: string[];
}

const MAX_LINE = 120;

/** Rewrites a JSON document with comments, keeping every comment, its indentation and its line ends. */
export function applyPatch(text: string, root: JsonObject, patch: Patch): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';

  function print(node: JsonObject | undefined, { changes, order }: Patch, indent: string): string {
    const { members, last } = node ? membersIn(text, node) : { members: [], last: [] };
    const written = new Map(members.map((member, index) => [member.name, { member, ...node?.members[index] }]));
    for (const [name, change] of changes) {
      const { member = { name, above: [], text: undefined, after: [] }, key, value } = written.get(name) ?? {};
      const inner = value?.kind === 'object' ? value : undefined;
      if (!written.has(name)) members.push(member);
      if (key && value) member.above.push(...commentsIn(text.slice(key.end, inner ? value.start : value.end)));
      if (inner && !(change instanceof Patch)) member.above.push(...commentsIn(text.slice(inner.start, inner.end)));
      const printed = change instanceof Patch ? print(inner, change, indent + step) : plainText(change);
      member.text = printed && `${JSON.stringify(name)}: ${printed}`;
    }
    const places = new Map([...changes.keys()].map((name, index) => [name, index]));
    if (order === 'given') members.sort((a, b) => (places.get(a.name) ?? -1) - (places.get(b.name) ?? -1));
    if (order === 'sorted') members.sort((a, b) => compareNames(a.name, b.name));
    const lines = [...linesOf(members), ...last];
    const hasComments = last.length > 0 || members.some(({ above, after }) => above.length + after.length > 0);
    const flat = `{ ${lines.join(' ')} }`;
    if (lines.length === 0) return '{}';
    if (indent.length > 2 * step.length && !hasComments && flat.length < MAX_LINE / 2 && !flat.includes('\n'))
      return flat;
    return ['{', ...lines.map((line) => indent + step + line), `${indent}}`].join(newline);
  }

  return text.slice(0, root.start) + print(root, patch, '') + text.slice(root.end);
}

/** The same on every machine, unlike `localeCompare`. */
function compareNames(a: string, b: string): number {
  const [x, y] = a.toLowerCase() === b.toLowerCase() ? [a, b] : [a.toLowerCase(), b.toLowerCase()];
  return Number(x > y) - Number(x < y);
}

const plainText = (value: unknown): string | undefined =>
  Array.isArray(value) ? `[${value.map(plainText).join(', ')}]` : JSON.stringify(value);

function linesOf(members: readonly Member[]): string[] {
  const final = members.findLast(({ text }) => text !== undefined);
  return members.flatMap((member) => {
    const { above, text, after } = member;
    if (text === undefined) return [...above, ...after];
    return [...above, [member === final ? text : `${text},`, ...after].join(' ')];
  });
}

/** A comment on a member's last line belongs to it, and any other to the member below. */
function membersIn(text: string, node: JsonObject): { members: Member[]; last: string[] } {
  const members: Member[] = [];
  let offset = node.start + 1;
  const commentsBefore = (end: number): string[] => {
    const gap = text.slice(offset, end);
    const onSameLine = /^(?:[ \t,]|\/\*[^]*?\*\/)*(?:\/\/.*)?/.exec(gap)?.[0] ?? '';
    members.at(-1)?.after.push(...commentsIn(onSameLine));
    return commentsIn(members.length > 0 ? gap.slice(onSameLine.length) : gap);
  };
  for (const { name, key, value = key } of node.members) {
    members.push({ name, above: commentsBefore(key.start), text: text.slice(key.start, value.end), after: [] });
    offset = value.end;
  }
  return { members, last: commentsBefore(node.end - 1) };
}

function commentsIn(text: string): string[] {
  const comments: string[] = [];
  const scanner = createScanner(text);
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (token.startsWith('/')) comments.push(token);
  }
  return comments;
}
