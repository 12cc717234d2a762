import type { Rule } from '../rule';
import { blockedPushdown } from './blocked-pushdown';
import { bucketCandidate } from './bucket-candidate';
import { bucketMismatch } from './bucket-mismatch';
import { cartesianJoin } from './cartesian-join';
import { ignoredHint } from './ignored-hint';
import { joinKeyCast } from './join-key-cast';
import { lowKeyCardinality } from './low-key-cardinality';
import { missedBroadcast } from './missed-broadcast';
import { nestedLoopJoin } from './nested-loop-join';
import { notInSubquery } from './not-in-subquery';
import { outerJoinMadeInner } from './outer-join-made-inner';
import { oversizedBroadcast } from './oversized-broadcast';
import { shuffledHashCandidate } from './shuffled-hash-candidate';
import { skewedJoin } from './skewed-join';
import { staleStatistics } from './stale-statistics';
import { unresolvedHint } from './unresolved-hint';
import { unsupportedBucketing } from './unsupported-bucketing';

export const JOIN_RULES: readonly Rule[] = [
  missedBroadcast,
  ignoredHint,
  unresolvedHint,
  oversizedBroadcast,
  nestedLoopJoin,
  cartesianJoin,
  notInSubquery,
  outerJoinMadeInner,
  blockedPushdown,
  shuffledHashCandidate,
  skewedJoin,
  lowKeyCardinality,
  joinKeyCast,
  staleStatistics,
  bucketMismatch,
  bucketCandidate,
  unsupportedBucketing,
];
