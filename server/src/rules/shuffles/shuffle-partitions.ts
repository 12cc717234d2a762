import { bandOf, coresOf, PARTITION_AIM, partitionsFor } from '../../planner/partition-count';
import type { QueryPrediction, Shuffle } from '../../planner/prediction';
import { SHUFFLED_PER_DISK_BYTE } from '../../planner/size/shuffled';
import { formatBytes, formatCount, GB, MB } from '../../support/bytes';
import { groupBy } from '../../support/groups';
import { unavoidableShuffles } from '../joins/broadcast-case';
import type { Report, Rule, RuleContext } from '../rule';
import { editableAssignment, settingIntent, whereSet } from '../setting-intent';

type Limit = 'aim' | 'maxPartitionSize' | 'largeShuffle' | 'excessRatio';
type Limits = Readonly<Record<Limit, number>>;

/** A query's largest shuffle among those whose partition count comes from a setting. */
interface Load {
  readonly shuffle: Shuffle;
  readonly setting: NonNullable<Shuffle['partitionsFrom']>;
  readonly partitions: number;
  /** The best figure for its bytes, or 0 if there is none. */
  readonly bytes: number;
  /** What none of the query's shuffles can exceed. */
  readonly ceiling: number;
}

export const shufflePartitions: Rule<Limit> = {
  name: 'shuffle-partitions',
  group: 'shuffles',
  thresholds: {
    aim: { default: PARTITION_AIM, unit: 'bytes', meaning: 'The partition size that the fix aims at.' },
    maxPartitionSize: { default: 256 * MB, unit: 'bytes', meaning: 'Larger partitions are reported.' },
    largeShuffle: {
      default: GB,
      unit: 'bytes',
      meaning: 'From this volume, a count that leaves cores idle is reported.',
    },
    excessRatio: { default: 5, unit: 'ratio', meaning: 'With coalescing off, how far above its band a count may be.' },
  },
  page: {
    finds: 'A shuffle partition count that does not suit the volume of a query’s largest shuffle.',
    why:
      'Each partition is one task. Oversized ones spill to disk or run out of memory, and AQE only merges partitions: ' +
      'it does not add any. Too few leave cores idle. With coalescing off, far too many cost more in scheduling than ' +
      'they do work. The fix aims at 128 MB a partition, raises that to the usual floor for the volume (8 under ' +
      '100 MB, 20 to 1 GB, 100 to 10 GB, 500 to 100 GB, then 2,000) and rounds up to a multiple of the cores, if known.',
    before: `orders = spark.table("orders")  # joinsight: size=200GB
payments = spark.table("payments")  # joinsight: size=80GB
orders.join(payments, "order_id").write.saveAsTable("settled")
`,
    after: `orders = spark.table("orders")  # joinsight: size=200GB
payments = spark.table("payments")  # joinsight: size=80GB
spark.conf.set("spark.sql.shuffle.partitions", "2400")
orders.join(payments, "order_id").write.saveAsTable("settled")
`,
    turnOff: 'When the count is tuned outside the code, in a place that `conf` in joinsight.json does not mirror.',
  },
  *check(context, limits) {
    const loads = context.prediction.queries
      .flatMap((query) => loadOf(query, context) ?? [])
      .sort((a, b) => b.bytes - a.bytes);
    for (const peers of groupBy(loads, ({ setting }) => setting.assignment).values()) {
      const ceiling = peers.reduce((most, peer) => Math.max(most, peer.ceiling), 0);
      for (const load of peers) {
        // One setting has to serve the largest query that it governs.
        const served = editableAssignment(load.setting, context) ? peers[0] : load;
        const report = tooFew(load, served.bytes, context, limits) ?? tooMany(load, ceiling, context, limits);
        if (report) yield report;
      }
    }
  },
};

function loadOf(query: QueryPrediction, { cluster }: RuleContext): Load | undefined {
  const { shuffles, joins, step } = query;
  // A streaming query's count is fixed by its checkpoint.
  if (
    (step.action.kind === 'write' && step.action.method === 'stream') ||
    joins.some((join) => join.left.streaming || join.right.streaming)
  )
    return undefined;
  const counted = unavoidableShuffles(query, cluster).filter((shuffle) => shuffle.partitionsFrom);
  const [shuffle] = counted.toSorted((a, b) => (b.likelyBytes ?? 0) - (a.likelyBytes ?? 0));
  if (!shuffle?.partitionsFrom || shuffle.partitions === undefined) return undefined;
  const ceiling = Math.max(
    ...shuffles.map(({ likelyBytes, input }) => likelyBytes ?? input.bytes.max * SHUFFLED_PER_DISK_BYTE),
  );
  return {
    shuffle,
    setting: shuffle.partitionsFrom,
    partitions: shuffle.partitions,
    bytes: shuffle.likelyBytes ?? 0,
    ceiling,
  };
}

function reportOn({ shuffle, setting }: Load, count: number, problem: string, context: RuleContext): Report {
  const intent = settingIntent(shuffle.step, setting.key, String(count), context);
  return {
    location: shuffle.site.location,
    severity: 'warning',
    message: problem,
    fixes: [{ title: `Set shuffle partitions to ${count}`, safe: true, intents: [intent] }],
    related: whereSet(setting),
  };
}

function tooFew(load: Load, servedBytes: number, context: RuleContext, limits: Limits): Report | undefined {
  const { bytes, partitions } = load;
  const cores = coresOf(context.cluster) ?? 0;
  const isOversized = bytes / partitions > limits.maxPartitionSize;
  if (!isOversized && (partitions >= cores || bytes < limits.largeShuffle)) return undefined;
  const count = Math.max(partitionsFor(servedBytes, context.cluster, limits.aim), cores);
  const working = `${SHUFFLED_PER_DISK_BYTE} × ${formatBytes(bytes / SHUFFLED_PER_DISK_BYTE)} on disk`;
  const volume = `about ${formatBytes(bytes)} (${load.shuffle.isMeasured ? 'as in the last run' : working})`;
  const harm = isOversized
    ? `${formatBytes(bytes / partitions)} each, which is likely to spill`
    : `which leaves ${formatCount(cores - partitions)} of ${formatCount(cores)} cores idle`;
  const remedy = `${formatCount(count)} would give ${formatBytes(bytes / count)} each; AQE merges partitions but never adds any.`;
  return reportOn(
    load,
    count,
    `This shuffles ${volume} into ${formatCount(partitions)} partitions, ${harm}. ${remedy}`,
    context,
  );
}

function tooMany(load: Load, ceiling: number, context: RuleContext, limits: Limits): Report | undefined {
  const { shuffle, partitions, setting } = load;
  if (shuffle.coalesces || !Number.isFinite(ceiling)) return undefined;
  const count = partitionsFor(ceiling, context.cluster, limits.aim);
  if (partitions <= limits.excessRatio * Math.max(bandOf(ceiling).max, count)) return undefined;
  const problem =
    `This shuffles at most ${formatBytes(load.ceiling)} into ${formatCount(partitions)} partitions, and with ` +
    `coalescing off each runs as its own tiny task. ${formatCount(count)} would do.`;
  return { ...reportOn(load, count, problem, context), severity: setting.assignment ? 'warning' : 'information' };
}
