import { DUPLICATE_AGNOSTIC, isDeterministic } from '../logical/functions';
import { isDistinctOn, maxRowsOf } from '../logical/properties';
import {
  mapChildren,
  scalarsOf,
  transformUp,
  type Aggregate,
  type Exchange,
  type Relation,
  type Window,
} from '../logical/relation';
import { attributesOf, identityOf, isCall, readsAny, reference, typeOf, type Scalar } from '../logical/scalar';

export const mayBeRedundant = (node: Relation): boolean =>
  node.kind === 'limit'
    ? maxRowsOf(node.child) <= node.rows.min
    : ['sort', 'aggregate', 'repartition', 'window'].includes(node.kind);

/** Removes the sorts, limits, repartitions and aggregations that Spark can tell are pointless. */
export function removeRedundant(root: Relation): Relation {
  return transformUp(root, (node) => {
    switch (node.kind) {
      case 'limit':
        return maxRowsOf(node.child) <= node.rows.min ? node.child : node;
      case 'sort':
        return maxRowsOf(node.child) <= 1 ? node.child : { ...node, child: unsorted(node.child, node.global) };
      case 'join':
        return mapChildren(node, (child) => unsorted(child, true));
      case 'aggregate':
        return simplifyAggregate(
          node.definitions.every(({ value }) => ignoresOrder(value)) && node.carried.length === 0
            ? { ...node, child: unsorted(node.child, true) }
            : node,
        );
      case 'repartition':
        return collapseRepartition(node);
      case 'window':
        return mergeWindows(node);
      default:
        return node;
    }
  });
}

function ignoresOrder(aggregate: Scalar): boolean {
  if (isCall(aggregate, 'sum', 'avg', 'mean'))
    return aggregate.args.every((argument) => typeOf(argument)?.family !== 'fractional');
  return isCall(aggregate, 'min', 'max', 'count', 'count_if', 'bit_and', 'bit_or', 'bit_xor');
}

function unsorted(relation: Relation, evenGlobal: boolean): Relation {
  if (relation.kind === 'sort' && (evenGlobal || !relation.global)) return unsorted(relation.child, evenGlobal);
  const isTransparent = ['extend', 'keep', 'noted', 'filter', 'repartition'].includes(relation.kind);
  if (!isTransparent || !scalarsOf(relation).every(isDeterministic)) return relation;
  return mapChildren(relation, (child) => unsorted(child, evenGlobal || relation.kind === 'repartition'));
}

/** Applies `rewrite` to the first operator below that Spark can see. */
function beneathNotes(relation: Relation, rewrite: (operator: Relation) => Relation): Relation {
  return relation.kind === 'noted' ? { ...relation, child: beneathNotes(relation.child, rewrite) } : rewrite(relation);
}

function collapseRepartition(outer: Exchange): Relation {
  let isPointless = false;
  const child = beneathNotes(outer.child, (inner) => {
    if (inner.kind === 'sort' && inner.global && outer.keys.length > 0) return inner.child;
    if (inner.kind !== 'repartition') return inner;
    if (outer.method !== 'coalesce' || inner.method === 'coalesce') return inner.child;
    isPointless = typeof outer.count === 'number' && typeof inner.count === 'number' && outer.count >= inner.count;
    return inner;
  });
  return isPointless ? child : { ...outer, child };
}

export const ignoresDuplicates = ({ definitions }: Aggregate): boolean =>
  definitions.every(
    ({ value }) => value.kind === 'apply' && (value.distinct === true || DUPLICATE_AGNOSTIC.has(value.name)),
  );

/** DISTINCT inside a function is idle when its argument is distinct already. */
function withoutIdleDistinct(aggregate: Aggregate): Aggregate {
  const definitions = aggregate.definitions.map(({ attribute, value }) => {
    const isIdle = value.kind === 'apply' && value.distinct && isDistinctOn(aggregate.child, value.args);
    return { attribute, value: isIdle ? { ...value, distinct: false } : value };
  });
  return { ...aggregate, definitions };
}

function simplifyAggregate(written: Aggregate): Relation {
  const aggregate = withoutIdleDistinct(written);
  const { keys, definitions, carried } = aggregate;
  const onlyGroups = definitions.length === 0 && carried.every((column) => keys.includes(column));
  if (
    onlyGroups &&
    keys.length > 0 &&
    (maxRowsOf(aggregate.child) <= 1 || isDistinctOn(aggregate.child, keys.map(reference)))
  )
    return aggregate.child;
  if (!ignoresDuplicates(aggregate)) return aggregate;
  const reads = [...keys, ...carried, ...definitions.flatMap(({ value }) => attributesOf(value))];
  const child = beneathNotes(aggregate.child.kind === 'keep' ? aggregate.child.child : aggregate.child, (inner) =>
    inner.kind === 'aggregate' && inner.keys.length > 0 && reads.every((column) => inner.keys.includes(column))
      ? inner.child
      : inner,
  );
  return { ...aggregate, child };
}

/** Window functions with the same keys share an operator. */
function mergeWindows(outer: Window): Relation {
  const inner = outer.child;
  if (inner.kind !== 'window' || inner.keys.map(identityOf).join() !== outer.keys.map(identityOf).join()) return outer;
  const computed = new Set(inner.definitions.map(({ attribute }) => attribute));
  if (scalarsOf(outer).some((scalar) => readsAny(scalar, computed))) return outer;
  return { ...inner, definitions: [...inner.definitions, ...outer.definitions] };
}
