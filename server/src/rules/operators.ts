import type { Operator, QueryPrediction, Size } from '../planner/prediction';
import { formatBytes } from '../support/bytes';

/** An operator of one query's plan, and the way up from it. */
export interface PlacedOperator {
  readonly operator: Operator;
  readonly parent?: PlacedOperator;
  readonly query: QueryPrediction;
}

export function operatorsOf(query: QueryPrediction): PlacedOperator[] {
  const placed: PlacedOperator[] = [{ operator: query.root, query }];
  for (const parent of placed) for (const operator of parent.operator.inputs) placed.push({ operator, parent, query });
  return placed;
}

/** Whether it treats each row alone, at little cost and alike in any partition. */
export const isPlain = ({ work }: Operator): boolean =>
  (work?.kind === 'project' || work?.kind === 'filter') && work.isPlain;

/** The best figure for a real size, or 0 if there is no evidence of any. */
export const knownBytes = ({ bytes, likelyBytes }: Size): number => Math.max(bytes.min, likelyBytes ?? 0);

/** The figure of `knownBytes`, with how sure it is. */
export function describeSize(size: Size): string {
  const { min, max } = size.bytes;
  const qualifier = min === max ? '' : knownBytes(size) > min || size.likelyBytes === min ? 'about ' : 'at least ';
  return qualifier + formatBytes(knownBytes(size));
}

/** A size that is only likely rests on each row of a join finding its match, so it needs this margin to be a warning. */
const MARGIN = 10;

export const severityAt = (size: Size, limit: number): 'warning' | 'information' =>
  size.bytes.min >= limit || knownBytes(size) >= MARGIN * limit ? 'warning' : 'information';
