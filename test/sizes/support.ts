import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { JOB, type ClusterAnswer } from '../spark/sizes/cluster';
import { analyzeText } from '../support/check';

/** Recorded from Spark by test/spark/sizes.spark.ts. */
export const RECORDED = ['3.5', '4.2'].map((version) => {
  const folder = path.join(__dirname, 'fixtures', version);
  const answer = (): ClusterAnswer => JSON.parse(readFileSync(path.join(folder, 'answer.json'), 'utf8'));
  return { version, folder, answer };
});

/** A line as the collecting cell prints it. */
export const printed = (record: object) =>
  `JOINSIGHT ${JSON.stringify({ version: 1, measuredAt: '2026-03-01', ...record })}\n`;

export const withStatistics = (statistics: string) => ({ files: { 'joinsight.stats.json': statistics } });

/** Asserts that the joins of job.py find their runs, and that those hold what Spark itself measured. */
export async function assertJobRuns(statistics: string, { written }: ClusterAnswer) {
  const { joins } = await analyzeText(JOB, withStatistics(statistics));
  const [hot, returned, paid, split] = joins.map(({ lastRun }) => lastRun!);
  for (const [name, run] of Object.entries({ hot, returned, split })) {
    assert.deepEqual([run?.left.shuffleBytes, run?.right.shuffleBytes], written[name], name);
  }
  assert.deepEqual([hot.strategy, hot.partitions, hot.left.rows, hot.right.rows], ['sort-merge', 20, 50_000, 1000]);
  assert.deepEqual([paid?.strategy, paid?.right.rows], ['broadcast-hash', 10]);
  // Six orders in ten are of one product. Where AQE only merges, it adds a neighbour of under 1 MB to that task.
  const share = ({ left }: typeof hot) => left.hotBytes! / left.shuffleBytes!;
  assert.ok(Math.abs(share(split) - 0.6) < 0.03);
  assert.ok(share(hot) >= 0.6 && hot.left.hotBytes! - split.left.hotBytes! < 2 ** 20);
  assert.deepEqual([hot.left.split, split.left.split], [undefined, true]);
  assert.deepEqual(
    [hot.right.hotBytes, split.right.hotBytes, returned.left.hotBytes],
    [undefined, undefined, undefined],
  );
  assert.deepEqual(
    joins.map(({ adaptive }) => adaptive.skew?.side),
    ['left', undefined, undefined, 'left'],
  );
}
