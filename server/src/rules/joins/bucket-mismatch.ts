import { SIDES } from '../../plan/plan';
import type { JoinPrediction, SidePrediction } from '../../planner/prediction';
import type { Rule } from '../rule';

const bucketed = (bytes: string, count: number): object => ({ bytes, buckets: { count, columns: ['order_id'] } });

export const bucketMismatch: Rule = {
  name: 'bucket-mismatch',
  group: 'joins',
  page: {
    finds: 'A join of two bucketed tables that still shuffles, because their bucket counts or columns do not match it.',
    why:
      'Bucketing spares a side its shuffle only if the bucket columns are exactly the join keys. When the counts ' +
      'differ, the table with fewer buckets is shuffled, unless the larger count is a small multiple of the other ' +
      'and `spark.sql.bucketing.coalesceBucketsInJoin.enabled` is on.',
    statistics: { version: 1, sources: { orders: bucketed('20GB', 128), payments: bucketed('10GB', 64) } },
    before: `spark.table("orders").join(spark.table("payments"), "order_id").write.saveAsTable("settled")
`,
    after: `spark.conf.set("spark.sql.bucketing.coalesceBucketsInJoin.enabled", "true")
spark.table("orders").join(spark.table("payments"), "order_id").write.saveAsTable("settled")
`,
    turnOff: 'When the tables are bucketed for other joins and cannot be rewritten.',
  },
  *check({ prediction }) {
    for (const join of prediction.joins) {
      const shuffled = SIDES.filter((side) => join[side].shuffle).map((side) => join[side].name);
      const cause = shuffled.length > 0 ? causeOf(join) : undefined;
      const message = `Both sides are bucketed, but ${cause}, so Spark still shuffles ${shuffled.join(' and ')}.`;
      if (cause) yield { location: join.site.location, severity: 'warning', message };
    }
  },
};

const keyNames = ({ keys }: SidePrediction): string[] => keys.map(({ text }) => text);

function causeOf({ left, right }: JoinPrediction): string | undefined {
  if (!left.buckets || !right.buckets) return undefined;
  const sides = [left, right].map((side) => ({ side, keys: keyNames(side), on: side.buckets?.columns ?? [] }));
  // Tables bucketed on columns that this join does not use were never meant to serve it.
  if (!sides.some(({ keys, on }) => on.some((column) => keys.includes(column)))) return undefined;
  const odd = sides.find(({ keys, on }) => on.toSorted().join() !== keys.toSorted().join());
  if (odd) return `${odd.side.name} on ${odd.on.join(', ')} and not on the join keys (${odd.keys.join(', ')})`;
  if (left.buckets.count !== right.buckets.count)
    return `${left.name} into ${left.buckets.count} buckets and ${right.name} into ${right.buckets.count}`;
  const [first, second] = sides.map(({ keys, on }) => on.map((column) => keys.indexOf(column)).join());
  return first === second ? undefined : 'their bucket columns are in different orders';
}
