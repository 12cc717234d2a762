import { SIDES, type Side } from '../plan/plan';
import type { JoinRun } from '../sizes/runs';
import { exactly, isExact, type Range } from '../support/range';
import { leavesOf, outputOf } from './logical/properties';
import { transformUp, type JoinRelation, type Noted, type Relation } from './logical/relation';
import { canBuildBroadcast } from './physical/selection';
import { RunMatcher } from './run-matcher';
import { realSizeOf } from './size/real';

/** Gives each join that an event log has shown, and that has not changed since, the sizes that were measured. */
export function withLastRuns(root: Relation, runs: readonly JoinRun[] = []): Relation {
  if (runs.length === 0) return root;
  const matcher = new RunMatcher(root, runs);
  return transformUp(root, (join) => {
    const lastRun = join.kind === 'join' ? matcher.lastRunOf(join) : undefined;
    if (join.kind !== 'join' || !lastRun) return join;
    return { ...join, lastRun, left: measured(join, 'left', lastRun), right: measured(join, 'right', lastRun) };
  });
}

const measurementOf = (relation: Relation): Noted['measured'] =>
  relation.kind === 'noted' ? relation.measured : undefined;

/** What the last run's exchange of this relation wrote. */
export function lastShuffle(relation: Relation): { bytes: Range; likelyBytes: number; isMeasured: true } | undefined {
  const bytes = measurementOf(relation)?.shuffleBytes;
  return bytes === undefined ? undefined : { bytes: exactly(bytes), likelyBytes: bytes, isMeasured: true };
}

/** What AQE saw of this relation in the last run. A broadcast's size is that of a hash table, which AQE never sees. */
export function lastRuntimeSize(relation: Relation): { bytes: Range; isRough: false } | undefined {
  const { shuffleBytes, dataBytes } = measurementOf(relation) ?? {};
  return shuffleBytes === undefined || dataBytes === undefined
    ? undefined
    : { bytes: exactly(dataBytes), isRough: false };
}

/** Narrows what we know of Spark's estimate by what Spark did in the last run. */
export function withLastEstimate(relation: Relation, estimate: Range): Range {
  const least = measurementOf(relation)?.leastEstimate ?? 0;
  if (least <= estimate.max) return least > estimate.min ? { ...estimate, min: least } : estimate;
  // A log gives a source's size but not Spark's estimate of it, which was only supposed to be the same.
  const isSupposed = leavesOf(relation).every(({ use }) => use?.facts?.basis === 'event-log');
  return isSupposed ? { min: least, max: Infinity } : estimate;
}

/** The share of this relation's shuffle that its one hot partition took in the last run. */
export function lastHotShare(relation: Relation): number | undefined {
  const { shuffleBytes, hotBytes } = measurementOf(relation) ?? {};
  return shuffleBytes && hotBytes ? Math.min(1, hotBytes / shuffleBytes) : undefined;
}

/** Shuffled bytes are compressed as files are. The other evidence still bounds the size, and a comment overrules it. */
function measured(join: JoinRelation, side: Side, run: JoinRun): Relation {
  const child = join[side];
  const { shuffleBytes, dataBytes, rows } = run[side];
  const amount = shuffleBytes ?? dataBytes;
  const known = realSizeOf(child);
  if (amount === undefined || (known.basis === 'annotation' && isExact(known.bytes))) return child;
  const bytes = Math.min(Math.max(amount, known.bytes.min), known.bytes.max);
  const note = { bytes, rows, location: join.written[side].location };
  const basis = bytes === amount ? 'event-log' : (known.basis ?? 'event-log');
  // Spark would have broadcast a side that it can build, had it estimated it to be within the threshold.
  const wasShuffled = SIDES.every((each) => run[each].shuffleBytes !== undefined) && canBuildBroadcast(join.type, side);
  const leastEstimate = wasShuffled ? (run.threshold ?? -1) + 1 : 0;
  return { kind: 'noted', child, columns: outputOf(child), note, measured: { ...run[side], basis, leastEstimate } };
}
