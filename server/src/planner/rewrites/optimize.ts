import type { Settings } from '../../conf/settings';
import { isSince } from '../../conf/target';
import { isAtMost } from '../../support/range';
import { attributesFrom, joinKeysOf } from '../logical/properties';
import {
  childrenOf,
  hasSubquery,
  mapSubqueries,
  scalarsOf,
  transformUp,
  type JoinRelation,
  type Relation,
} from '../logical/relation';
import { attributesOf, type Attribute } from '../logical/scalar';
import { broadcastThreshold } from '../settings';
import { estimateOf } from '../size/estimate';
import { pruneColumns } from './prune';
import { pushDown } from './pushdown';
import { removeRedundant } from './redundant';
import { sinkSemiJoins } from './semi-joins';
import { removeSorts } from './sorts';
import { becomesJoin, joinPredicateSubqueries, joinScalarSubqueries } from './subqueries';

/** The rewrites of Spark's optimizer that bear on joins and shuffles, in the order in which they take effect. */
export function optimize(resolved: Relation, columns: readonly Attribute[], settings: Settings): Relation {
  const plan = rewrite(resolved, columns, settings);
  return contains(plan, (node) => node.kind === 'sort') ? pruneColumns(removeSorts(plan), columns, 'keep joins') : plan;
}

function rewrite(resolved: Relation, columns: readonly Attribute[], settings: Settings): Relation {
  const hasSubqueries = contains(resolved, hasSubquery);
  let plan = hasSubqueries ? optimizeSubqueries(resolved, settings) : resolved;
  // A window that nothing reads is gone before it can stop a predicate.
  if (contains(plan, (node) => node.kind === 'window')) plan = unpruned(pruneColumns(plan, columns));
  plan = pushDown(plan);
  if (hasSubqueries) plan = pushDown(joinScalarSubqueries(plan));
  if (contains(plan, isSemiOrAnti)) {
    plan = sinkSemiJoins(unpruned(pruneColumns(plan, columns)), (join) => willBroadcast(join, settings));
  }
  if (hasSubqueries) plan = pushDown(joinPredicateSubqueries(plan));
  plan = pruneColumns(plan, columns);
  // Pruning exposes redundant operators, and removing those frees more columns.
  for (let simpler = removeRedundant(plan); simpler; simpler = removeRedundant(plan)) {
    plan = pruneColumns(simpler, columns);
  }
  return plan;
}

const contains = (relation: Relation, matches: (node: Relation) => boolean): boolean =>
  matches(relation) || childrenOf(relation).some((child) => contains(child, matches));

const isSemiOrAnti = (node: Relation): boolean =>
  node.kind === 'join' && (node.type === 'semi' || node.type === 'anti');

/** Spark finishes each subquery before the query around it. */
function optimizeSubqueries(root: Relation, settings: Settings): Relation {
  return transformUp(root, (node) =>
    mapSubqueries(node, (subquery) => {
      const columns = [...subquery.columns, ...subquery.correlation.flatMap(attributesOf)];
      const relation = (becomesJoin(subquery) ? rewrite : optimize)(subquery.relation, columns, settings);
      // One that will be joined is pruned again, and loses its sorts, with the query around it.
      return { ...subquery, relation: becomesJoin(subquery) ? unpruned(relation) : relation };
    }),
  );
}

const unpruned = (root: Relation): Relation => transformUp(root, (node) => (node.kind === 'keep' ? node.child : node));

function willBroadcast(join: JoinRelation, settings: Settings): boolean {
  const hinted = join.hints.right?.strategy;
  if (isSince(settings.target, '4.0') && (hinted === 'shuffle_hash' || joinKeysOf(join).keys.length === 0))
    return false;
  if (hinted === 'broadcast') return true;
  const own = attributesFrom(join.right);
  const right = pruneColumns(
    join.right,
    scalarsOf(join)
      .flatMap(attributesOf)
      .filter((attribute) => own.has(attribute)),
  );
  return isAtMost(estimateOf(right, settings), broadcastThreshold(settings)) === true;
}
