import { otherSide, SIDES, type Side } from '../../plan/plan';
import { isDeterministic } from '../logical/functions';
import { attributesFrom } from '../logical/properties';
import {
  childrenOf,
  filtered,
  isInnerLike,
  isPadded,
  preserves,
  type JoinRelation,
  type Predicate,
  type Relation,
} from '../logical/relation';
import { hasPart, isUnreadable, readsAny, readsOnly, type Attribute, type Scalar } from '../logical/scalar';
import { withoutEmptySide } from './empty';
import { inferredFor } from './inference';
import { narrowOuterJoin } from './outer-joins';
import { distinct, inlined, partition } from './predicates';
import { fitsInJoin, reorderJoins } from './reorder';

type PushDown = (relation: Relation, predicates: readonly Predicate[]) => Relation;

/** Shares out the predicates above a join, and those in its condition, among its sides, its condition and its output. */
export function pushIntoJoin(written: JoinRelation, above: readonly Predicate[], pushDown: PushDown): Relation {
  const join = narrowOuterJoin(written, above);
  const reordered = reorderJoins(join, above);
  if (reordered) return pushDown(reordered.join, reordered.predicates);

  const toSide: Record<Side, Predicate[]> = { left: [], right: [] };
  const share = (predicates: readonly Predicate[], accepts: (side: Side) => boolean): Predicate[] =>
    predicates.filter((predicate) => {
      const side =
        isDeterministic(predicate.test) && SIDES.find((side) => readsOnly(predicate.test, attributesFrom(join[side])));
      if (!side || !accepts(side)) return true;
      toSide[side].push(predicate);
      return false;
    });
  const own = share(withConstants(join, join.predicates), (side) => !preserves(join.type, side));
  const spanning = share(withConstants(join, above), (side) => !isPadded(join.type, side));
  const [absorbed, stuck] = partition(spanning, ({ test }) => isInnerLike(join.type) && fitsInJoin(test));
  const [udfs, predicates] = partition(
    distinct([...own, ...absorbed]),
    (predicate) => isInnerLike(join.type) && needsPython(join, predicate),
  );

  const shaped: JoinRelation = { ...join, predicates };
  const doubts = [...predicates, ...stuck].filter(({ test }) => isUnplaceable(test));
  const [left, right] = SIDES.map((side) => {
    const child = doubts.length > 0 ? castDoubt(join[side], doubts) : join[side];
    return pushDown(child, distinct([...toSide[side], ...inferredFor(shaped, side, toSide[otherSide(side)])]));
  });
  const inDoubt = join.inDoubt === true || stuck.some(({ test }) => isUnplaceable(test));
  const filteredAfter = isInnerLike(join.type) && udfs.length + stuck.length > 0;
  const result = withoutEmptySide({
    ...shaped,
    left: left ?? join.left,
    right: right ?? join.right,
    inDoubt,
    filteredAfter,
  });
  return filtered(
    result,
    [...udfs, ...stuck].filter(({ site }) => site),
  );
}

/** A Python function of both sides cannot run inside the join, so Spark filters with it afterwards. */
function needsPython(join: JoinRelation, predicate: Predicate): boolean {
  return hasPart(
    predicate.test,
    (part) =>
      part.kind === 'apply' &&
      part.udf === 'python' &&
      SIDES.every((side) => readsAny(part, attributesFrom(join[side]))),
  );
}

/** Replaces columns that are constants by their values, which can leave a join with no key. */
function withConstants(join: JoinRelation, predicates: readonly Predicate[]): Predicate[] {
  const isOwn = predicates === join.predicates;
  return inlined(predicates, (attribute) =>
    attribute.constant && staysConstant(join, attribute, isOwn) ? attribute.constant : undefined,
  );
}

/** Whether no outer join or barrier stands between a constant column's definition and this node's output. */
function staysConstant(relation: Relation, attribute: Attribute, atInput = false): boolean {
  if (relation.kind === 'extend' && relation.definitions.some((definition) => definition.attribute === attribute))
    return true;
  if (relation.kind === 'barrier' || relation.kind === 'union') return false;
  if (relation.kind !== 'join') return childrenOf(relation).some((child) => staysConstant(child, attribute));
  const side = SIDES.find((candidate) => attributesFrom(relation[candidate]).has(attribute));
  return side !== undefined && (atInput || !isPadded(relation.type, side)) && staysConstant(relation[side], attribute);
}

/** Spark knows which side such a predicate reads, and would push it further than we can. */
const isUnplaceable = (scalar: Scalar): boolean =>
  isUnreadable(scalar) || hasPart(scalar, (part) => part.kind === 'either');

/** Marks the joins below that one of these predicates might reach. */
function castDoubt(relation: Relation, doubts: readonly Predicate[]): Relation {
  if (relation.kind === 'filter' || relation.kind === 'extend' || relation.kind === 'noted') {
    return { ...relation, child: castDoubt(relation.child, doubts) };
  }
  if (
    relation.kind !== 'join' ||
    relation.inDoubt ||
    !doubts.some(({ test }) => readsAny(test, attributesFrom(relation)))
  )
    return relation;
  return {
    ...relation,
    inDoubt: true,
    left: castDoubt(relation.left, doubts),
    right: castDoubt(relation.right, doubts),
  };
}
