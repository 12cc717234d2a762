import { call as apply, literal, UNKNOWN_EXPRESSION, type Expression } from '../../plan/expression';
import type { Aggregate } from '../../plan/plan';
import type { Call } from '../script/call';
import { pairsOf } from '../script/collections';
import { stringOf, type Value } from '../script/values';
import { objectWith } from './api';
import { columnsOf, namedColumn } from './column';
import type { Frame } from './frame';

type Grouping = Pick<Aggregate, 'site' | 'groupingSets'> & { readonly keys: readonly Expression[] };

function summarize(frame: Frame, grouping: Grouping, results: readonly Expression[], call: Call): Frame {
  return frame.derive(
    { kind: 'aggregate', child: frame.plan, ...grouping, items: [...grouping.keys, ...results] },
    call,
  );
}

/** An aggregate under the name that Spark gives it, such as `sum(amount)`. */
function shorthand(name: string | undefined, operand: Value): Expression {
  const [column, sqlName] = [stringOf(operand), name === 'mean' ? 'avg' : name?.toLowerCase()];
  if (sqlName === undefined || column === undefined) return UNKNOWN_EXPRESSION;
  const child = apply(sqlName, column === '*' ? literal(1) : namedColumn(operand));
  return { kind: 'alias', child, names: [`${sqlName}(${column === '*' ? 1 : column})`] };
}

/** `agg`, with columns or with a dictionary from column to function. */
export function aggregate(frame: Frame, grouping: Grouping, call: Call): Frame {
  const first = call.value(0);
  const results =
    first?.kind === 'dict' && first.content.value.complete
      ? pairsOf(first.content.value).map(([operand, name]) => shorthand(stringOf(name), operand))
      : columnsOf(frame.spark, call.spread());
  return summarize(frame, grouping, results, call);
}

export function grouped(frame: Frame, grouper: Call, method: string): Value {
  const { spark } = frame;
  const keys = columnsOf(spark, grouper.spread());
  const groupingSets = method === 'rollup' ? keys.length + 1 : method === 'cube' ? 2 ** keys.length : undefined;
  const grouping = { keys, groupingSets, site: spark.site(grouper) };
  const numeric = (name: string) => (call: Call) => {
    const { items, complete } = call.spread();
    const results = complete && items.length > 0 ? items.map((item) => shorthand(name, item)) : [UNKNOWN_EXPRESSION];
    return summarize(frame, grouping, results, call);
  };
  const count: Expression = { kind: 'alias', child: apply('count', literal(1)), names: ['count'] };
  const pivoted = objectWith({}, (call) => summarize(frame, grouping, [UNKNOWN_EXPRESSION], call));
  return objectWith(
    {
      agg: (call) => aggregate(frame, grouping, call),
      count: (call) => summarize(frame, grouping, [count], call),
      'avg mean': numeric('avg'),
      sum: numeric('sum'),
      min: numeric('min'),
      max: numeric('max'),
      pivot: () => pivoted,
      cogroup: () => objectWith({}, (call) => frame.obscured('cogroup', call)),
    },
    // `applyInPandas` and its kin shuffle whole rows by the keys, and may return anything.
    (call) => {
      const shuffled = { kind: 'repartition', child: frame.plan, method: 'hash', keys, site: grouping.site } as const;
      return frame.derive({ kind: 'unknown-operator', child: shuffled, name: 'applyInPandas' }, call);
    },
  );
}
