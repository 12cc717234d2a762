import type { Hint } from '../plan/hint';
import type { Program, Step } from '../plan/program';
import { nodesOf } from '../plan/walk';
import type { Evidence } from '../sizes/facts';
import { Catalog } from './catalog';
import { byPlace, widenJoin } from './combine';
import { hintOutcomes } from './hint-outcomes';
import { forgetQuery } from './logical/memo';
import type { Prediction, QueryStep } from './prediction';
import { planQuery, type PlannedQuery } from './query';
import { Budget } from './resolve/budget';
import type { HintLog } from './rewrites/hints';

/** Plans every query of a program, in order, as Spark would. */
export function predict(program: Program, evidence: Evidence): Prediction {
  const frames = nodesOf(program.steps.flatMap((step) => (step.kind === 'query' ? step.plan : [])));
  const catalog = new Catalog(program, evidence);
  const budget = new Budget(frames.size);
  const hintLog: HintLog = { overridden: new Map(), outOfSight: new Set() };
  const queries: PlannedQuery[] = [];

  function run(step: QueryStep): void {
    const query = planQuery(step, catalog, budget, hintLog);
    queries.push(query);
    forgetQuery();
    const { action } = step;
    catalog.endQuery(!['none', 'explain', 'preview'].includes(action.kind));
    if (action.kind !== 'write' || !action.target) return;
    if (action.replaces && !step.conditional && !step.detached)
      catalog.define(action.target, action, { columns: query.columns, written: query.result });
    else catalog.append(action.target);
  }

  function take(step: Step): void {
    if (step.kind === 'cache' || step.kind === 'uncache') catalog.changeCache(step);
    else if (step.kind === 'table') catalog.define(step.name, step, { columns: step.schema });
    else if (step.kind === 'query') {
      run(step);
      for (let plan = budget.deferred.pop(); plan; plan = budget.deferred.pop()) {
        if (!budget.hasPlanned(plan)) run({ ...step, plan, action: { kind: 'none' } });
      }
    }
  }

  program.steps.forEach(take);
  const joins = queries.flatMap((query) => [...query.joins, ...query.removed]);
  const shuffles = queries
    .flatMap((query) => query.shuffles)
    .filter(({ cause, site, step }) => cause !== 'join' && site !== step.site);
  const reached = new Set<Hint>(
    budget.wasExceeded ? [] : [...frames].flatMap((frame) => (frame.kind === 'hint' ? frame.hint : [])),
  );
  return {
    queries,
    joins: byPlace(joins).map((group) => group.reduce(widenJoin)),
    shuffles: byPlace(shuffles).map(([shuffle]) => shuffle),
    hints: hintOutcomes(program, joins, hintLog, reached),
  };
}
