import { isLeftOnly } from '../../../server/src/planner/logical/relation';
import type { Operator } from '../../../server/src/planner/prediction';

/** What the judge compares: each join as `strategy` or `strategy:buildSide`, from the root down, and the exchanges. */
export interface Shape {
  joins: string[];
  exchanges: number;
  /** The positions of the semi, anti and existence joins. */
  filtering?: number[];
}

const STRATEGIES: Record<string, string> = {
  BroadcastHashJoin: 'broadcast-hash',
  ShuffledHashJoin: 'shuffled-hash',
  SortMergeJoin: 'sort-merge',
  BroadcastNestedLoopJoin: 'broadcast-nested-loop',
  CartesianProduct: 'cartesian',
};

/** Reads a plan as Spark prints it. Of an adaptive plan that has run, this is the final one. */
export function shapeOfSparkPlan(text: string): Shape {
  const shape: Required<Shape> = { joins: [], exchanges: 0, filtering: [] };
  const [current] = text.split(/^\+- == Initial Plan ==/m);
  for (const [, name, rest] of current.matchAll(/^[ :+-]*(?:\*\(\d+\) )?!?(\w+)(.*)$/gm)) {
    const side = /\bBuild(Left|Right)\b/.exec(rest)?.[1].toLowerCase();
    if (name in STRATEGIES && /LeftSemi|LeftAnti|ExistenceJoin/.test(rest)) shape.filtering.push(shape.joins.length);
    if (name in STRATEGIES) shape.joins.push(side ? `${STRATEGIES[name]}:${side}` : STRATEGIES[name]);
    if (name === 'Exchange') shape.exchanges++;
  }
  return shape;
}

export const operatorsOf = (root: Operator): Operator[] => [root, ...root.inputs.flatMap(operatorsOf)];

export function shapeOfPrediction(root: Operator): Shape {
  const operators = operatorsOf(root);
  return {
    joins: operators.flatMap(({ join }) =>
      !join ? [] : join.buildSide ? `${join.strategy}:${join.buildSide}` : join.strategy,
    ),
    filtering: operators
      .flatMap(({ join }) => join ?? [])
      .flatMap(({ plannedType }, index) => (isLeftOnly(plannedType) ? index : [])),
    exchanges: operators.filter(({ kind }) => kind === 'exchange').length,
  };
}

export const strategyOf = (join: string | undefined) => join?.split(':')[0];
