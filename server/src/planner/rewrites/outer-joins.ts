import type { JoinType, Side } from '../../plan/plan';
import { rejectsNulls } from '../logical/fold';
import { attributesFrom } from '../logical/properties';
import type { JoinRelation, Predicate } from '../logical/relation';

/** What each outer join becomes once the rows in which a side is all null are dropped. */
const NARROWED: Record<Side, Partial<Record<JoinType, JoinType>>> = {
  left: { right: 'inner', full: 'left' },
  right: { left: 'inner', full: 'right' },
};

/** Narrows an outer join when a predicate above it drops the rows that it would pad with nulls. */
export function narrowOuterJoin(join: JoinRelation, above: readonly Predicate[]): JoinRelation {
  let { type, narrowedBy } = join;
  for (const side of ['left', 'right'] as const) {
    const narrowed = NARROWED[side][type];
    const causes = narrowed ? above.filter(({ test }) => rejectsNulls(test, attributesFrom(join[side]))) : [];
    if (!narrowed || causes.length === 0) continue;
    type = narrowed;
    narrowedBy ??= causes.find(({ site }) => site)?.site;
  }
  return type === join.type ? join : { ...join, type, narrowedBy };
}
