import { SIDES } from '../../plan/plan';
import type { JoinPrediction, SidePrediction } from '../../planner/prediction';
import { strategyName } from '../../planner/wording';
import type { RunSide } from '../../sizes/runs';
import { counted, formatBytes } from '../../support/bytes';
import { markdownCode } from '../../support/markdown';
import { labelled } from '../hover/costs';

const DAY_MS = 24 * 60 * 60 * 1000;

function ageOf(measuredAt: string): string {
  const days = Math.floor(Date.now() / DAY_MS) - Date.parse(measuredAt.slice(0, 10)) / DAY_MS;
  if (!(days > 0)) return days <= 0 ? 'today' : 'on an unknown day';
  return days < 60 ? `${counted(days, 'day')} ago` : `${Math.floor(days / 30.4)} months ago`;
}

/** ` (measured 3 days ago)` for the oldest evidence behind a side's size, or nothing if none has a date. */
export function ageClause({ size, sources }: SidePrediction, { lastRun }: JoinPrediction): string {
  const [oldest] = sources.flatMap(({ facts }) => facts?.measuredAt ?? []).sort();
  const measuredAt = size.basis === 'event-log' ? (lastRun?.measuredAt ?? oldest) : oldest;
  return measuredAt === undefined || size.basis === 'annotation' ? '' : ` (measured ${ageOf(measuredAt)})`;
}

/** What an event log says of a join, in Markdown. */
export function lastRunLine(join: JoinPrediction): string | undefined {
  const { lastRun } = join;
  if (!lastRun) return undefined;
  return labelled(`Last run, ${ageOf(lastRun.measuredAt)}`, [
    strategyName(lastRun.strategy),
    ...SIDES.map((side) => sideClause(join[side].name, lastRun[side])),
    lastRun.spillBytes ? `${formatBytes(lastRun.spillBytes)} spilled` : undefined,
  ]);
}

function sideClause(name: string, { rows, dataBytes, shuffleBytes, hotBytes, split }: RunSide): string | undefined {
  const bytes = shuffleBytes ?? dataBytes;
  if (bytes === undefined) return undefined;
  const moved = `${shuffleBytes === undefined ? 'broadcast' : 'shuffled'} ${formatBytes(bytes)}`;
  const count = rows === undefined ? '' : ` (${counted(rows, 'row')})`;
  const skew = hotBytes
    ? `, about ${formatBytes(hotBytes)} of it in one partition${split ? ' that AQE split' : ''}`
    : '';
  return `${markdownCode(name)} ${moved}${count}${skew}`;
}
