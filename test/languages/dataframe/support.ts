import assert from 'node:assert/strict';
import { readDocument } from '../../../server/src/documents/read';
import { lowerDocument } from '../../../server/src/languages/lower';
import type { Expression } from '../../../server/src/plan/expression';
import { sourceLabel, type Join, type Plan } from '../../../server/src/plan/plan';
import type { Program } from '../../../server/src/plan/program';
import { nodesOf } from '../../../server/src/plan/walk';
import { Workspace } from '../../../server/src/workspace/workspace';
import { dedent } from '../../support/check';
import { memoryHost, ROOT } from '../../support/memory-host';

export type Files = Record<string, string | object>;

/** Lowers a text as it stands. A failure inside the frontend fails the test. */
export async function lowerText(text: string, files: Files = {}, file = 'job.py') {
  const host = memoryHost({ ...files, [file]: text });
  const document = readDocument(`${ROOT}/${file}`, text)!;
  const program = await lowerDocument(document, new Workspace(host, { roots: [ROOT] }).environmentOf(document), host);
  assert.deepEqual(
    program.skipped.filter(({ reason }) => reason.startsWith('Joinsight failed')).map(({ reason }) => reason),
    [],
  );
  return program;
}

export const lower = (snippet: string, files?: Files) => lowerText(dedent(snippet), files);

export const stepsOf = <Kind extends string>({ steps }: Program, kind: Kind) =>
  steps.filter((step): step is typeof step & { kind: Kind } => step.kind === kind);

/** Every join that a query reads, in the order written, as often as it was lowered. */
export function joinsIn(program: Program): Join[] {
  const nodes = nodesOf(stepsOf(program, 'query').map(({ plan }) => plan));
  return [...nodes]
    .filter((node) => node.kind === 'join')
    .sort((a, b) => a.site.location.start - b.site.location.start);
}

export function show(expression: Expression): string {
  switch (expression.kind) {
    case 'column':
      return (expression.frame ? `${sketch(expression.frame)}:` : '') + expression.path.join('.');
    case 'literal':
      return JSON.stringify(expression.value) ?? 'constant';
    case 'call':
      return `${expression.name}(${expression.args.map(show).join(', ')})`;
    case 'alias':
      return `${show(expression.child)} as ${expression.names}`;
    case 'cast':
      return `cast(${show(expression.child)}, ${expression.type?.name})`;
    case 'window':
      return `${show(expression.call)} over(${expression.partitionBy.map(show)}; ${expression.orderBy.map(show)})`;
    default:
      return expression.kind;
  }
}

/** A plan in one line: `left(filter(orders), ?items)`. A question mark is an opaque frame. */
export function sketch(plan: Plan): string {
  if (plan.kind === 'source') return sourceLabel(plan.name);
  if (plan.kind === 'opaque') return `?${plan.name}`;
  if (plan.kind === 'local') return `${plan.origin}[${plan.rows.max}]`;
  if ('child' in plan) return `${plan.kind}(${sketch(plan.child)})`;
  return `${plan.kind === 'join' ? plan.type : plan.operator}(${sketch(plan.left.plan)}, ${sketch(plan.right.plan)})`;
}

export async function assertJoins(snippet: string, expected: string[], files?: Files) {
  assert.deepEqual(joinsIn(await lower(snippet, files)).map(sketch), expected);
}

/** The plan of the snippet's last query. */
export async function planOf(snippet: string) {
  return stepsOf(await lower(snippet), 'query').at(-1)!.plan;
}
