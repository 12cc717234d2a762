import { otherSide, SIDES, type Side } from '../../plan/plan';
import { fold, provenNotNull } from '../logical/fold';
import { isDeterministic } from '../logical/functions';
import { attributesFrom, joinKeysOf } from '../logical/properties';
import {
  childrenOf,
  filtered,
  isInnerLike,
  isLeftOnly,
  preserves,
  type JoinRelation,
  type Predicate,
  type Relation,
} from '../logical/relation';
import {
  attributesOf,
  hasPart,
  identityOf,
  isUnreadable,
  readsAny,
  readsOnly,
  reference,
  substitute,
  termsOf,
  test,
  type Attribute,
  type Scalar,
} from '../logical/scalar';
import { withoutEmptySide } from './empty';
import { partition } from './lists';
import { narrowOuterJoin } from './outer-joins';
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
  const spanning = share(withConstants(join, above), (side) => !isPadded(join, side));
  const [absorbed, stuck] = partition(spanning, ({ test }) => isInnerLike(join.type) && fitsInJoin(test));
  const [udfs, predicates] = partition(
    [...own, ...absorbed],
    (predicate) => isInnerLike(join.type) && needsPython(join, predicate),
  );

  const shaped: JoinRelation = { ...join, predicates };
  const doubts = [...predicates, ...stuck].filter(({ test }) => isUnplaceable(test));
  const [left, right] = SIDES.map((side) => {
    const child = doubts.length > 0 ? castDoubt(join[side], doubts) : join[side];
    return pushDown(child, distinct([...toSide[side], ...inferred(shaped, side, toSide[otherSide(side)])]));
  });
  const inDoubt = join.inDoubt === true || stuck.some(({ test }) => isUnplaceable(test));
  const result = withoutEmptySide({ ...shaped, left: left ?? join.left, right: right ?? join.right, inDoubt });
  return filtered(
    result,
    [...udfs, ...stuck].filter(({ site }) => site),
  );
}

const isPadded = ({ type }: JoinRelation, side: Side): boolean =>
  preserves(type, otherSide(side)) && !(side === 'left' && isLeftOnly(type));

function distinct(predicates: readonly Predicate[]): Predicate[] {
  const seen = new Set<string>();
  return predicates.filter(({ test, site }) => site !== undefined || seen.size < seen.add(identityOf(test)).size);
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

/** The predicates that Spark derives for a side: its keys are not null, and what holds of the other side's keys. */
function inferred(join: JoinRelation, side: Side, ofOtherSide: readonly Predicate[]): Predicate[] {
  if (preserves(join.type, side)) return [];
  const own = attributesFrom(join[side]);
  const notNull = join.predicates
    .flatMap((predicate) => provenNotNull(predicate.test))
    .filter((attribute) => own.has(attribute))
    .map((attribute) => ({ test: test('isnotnull', reference(attribute)) }));
  const twins = new Map<Attribute, Scalar>();
  for (const pair of joinKeysOf(join).keys) {
    const other = pair[otherSide(side)];
    if (!pair.nullSafe && other.kind === 'reference' && pair[side].kind === 'reference')
      twins.set(other.attribute, pair[side]);
  }
  const carried = ofOtherSide
    .filter(
      ({ test, site }) => site && isCarriedByKey(test) && attributesOf(test).every((attribute) => twins.has(attribute)),
    )
    .map((predicate) => ({ ...predicate, test: substitute(predicate.test, (attribute) => twins.get(attribute)) }));
  return [...notNull, ...carried];
}

const isCarriedByKey = (scalar: Scalar): boolean =>
  attributesOf(scalar).length > 0 &&
  !hasPart(scalar, (part) => part.kind === 'subquery' && part.correlation.length > 0);

/** Replaces columns that are constants by their values, which can leave a join with no key. */
function withConstants(join: JoinRelation, predicates: readonly Predicate[]): Predicate[] {
  const valueOf = (attribute: Attribute): Scalar | undefined => {
    const { definition } = attribute;
    return definition &&
      definition.kind !== 'reference' &&
      staysConstant(join, attribute, predicates === join.predicates)
      ? definition
      : undefined;
  };
  return predicates.flatMap((predicate) => {
    const replaced = substitute(predicate.test, valueOf);
    if (replaced === predicate.test) return [predicate];
    const terms = termsOf(fold(replaced), 'and').filter((term) => term.kind !== 'constant' || term.value !== true);
    return terms.map((term) => ({ ...predicate, test: term }));
  });
}

/** Whether no outer join or barrier stands between a constant column's definition and this node's output. */
function staysConstant(relation: Relation, attribute: Attribute, atInput = false): boolean {
  if (relation.kind === 'extend' && relation.definitions.some((definition) => definition.attribute === attribute))
    return true;
  if (relation.kind === 'barrier' || relation.kind === 'union') return false;
  if (relation.kind !== 'join') return childrenOf(relation).some((child) => staysConstant(child, attribute));
  const side = SIDES.find((candidate) => attributesFrom(relation[candidate]).has(attribute));
  return side !== undefined && (atInput || !isPadded(relation, side)) && staysConstant(relation[side], attribute);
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
