import type { HintStrategy } from '../plan/hint';
import type { JoinType } from '../plan/plan';
import { NO_ESTIMATE, type Size, type Strategy } from '../planner/prediction';
import type { Basis } from '../sizes/facts';
import { formatBytes } from '../support/bytes';
import { isBounded, type Range } from '../support/range';

export const STRATEGY_NAMES: Record<Strategy, string> = {
  'broadcast-hash': 'broadcast hash join',
  'shuffled-hash': 'shuffled hash join',
  'sort-merge': 'sort-merge join',
  'broadcast-nested-loop': 'broadcast nested loop join',
  cartesian: 'cartesian product',
};

export const JOIN_TYPE_NAMES: Record<JoinType, string> = {
  inner: 'inner',
  cross: 'cross',
  left: 'left outer',
  right: 'right outer',
  full: 'full outer',
  semi: 'left semi',
  anti: 'left anti',
  existence: 'existence',
  unknown: 'type unknown',
};

/** Each completes "from …". */
export const BASIS_NAMES: Record<Basis, string> = {
  annotation: 'a size comment',
  statistics: 'the statistics file',
  'local-files': 'local files',
  'event-log': 'an event log',
  code: 'the code',
};

/** What each strategy hint does, in Markdown. */
export const HINT_MEANINGS: Record<HintStrategy, string> = {
  broadcast:
    'Sends a copy of this side to every executor, whatever its size, so that the other side is not shuffled. ' +
    'It must fit in the memory of the driver and of each executor.',
  merge: 'Shuffles and sorts both sides, even if one is small enough to broadcast. It spills to disk at any size.',
  shuffle_hash:
    'Shuffles both sides and builds a hash table from each partition of this one, which saves both sorts. ' +
    'Each of those partitions must fit in memory.',
  shuffle_replicate_nl: 'Pairs every partition of one side with every partition of the other. Inner joins only.',
};

export const PARTITIONING_HINT_MEANINGS: ReadonlyMap<string, string> = new Map([
  ['COALESCE', 'Merges the result into this many partitions without a shuffle, so the stage runs that few tasks.'],
  ['REPARTITION', 'Shuffles the result into this many partitions, by the given columns or else evenly.'],
  ['REPARTITION_BY_RANGE', 'Shuffles the result into ranges of the given columns, after sampling them.'],
  ['REBALANCE', 'Shuffles the result and lets AQE split and merge partitions to an even size, as suits a write.'],
]);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `7 MB`, `up to 7 MB` or `2 MB to 7 MB`. Undefined when there is no upper bound. */
export function amountText(range: Range, format: (amount: number) => string = formatBytes): string | undefined {
  if (!isBounded(range)) return undefined;
  const [min, max] = [format(range.min), format(range.max)];
  if (min === max) return max;
  return range.min <= 1 ? `up to ${max}` : `${min} to ${max}`;
}

/** What Spark believes of a size, as a clause. */
export function estimateText({ estimate }: Size): string {
  if (estimate.min >= NO_ESTIMATE) return 'Spark has no estimate';
  return estimate.max >= NO_ESTIMATE ? "Spark's estimate is not known" : `Spark estimates ${amountText(estimate)}`;
}
