import type { Cluster } from '../../conf/target';
import { coresOf } from '../../planner/partition-count';
import type { Operator, Prediction, QueryStep, Shuffle } from '../../planner/prediction';
import { formatCount, GB } from '../../support/bytes';
import { exactly, plus, times } from '../../support/range';
import type { Volume } from '../wording';

/** From here on a shuffle is likely to be what a job spends its time on. */
const LARGE_SHUFFLE = 10 * GB;

export const totalOf = (volumes: readonly Volume[]): Volume =>
  volumes.reduce(
    (a, b) => ({
      bytes: plus(a.bytes, b.bytes),
      likelyBytes:
        a.likelyBytes === undefined || b.likelyBytes === undefined ? undefined : a.likelyBytes + b.likelyBytes,
    }),
    { bytes: exactly(0), likelyBytes: 0 },
  );

export const scaled = ({ bytes, likelyBytes }: Volume, factor: number): Volume => ({
  bytes: times(bytes, exactly(factor)),
  likelyBytes: likelyBytes === undefined ? undefined : likelyBytes * factor,
});

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Names the least of partitions, cores and distinct keys, which caps the tasks that work at once. */
export function parallelismText({ partitions, keys }: Shuffle, cluster: Cluster): string | undefined {
  const distinctKeys = keys.length > 0 ? keys.reduce((product, { distinct }) => product * (distinct ?? NaN), 1) : NaN;
  const [tightest, ...others] = [
    { count: partitions ?? NaN, noun: 'partition' },
    { count: coresOf(cluster) ?? NaN, noun: 'core' },
    { count: distinctKeys, noun: 'distinct key' },
  ]
    .filter(({ count }) => !Number.isNaN(count))
    .sort((a, b) => a.count - b.count)
    .map(({ count, noun }) => counted(count, noun));
  return tightest && `limited by ${tightest}${others.length > 0 ? ` (${others.join(', ')})` : ''}`;
}

/** Each exchange and each broadcast ends a stage, and the result is one more. */
export function stagesText(step: QueryStep, { queries }: Prediction): string | undefined {
  const root = queries.find((query) => query.step === step)?.root;
  if (!root) return undefined;
  const operators = new Set<Operator>([root]);
  for (const operator of operators) for (const input of operator.inputs) operators.add(input);
  const boundaries = [...operators].filter(({ kind }) => kind === 'exchange' || kind === 'broadcast');
  return `the query runs in ${counted(boundaries.length + 1, 'stage')}`;
}

export function sparkUiLine({ bytes, likelyBytes = bytes.max }: Volume): string | undefined {
  if (!Number.isFinite(likelyBytes) || likelyBytes <= LARGE_SHUFFLE) return undefined;
  return '**Spark UI:** check Shuffle Read and Write, Spill (Disk), and the longest task against the median.';
}

/** A labelled line of the clauses that are known, or nothing. */
export function labelled(label: string, clauses: readonly (string | undefined | false)[]): string | undefined {
  const text = clauses.filter(Boolean).join('; ');
  return text === '' ? undefined : `**${label}:** ${text}.`;
}
