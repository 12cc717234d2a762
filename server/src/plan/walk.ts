import { operandsOf, type Expression } from './expression';
import type { Plan } from './plan';

function rootExpressionsOf(plan: Plan): readonly Expression[] {
  switch (plan.kind) {
    case 'filter':
      return [plan.condition];
    case 'project':
    case 'aggregate':
      return plan.items;
    case 'with-columns':
      return plan.columns.map(({ value }) => value);
    case 'join':
      return plan.condition.kind === 'on' ? [plan.condition.expression] : [];
    default:
      return [];
  }
}

/** The expressions that a node computes and all their parts, each once. */
export function expressionsOf(plan: Plan): Expression[] {
  const seen = new Set(rootExpressionsOf(plan));
  for (const expression of seen) for (const operand of operandsOf(expression)) seen.add(operand);
  return [...seen];
}

const subqueriesOf = (plan: Plan): Plan[] =>
  expressionsOf(plan)
    .filter((expression) => expression.kind === 'subquery')
    .map((subquery) => subquery.plan);

/** The frame that Spark sees, to which a size comment makes no difference. */
export const withoutNotes = (plan: Plan): Plan => (plan.kind === 'sized' ? withoutNotes(plan.child) : plan);

const inputsByPlan = new WeakMap<Plan, readonly Plan[]>();

/** The plans that a node reads, subqueries included. */
export function inputsOf(plan: Plan): readonly Plan[] {
  let inputs = inputsByPlan.get(plan);
  if (!inputs) {
    const children = 'child' in plan ? [plan.child] : 'left' in plan ? [plan.left.plan, plan.right.plan] : [];
    inputs = [...children, ...subqueriesOf(plan)];
    inputsByPlan.set(plan, inputs);
  }
  return inputs;
}

/** The roots and every node below them, each once however often it is shared. */
export function nodesOf(roots: Iterable<Plan>): Set<Plan> {
  const nodes = new Set(roots);
  for (const node of nodes) for (const input of inputsOf(node)) nodes.add(input);
  return nodes;
}

/** A frame's inputs, and those that an opaque frame may have. */
export const possibleInputsOf = (plan: Plan): readonly Plan[] =>
  plan.kind === 'opaque' ? (plan.from ?? []) : inputsOf(plan);

export function lineageOf(roots: Iterable<Plan>): Set<Plan> {
  const lineage = new Set(roots);
  for (const plan of lineage) for (const input of possibleInputsOf(plan)) lineage.add(input);
  return lineage;
}
