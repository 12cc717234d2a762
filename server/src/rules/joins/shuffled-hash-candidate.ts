import { otherSide, SIDES } from '../../plan/plan';
import { canBuildShuffledHash } from '../../planner/physical/selection';
import { formatBytes, MB } from '../../support/bytes';
import type { Rule } from '../rule';
import { broadcastCase, DEFAULT_BROADCAST_LIMITS } from './broadcast-case';

/** A hash table takes several times the compressed bytes that it is built from. */
const HEAP_PER_SHUFFLED_BYTE = 8;

export const shuffledHashCandidate: Rule<'minRatio' | 'maxPartitionSize'> = {
  name: 'shuffled-hash-candidate',
  group: 'joins',
  thresholds: {
    minRatio: { default: 3, unit: 'ratio', meaning: 'How many times larger the other side must be.' },
    maxPartitionSize: {
      default: 128 * MB,
      unit: 'bytes',
      meaning: 'The largest partition to hash when memory is unknown.',
    },
  },
  page: {
    finds:
      'A sort-merge join with a side that is too big to broadcast but small enough to hash one partition at a time.',
    why:
      'A shuffled hash join moves the same data as a sort-merge join but sorts neither side. Its hash table cannot ' +
      'spill, so it suits only a side whose partitions are small and even.',
    before: `orders = spark.table("orders")  # joinsight: size=20GB
customers = spark.table("customers")  # joinsight: size=2GB
orders.join(customers, "customer_id").write.saveAsTable("report")
`,
    after: `orders = spark.table("orders")  # joinsight: size=20GB
customers = spark.table("customers")  # joinsight: size=2GB
orders.join(customers.hint("shuffle_hash"), "customer_id").write.saveAsTable("report")
`,
    turnOff: 'When robustness matters more than the sort: a sort-merge join survives growth and skew by spilling.',
  },
  *check({ prediction, cluster }, { minRatio, maxPartitionSize }) {
    const { executorMemory, coresPerExecutor } = cluster;
    const fits =
      executorMemory && coresPerExecutor
        ? executorMemory / coresPerExecutor / HEAP_PER_SHUFFLED_BYTE
        : maxPartitionSize;
    for (const join of prediction.joins) {
      if (
        join.strategy !== 'sort-merge' ||
        join.left.hint ||
        join.right.hint ||
        join.adaptive.skew ||
        join.adaptive.strategy
      )
        continue;
      if (join.reordered || broadcastCase(join, cluster, DEFAULT_BROADCAST_LIMITS)) continue;
      for (const side of SIDES) {
        const { name, location, size, shuffle } = join[side];
        const [own, other] = [size.likelyBytes, join[otherSide(side)].size.likelyBytes];
        if (
          own === undefined ||
          other === undefined ||
          own <= DEFAULT_BROADCAST_LIMITS.maxSize ||
          other < minRatio * own
        )
          continue;
        const partition = (shuffle?.likelyBytes ?? Infinity) / (shuffle?.partitions ?? 0);
        if (partition > fits || !canBuildShuffledHash({ type: join.plannedType, settings: join.step.settings }, side))
          continue;
        yield {
          location,
          severity: 'hint',
          message:
            `${name} is too big to broadcast, but at about ${formatBytes(partition)} a partition ` +
            `it can be hashed, which saves sorting both sides.`,
          // Unsafe, because a hot key that we do not know of would run an executor out of memory.
          fixes: [
            {
              title: `Hint a shuffled hash join on ${name}`,
              safe: false,
              intents: [{ site: join.site, change: { kind: 'hint-side', side, strategy: 'shuffle_hash' } }],
            },
          ],
        };
      }
    }
  },
};
