import { otherSide, SIDES, type Side } from '../../plan/plan';
import { provenNotNull } from '../logical/fold';
import { isDeterministic } from '../logical/functions';
import { attributesFrom, comparedAs, joinKeysOf, memoized } from '../logical/properties';
import { isLeftOnly, isPadded, preserves, type JoinRelation, type Predicate, type Relation } from '../logical/relation';
import { attributesOf, hasPart, reference, substitute, test, type Attribute, type Scalar } from '../logical/scalar';

/** The written predicates that hold of every row of a relation. */
const constraintsOf = memoized((relation: Relation): readonly Predicate[] => {
  switch (relation.kind) {
    case 'filter':
      return [...relation.predicates, ...constraintsOf(relation.child)];
    case 'join':
      return SIDES.filter((side) => !isPadded(relation.type, side)).flatMap((side) => constraintsOf(relation[side]));
    case 'leaf':
    case 'union':
    case 'barrier':
      return [];
    default:
      return constraintsOf(relation.child);
  }
});

/** A copy of a subquery is one more join, which is too much to claim when a cast might stand between the keys. */
function isCarriedByKey(scalar: Scalar): boolean {
  const isTyped = attributesOf(scalar).every(({ type }) => type);
  const blocks = (part: Scalar): boolean =>
    part.kind === 'unreadable' || (part.kind === 'subquery' && (part.correlation.length > 0 || !isTyped));
  return attributesOf(scalar).length > 0 && isDeterministic(scalar) && !hasPart(scalar, blocks);
}

/**
 * The predicates that Spark derives for a side: its keys are not null, and they pass any test that the other side's
 * keys do. `arriving` are the predicates on their way into the other side.
 */
export function inferredFor(join: JoinRelation, side: Side, arriving: readonly Predicate[]): Predicate[] {
  // IN and EXISTS become joins only after Spark has finished inferring.
  if (preserves(join.type, side) || (join.written.origin === 'subquery' && isLeftOnly(join.type))) return [];
  const own = attributesFrom(join[side]);
  const notNull = join.predicates
    .flatMap((predicate) => provenNotNull(predicate.test))
    .filter((attribute) => own.has(attribute))
    .map((attribute) => ({ test: test('isnotnull', reference(attribute)) }));
  // Spark infers once, so a join that only an inferred predicate narrows carries nothing across.
  if (join.type !== join.written.type && !join.narrowedBy) return notNull;
  const twins = new Map<Attribute, Scalar>();
  for (const pair of joinKeysOf(join).keys) {
    const [from, to] = [comparedAs(pair, otherSide(side)), comparedAs(pair, side)];
    if (!pair.nullSafe && from.kind === 'reference' && pair[side].kind === 'reference') twins.set(from.attribute, to);
  }
  const carried = [...arriving, ...join.predicates, ...constraintsOf(join[otherSide(side)])]
    .filter(
      ({ test, site }) => site && attributesOf(test).every((attribute) => twins.has(attribute)) && isCarriedByKey(test),
    )
    .map((predicate) => ({ ...predicate, test: substitute(predicate.test, (attribute) => twins.get(attribute)) }));
  return [...notNull, ...carried];
}
