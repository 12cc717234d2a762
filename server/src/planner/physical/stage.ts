import type { Settings } from '../../conf/settings';
import type { Site } from '../../plan/site';
import { atMost } from '../../support/range';
import { lastShuffle } from '../last-run';
import { childrenOf, type Relation } from '../logical/relation';
import { describe, typeOf, type Scalar } from '../logical/scalar';
import type { JoinPrediction, Key, Operator, QueryStep, Shuffle, Size } from '../prediction';
import { coalescesPartitions, defaultPartitions } from '../settings';
import { estimateOf } from '../size/estimate';
import { realSizeOf } from '../size/real';
import { shuffledBytes } from '../size/shuffled';
import { layoutOn, SINGLE, type Layout } from './partitioning';

/** A part of the physical plan, with what the operator above needs to know of it. */
export interface Planned {
  readonly operator: Operator;
  readonly layout: Layout;
  /** What gave the rows their layout. */
  readonly arrangedBy?: 'buckets' | 'earlier-shuffle';
  /** True when an exchange below lets AQE measure these rows. */
  readonly measured: boolean;
}

export interface PlanningContext {
  readonly settings: Settings;
  readonly step: QueryStep;
  /** Receives every join, also those in subqueries. */
  readonly joins: JoinPrediction[];
  plan(relation: Relation): Planned;
}

const isPlainRead = (relation: Relation): boolean =>
  ['leaf', 'keep', 'noted', 'hint'].includes(relation.kind) && childrenOf(relation).every(isPlainRead);

export function sizeOf(relation: Relation, settings: Settings): Size {
  const { bytes, rows, likelyBytes, basis } = realSizeOf(relation);
  const estimate = estimateOf(relation, settings);
  // The cost-based optimizer estimates from column statistics that we do not have.
  const cbo = settings.get('spark.sql.cbo.enabled');
  const isCostBased = cbo.assignment !== undefined && settings.flag(cbo.key) !== false && !isPlainRead(relation);
  return { estimate: isCostBased ? atMost(estimate.max) : estimate, bytes, rows, likelyBytes, basis };
}

export function keyOf(scalar: Scalar): Key {
  const facts = scalar.kind === 'reference' ? scalar.attribute.facts : undefined;
  return { text: describe(scalar), type: typeOf(scalar), distinct: facts?.distinct, topShare: facts?.topShare };
}

export interface ExchangeRequest extends Pick<Shuffle, 'cause' | 'partitioning'> {
  readonly site: Site;
  readonly keys: readonly Scalar[];
  /** The rows that are shuffled. */
  readonly rows: Relation;
  /** A count that does not come from the settings; `unknown` if it is computed. */
  readonly count?: number | 'unknown';
}

export function exchange(input: Planned, request: ExchangeRequest, { settings, step }: PlanningContext): Planned {
  const { site, cause, partitioning, keys, rows } = request;
  const count = partitioning === 'single' ? 1 : request.count;
  const standard = defaultPartitions(settings);
  const partitions = count === undefined ? standard.count : count === 'unknown' ? undefined : count;
  const size = sizeOf(rows, settings);
  const shuffle: Shuffle = {
    site,
    cause,
    partitioning,
    keys: keys.map(keyOf),
    partitions,
    partitionsFrom: count === undefined ? standard.setting : undefined,
    coalesces: (count === undefined || cause === 'join') && coalescesPartitions(settings),
    input: size,
    ...(lastShuffle(rows) ?? shuffledBytes(rows)),
    step,
  };
  const layout =
    partitioning === 'single' ? SINGLE : partitioning === 'round-robin' ? [] : layoutOn(partitioning, keys, partitions);
  const operator: Operator = {
    kind: 'exchange',
    label: 'Exchange',
    size,
    inputs: [input.operator],
    location: site.location,
    shuffle,
  };
  return { operator, layout, arrangedBy: 'earlier-shuffle', measured: true };
}
