import type { Side } from '../plan/plan';
import type { JoinPrediction, SidePrediction, Strategy } from '../planner/prediction';
import { formatBytes } from '../support/bytes';
import { isBounded, isExact } from '../support/range';
import { lineSpan, positionAt } from '../text/lines';
import type { Location } from '../text/location';
import type { Analysis } from './analysis';

export interface InlayHint {
  /** Empty, at the end of the join's line, where it does not break up the code. */
  readonly location: Location;
  readonly label: string;
  readonly join: JoinPrediction;
}

const SHORT_NAMES: Record<Strategy, string> = {
  'broadcast-hash': 'broadcast',
  'shuffled-hash': 'shuffled hash',
  'sort-merge': 'sort-merge',
  'broadcast-nested-loop': 'nested loop',
  cartesian: 'cartesian',
};

const MAX_NAME_LENGTH = 16;

/** One for each join, such as `sort-merge · 120 GB ⋈ 40 MB`. */
export function inlayHints({ joins }: Analysis): InlayHint[] {
  return joins.map((join) => {
    const { page, start } = join.site.location;
    const { end } = lineSpan(page, positionAt(page, start).line);
    return { location: { page, start: end, end }, label: labelOf(join), join };
  });
}

function labelOf(join: JoinPrediction): string {
  if (join.strategy === 'removed') return 'optimized away';
  const { strategy, buildSide, adaptive, candidates, left, right } = join;
  const first = strategy === 'unknown' ? openLabel(candidates) : strategyLabel(join, strategy, buildSide);
  const plan = adaptive.strategy ? `${first} → ${SHORT_NAMES[adaptive.strategy]}` : first;
  const sizes = [left, right].map(sizeLabel);
  return sizes.some(Boolean) ? `${plan} · ${sizes.map((size) => size ?? '?').join(' ⋈ ')}` : plan;
}

/** More than two candidates would say little at great length. */
const openLabel = (candidates: readonly Strategy[]): string =>
  candidates.length === 2 ? candidates.map((candidate) => SHORT_NAMES[candidate]).join(' or ') : 'strategy unknown';

function strategyLabel(join: JoinPrediction, strategy: Strategy, buildSide: Side | null): string {
  if (strategy !== 'broadcast-hash' || !buildSide) return SHORT_NAMES[strategy];
  const { name } = join[buildSide];
  return `${SHORT_NAMES[strategy]} ${name.length <= MAX_NAME_LENGTH ? name : buildSide}`;
}

function sizeLabel({ size: { bytes, likelyBytes } }: SidePrediction): string | undefined {
  if (likelyBytes !== undefined && !isExact(bytes)) return `~${formatBytes(likelyBytes)}`;
  if (!isBounded(bytes)) return undefined;
  const max = formatBytes(bytes.max);
  return formatBytes(bytes.min) === max ? max : `≤${max}`;
}
