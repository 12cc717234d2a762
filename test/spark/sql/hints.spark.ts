import assert from 'node:assert/strict';
import path from 'node:path';
import { operandsOf, type Expression } from '../../../server/src/plan/expression';
import { strategyOfHint } from '../../../server/src/plan/hint';
import type { Plan, Side } from '../../../server/src/plan/plan';
import type { Site } from '../../../server/src/plan/site';
import { changed, lower, nodesIn } from '../../languages/sql/support';
import { askSpark, SPARK_RELEASES } from '../support/spark';

/** Each has one hint, so that Spark's hint nodes are the relations that it matched. */
const HINTED = [
  ['BROADCAST(B)', 'a JOIN b USING (k)'],
  ['MERGE(b)', 'a JOIN b x USING (k)'],
  ['SHUFFLE_HASH(a)', 'default.a JOIN d.a USING (k)'],
  ['BROADCAST(d.a)', 'a JOIN d.a USING (k)'],
  ['MAPJOIN(`d`.`a`)', 'b JOIN d.a USING (k)'],
  ['BROADCAST(default.a)', 'a JOIN b USING (k)'],
  ['BROADCAST(b)', 'a JOIN (SELECT * FROM b) USING (k)'],
  ['BROADCAST(b)', 'a JOIN (b JOIN c USING (k)) USING (k)'],
  ['BROADCAST(b)', 'a JOIN (b JOIN c USING (k)) x USING (k)'],
  ['BROADCAST(b)', 'a JOIN v USING (k)'],
  ['BROADCAST(v)', 'a JOIN v USING (k)'],
  ['BROADCAST(b)', 'a JOIN b TABLESAMPLE (5 PERCENT) USING (k)'],
  ['BROADCAST(b)', 'a WHERE k IN (SELECT k FROM b)'],
  ['BROADCAST(x)', 'a, LATERAL (SELECT * FROM b WHERE b.k = a.k) x'],
  ['BROADCAST(x)', 'a JOIN range(3) x ON k = id'],
  ['BROADCAST(x)', 'a JOIN VALUES (1) x(k) USING (k)'],
  ['BROADCAST(b)', 'a JOIN b ON a.k = b.k LATERAL VIEW explode(array(1)) e AS n'],
  ['BROADCAST', 'a JOIN b USING (k)'],
].map(([hint, from]) => `SELECT /*+ ${hint} */ * FROM ${from}`);

/** Each has one join, which Spark shuffles until the side is hinted. */
const UNHINTED: [Side, string][] = [
  ['right', 'SELECT * FROM a JOIN b USING (k)'],
  ['left', 'select distinct * from a `x y`, b where `x y`.k = b.k'],
  ['right', 'SELECT * FROM default.a JOIN d.a USING (k)'],
  ['right', 'SELECT /*+ MERGE(b) */ * FROM a JOIN b USING (k)'],
  ['left', 'SELECT /*+ COALESCE(1) */ * FROM v JOIN a USING (k)'],
  ['right', 'WITH w AS (SELECT * FROM b) SELECT * FROM a JOIN w USING (k)'],
  ['right', 'FROM a JOIN (SELECT k FROM b GROUP BY k) g USING (k) SELECT k'],
  ['right', 'SELECT * FROM a WHERE k IN (SELECT k FROM b)'],
  ['right', 'SELECT * FROM a WHERE NOT EXISTS (SELECT 1 FROM b x WHERE x.k = a.k)'],
  ['right', 'SELECT * FROM a WHERE k IN (SELECT k FROM (TABLE b UNION ALL TABLE c))'],
  ['right', 'SELECT k, (SELECT max(k) FROM b WHERE b.k = a.k) FROM a'],
];

/** Why no hint is offered for these. */
const SET_OPERATIONS = ['INTERSECT', 'EXCEPT'].map(
  (operator) => `TABLE a ${operator} SELECT /*+ BROADCAST(b) */ k FROM b`,
);

const subquerySites = (expression: Expression): Site[] =>
  expression.kind === 'subquery' ? [expression.site] : operandsOf(expression).flatMap(subquerySites);

function joinSites(node: Plan): Site[] {
  if (node.kind === 'join') return [node.site];
  return (node.kind === 'filter' ? [node.condition] : node.kind === 'project' ? node.items : []).flatMap(subquerySites);
}

for (const release of SPARK_RELEASES) {
  describe(`SQL hints on Spark ${release}`, () => {
    const answers = new Map<string, { hints: string[]; broadcasts: string[] }>();
    const fixed = new Map<string, string>();

    before(async () => {
      for (const [side, sql] of UNHINTED) {
        const [site] = nodesIn(await lower(sql)).flatMap(joinSites);
        fixed.set(sql, changed(site, { kind: 'hint-side', side, strategy: 'broadcast' }) ?? sql);
      }
      const queries = [...HINTED, ...SET_OPERATIONS, ...fixed.keys(), ...fixed.values()];
      const described = askSpark<{ hints: string[]; broadcasts: string[] }[]>(
        release,
        path.join(__dirname, 'hints.py'),
        queries,
      );
      queries.forEach((query, index) => answers.set(query, described[index]));
    });

    for (const sql of HINTED) {
      it(`attaches the hint of ${sql}`, async () => {
        const hints = nodesIn(await lower(sql)).flatMap((node) =>
          node.kind === 'hint' ? [strategyOfHint(node.hint.name)] : [],
        );
        assert.deepEqual(hints, answers.get(sql)!.hints);
      });
    }

    for (const sql of SET_OPERATIONS) {
      it(`drops the hint of ${sql}`, () => assert.deepEqual(answers.get(sql)!.broadcasts, []));
    }

    for (const [side, sql] of UNHINTED) {
      it(`broadcasts the ${side} of ${sql} once it is hinted`, () => {
        const builds = [sql, fixed.get(sql)!].map((query) =>
          answers.get(query)!.broadcasts.map((built) => built.toLowerCase()),
        );
        assert.deepEqual(builds, [[], [side]]);
      });
    }
  });
}
