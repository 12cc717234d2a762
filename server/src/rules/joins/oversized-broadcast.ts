import type { Cluster } from '../../conf/target';
import type { JoinPrediction, SidePrediction } from '../../planner/prediction';
import { formatRange } from '../../planner/wording';
import { formatBytes, GB } from '../../support/bytes';
import type { FixIntent, Rule } from '../rule';
import { removeHintFix } from './ignored-hint';
import { describeBytes, shownBytes } from './sizes';

const MAX_RESULT_SIZE = 'spark.driver.maxResultSize';
const HARD_LIMIT = 8 * GB;
/** Spark gives execution and storage this share of a heap, and a broadcast has to fit in it. */
const USABLE_HEAP = 0.6;

export const oversizedBroadcast: Rule<'maxSize'> = {
  name: 'oversized-broadcast',
  group: 'joins',
  thresholds: { maxSize: { default: GB, unit: 'bytes', meaning: 'A larger broadcast is reported on any cluster.' } },
  page: {
    finds: 'A join that broadcasts a side too large for the driver or the executors.',
    why:
      'A broadcast is collected on the driver, built into a table there and copied to every executor. It has to fit ' +
      'in `spark.driver.maxResultSize` and in each heap, it cannot spill, and Spark refuses one of 8 GB or more.',
    before: `orders = spark.table("orders")  # joinsight: size=10GB
customers = spark.table("customers")  # joinsight: size=3GB
orders.join(customers.hint("broadcast"), "customer_id").write.saveAsTable("report")
`,
    after: `orders = spark.table("orders")  # joinsight: size=10GB
customers = spark.table("customers")  # joinsight: size=3GB
orders.join(customers, "customer_id").write.saveAsTable("report")
`,
    turnOff: 'When the cluster is sized for it. Raising the `maxSize` threshold keeps the other limits checked.',
  },
  *check({ prediction, cluster }, { maxSize }) {
    for (const join of prediction.joins) {
      // not-in-subquery speaks for the broadcast that NOT IN forces.
      const side = join.buildSide && join[join.buildSide];
      if (!side || !join.strategy.startsWith('broadcast') || join.writtenCondition === 'not-in') continue;
      const hint = side.hint?.strategy === 'broadcast' ? side.hint.hint : undefined;
      const limit = brokenLimit(shownBytes(side.size), join, cluster, maxSize);
      if (!limit) continue;
      const cause = hint
        ? 'This hint broadcasts'
        : side.underThreshold
          ? `Spark estimates ${formatRange(side.size.estimate)} and so broadcasts`
          : 'Spark has to broadcast';
      yield {
        location: hint?.site.location ?? side.location,
        severity: 'warning',
        message: `${cause} ${side.name}, which is ${describeBytes(side.size)}: ${limit}.`,
        fixes: fixesFor(join, side),
      };
    }
  },
};

function brokenLimit(bytes: number, { step }: JoinPrediction, cluster: Cluster, maxSize: number): string | undefined {
  const resultLimit = step.settings.get(MAX_RESULT_SIZE).assignment && step.settings.amount(MAX_RESULT_SIZE)?.max;
  if (bytes >= HARD_LIMIT) return `Spark refuses a broadcast of ${formatBytes(HARD_LIMIT)} or more`;
  if (resultLimit && bytes > resultLimit)
    return `that is over the ${formatBytes(resultLimit)} that ${MAX_RESULT_SIZE} lets the driver collect`;
  for (const [holder, memory] of [
    ['the driver', cluster.driverMemory],
    ['an executor', cluster.executorMemory],
  ] as const) {
    if (memory !== undefined && bytes > USABLE_HEAP * memory)
      return `that will not fit in the ${formatBytes(memory)} of ${holder}`;
  }
  return bytes > maxSize
    ? 'the driver must collect it all and every executor must hold it, and neither can spill'
    : undefined;
}

function fixesFor({ condition }: JoinPrediction, { hint, underThreshold }: SidePrediction): FixIntent[] {
  if (hint?.strategy !== 'broadcast' || condition !== 'equi') return [];
  const shuffledHash: FixIntent = {
    title: 'Use a shuffled hash hint',
    // Each partition's table still has to fit in memory, which depends on skew that we may not know.
    safe: false,
    intents: [{ site: hint.hint.site, change: { kind: 'rename-hint', name: 'shuffle_hash' } }],
  };
  return [{ ...removeHintFix(hint.hint), safe: underThreshold === false }, shuffledHash];
}
