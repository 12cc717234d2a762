import type { SidePrediction, Size } from '../../planner/prediction';
import { formatBytes, formatCount } from '../../support/bytes';
import { isExact } from '../../support/range';

/** How large the evidence shows a relation to be; 0 when it may be of any size. */
export const shownBytes = ({ likelyBytes, bytes }: Size): number => likelyBytes ?? bytes.min;

/** `40 GB`, or `about 40 GB` or `at least 40 GB` when the figure is derived. */
export function describeBytes(size: Size): string {
  const qualifier = isExact(size.bytes) ? '' : size.likelyBytes === undefined ? 'at least ' : 'about ';
  return qualifier + formatBytes(shownBytes(size));
}

/** "orders (1,000 rows) with items (40 GB)", in rows where they are known. */
export function describePair(left: SidePrediction, right: SidePrediction): string {
  const describe = ({ name, size }: SidePrediction): string =>
    `${name} (${isExact(size.rows) ? `${formatCount(size.rows.max)} rows` : describeBytes(size)})`;
  return `${describe(left)} with ${describe(right)}`;
}

export const isShown = ({ size }: SidePrediction): boolean => shownBytes(size) > 0 || size.rows.min > 1;
