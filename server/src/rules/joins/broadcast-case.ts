import type { Cluster } from '../../conf/target';
import { otherSide, SIDES, type Side } from '../../plan/plan';
import { isShuffleJoin } from '../../planner/physical/adaptive';
import type { JoinPrediction, QueryPrediction, Shuffle } from '../../planner/prediction';
import { broadcastThreshold } from '../../planner/settings';
import { MB } from '../../support/bytes';
import type { Threshold } from '../rule';

export const BROADCAST_LIMITS = {
  maxSize: {
    default: 100 * MB,
    unit: 'bytes',
    meaning: 'The largest side to advise broadcasting when memory is unknown.',
  },
  maxSizeWithMemory: {
    default: 500 * MB,
    unit: 'bytes',
    meaning: 'The largest side to advise broadcasting when known memory allows.',
  },
  minOtherSize: {
    default: 100 * MB,
    unit: 'bytes',
    meaning: 'Shuffling a side smaller than this is too cheap to mention.',
  },
  minRatio: { default: 10, unit: 'ratio', meaning: 'How many times larger the other side must be.' },
} as const satisfies Record<string, Threshold>;

export type BroadcastLimits = Readonly<Record<keyof typeof BROADCAST_LIMITS, number>>;

export const DEFAULT_BROADCAST_LIMITS: BroadcastLimits = {
  maxSize: BROADCAST_LIMITS.maxSize.default,
  maxSizeWithMemory: BROADCAST_LIMITS.maxSizeWithMemory.default,
  minOtherSize: BROADCAST_LIMITS.minOtherSize.default,
  minRatio: BROADCAST_LIMITS.minRatio.default,
};

/** A hash table takes several times its data's size on disk, and must leave the heap room for other work. */
const HEAP_PER_BROADCAST_BYTE = 20;
/** Without a known cluster, a broadcast is taken to make at least this many copies. */
const FEWEST_EXECUTORS = 2;
/** An estimate that may be this many times the threshold is unlikely to get under it by dropping columns. */
const FAR_OVER = 2;

export interface BroadcastCase {
  readonly side: Side;
  /** The size of the other side, when the evidence shows it to be large. */
  readonly otherBytes: number | undefined;
}

function largestBroadcast({ driverMemory, executorMemory }: Cluster, limits: BroadcastLimits): number {
  const allowed = Math.min(driverMemory ?? Infinity, executorMemory ?? Infinity) / HEAP_PER_BROADCAST_BYTE;
  const isKnown = driverMemory !== undefined && executorMemory !== undefined;
  return Math.min(allowed, isKnown ? Math.max(limits.maxSize, limits.maxSizeWithMemory) : limits.maxSize);
}

/** The side of a shuffling join that the evidence says would be better broadcast, if there is one. */
export function broadcastCase(
  join: JoinPrediction,
  cluster: Cluster,
  limits: BroadcastLimits,
): BroadcastCase | undefined {
  const mayShuffle = join.candidates.some(isShuffleJoin);
  const isDirected = SIDES.some(
    (side) => join[side].hint && (join[side].hint.strategy !== 'broadcast' || join[side].canBroadcast),
  );
  if (join.condition !== 'equi' || !mayShuffle || isDirected) return undefined;
  const [side] = SIDES.filter((each) => join[each].canBroadcast).sort(
    (a, b) => join[a].size.bytes.max - join[b].size.bytes.max,
  );
  if (!side) return undefined;
  const [small, large] = [join[side], join[otherSide(side)]];
  const smallBytes = small.size.bytes.max;
  if (smallBytes > largestBroadcast(cluster, limits) || large.alreadyPartitioned) return undefined;

  const copies = smallBytes * (cluster.executors ?? FEWEST_EXECUTORS);
  const worthwhile = Math.max(limits.minOtherSize, limits.minRatio * smallBytes, copies - smallBytes);
  const { likelyBytes, bytes } = large.size;
  if ((likelyBytes ?? bytes.max) < worthwhile) return undefined;
  const shown = likelyBytes ?? bytes.min;
  const isLarge = shown >= worthwhile;
  // Where Spark's estimate may fall either way, a hint settles it. That is worth saying only when the stakes are known.
  const mayBeMissed = isLarge && small.size.estimate.max > FAR_OVER * broadcastThreshold(join.step.settings).max;
  if (small.underThreshold !== false && !mayBeMissed) return undefined;
  return { side, otherBytes: isLarge ? shown : undefined };
}

/** A query's shuffles, but for those of joins where a broadcast is the remedy or AQE will make one. */
export function unavoidableShuffles({ joins, shuffles }: QueryPrediction, cluster: Cluster): Shuffle[] {
  const avoidable = joins.filter(
    (join) => join.adaptive.strategy ?? broadcastCase(join, cluster, DEFAULT_BROADCAST_LIMITS),
  );
  const ignored = new Set(avoidable.flatMap((join) => SIDES.map((side) => join[side].shuffle)));
  return shuffles.filter((shuffle) => !ignored.has(shuffle));
}
