import { partitionsFor } from '../../planner/partition-count';
import type { QueryPrediction } from '../../planner/prediction';
import { overlaps, type Location } from '../../text/location';
import type { Analysis } from '../analysis';
import type { Action } from './action';
import { linesOf, refactoring } from './refactoring';

/** Sets the shuffle partition count just before the query whose action, join or shuffle is on a selected line. */
export function partitionRefactorings({ document, environment, prediction }: Analysis, selection: Location): Action[] {
  const lines = linesOf(selection);
  const isSelected = ({ step, shuffles }: QueryPrediction): boolean =>
    step.action.kind !== 'none' && [step, ...shuffles].some(({ site }) => overlaps(site.location, lines));
  const [largest] = (prediction.queries.find(isSelected)?.shuffles ?? [])
    .filter(({ partitionsFrom }) => partitionsFrom)
    .sort((a, b) => (b.likelyBytes ?? 0) - (a.likelyBytes ?? 0));
  if (!largest?.partitionsFrom) return [];
  const { likelyBytes, partitions, partitionsFrom, step } = largest;

  const offer = (title: string, count: number): Action[] => {
    const change = { kind: 'set-before', key: partitionsFrom.key, value: String(count) } as const;
    return refactoring(title, [[{ site: step.site, change }]], document);
  };
  if (likelyBytes === undefined) {
    // With no volume to go by, the count in force is written out for the user to change.
    return partitions === undefined ? [] : offer('Set shuffle partitions for this query', partitions);
  }
  const count = partitionsFor(likelyBytes, environment.cluster);
  return count === partitions ? [] : offer(`Set shuffle partitions to ${count} for this query`, count);
}
