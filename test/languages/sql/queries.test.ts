import assert from 'node:assert/strict';
import { textAt } from '../../../server/src/text/location';
import { joinsIn, lower, nodesIn, plans } from './support';

const ALL = 'project(*)';

const CASES: Record<string, [sql: string, plan: string][]> = {
  joins: [
    ['FROM a LEFT OUTER JOIN b ON a.k = b.k', 'join:left(a | b | =(a.k, b.k))'],
    ['from a left anti join b using (k, j)', 'join:anti(a | b | using k,j)'],
    ['FROM a SEMI JOIN b ON p', 'join:semi(a | b | p)'],
    ['FROM a NATURAL FULL JOIN b', 'join:full(a | b | natural)'],
    ['FROM a, b CROSS JOIN c', 'join:cross(comma:inner(a | b | none) | c | none)'],
    ['FROM a JOIN (b RIGHT JOIN c ON p) ON q', 'join:inner(a | join:right(b | c | p) | q)'],
    ['FROM ((SELECT * FROM a) x JOIN b)', `join:inner(a > ${ALL} > as x | b | none)`],
    ['FROM a, LATERAL (SELECT a.k)', 'lateral:inner(a | values(1) > project(a.k) | none)'],
    ['FROM a, LATERAL explode(a.xs) e(x)', 'a > generate(explode(a.xs) as e.x)'],
    ['FROM a ASOF JOIN b MATCH_CONDITION (a.t >= b.t) ON p', 'join:unknown(a | b | and(p, ?))'],
  ],
  relations: [
    ['FROM c.d.`t 1` AS x(p, q)', 'c.d.t 1 > rename(p,q) > as x'],
    ['FROM delta.`/data/t` VERSION AS OF 3 x', 'delta:/data/t > as x'],
    ['FROM t@v3', 't'],
    ["FROM IDENTIFIER(:catalog || '.d.t')", '${catalog}.d.t'],
    ['FROM STREAM(LIVE.t)', 'stream LIVE.t'],
    ["FROM STREAM read_files('/in', format => 'CSV')", 'stream csv:/in'],
    ['FROM t TABLESAMPLE (5 PERCENT)', 't > sample(0.05)'],
    ['FROM unnest(xs) WITH ORDINALITY AS u(x, i)', 'values(1) > generate(unnest(xs) as .x,i) > as u'],
    ['FROM t LATERAL VIEW explode(xs) AS x', 't > generate(explode(xs) as .x)'],
    ['FROM t TABLESAMPLE (10 ROWS)', 't > limit(10)'],
    ['FROM range(10, 0, -3)', 'range(4)'],
    ["FROM VALUES (1, 'a'), (2, 'b') v(k, s)", 'values(2) > rename(k,s) > as v'],
    ["FROM table_changes('t', 1)", 'opaque(table_changes)'],
    ['FROM t LATERAL VIEW OUTER explode(m) e AS k, v', 't > generate(explode_outer(m) as e.k,v)'],
    ["FROM t PIVOT (sum(v) FOR k IN ('a' AS a))", 't > aggregate(?; ?)'],
    ['FROM t UNPIVOT INCLUDE NULLS (v FOR k IN (a, b))', 't > unknown'],
  ],
  clauses: [
    [
      'SELECT DISTINCT k, sum(v) s FROM t WHERE p GROUP BY 1 HAVING s > 0 ORDER BY 2 DESC LIMIT 5',
      't > filter(p) > aggregate(k; k, sum(v) as s) > filter(>(s, 0)) > distinct > order(desc(s)) > limit(5)',
    ],
    ['SELECT k FROM t GROUP BY ALL', 't > aggregate(all; k)'],
    ['SELECT 1 FROM t HAVING p', 't > aggregate(; 1) > filter(p)'],
    ['SELECT a FROM t GROUP BY a, b WITH CUBE', 't > aggregate(a, b; a; 4 sets)'],
    ['SELECT a FROM t GROUP BY c, ROLLUP(a, b)', 't > aggregate(c, a, b; a; 3 sets)'],
    ['SELECT a FROM t GROUP BY GROUPING SETS ((a, b), (a), ())', 't > aggregate(a, b; a; 3 sets)'],
    [
      'SELECT a FROM t WINDOW w AS (PARTITION BY k) QUALIFY rank() OVER w = 1',
      't > project(a) > filter(=(rank() over(k; ), 1))',
    ],
    ['SELECT * FROM t CLUSTER BY k', `t > ${ALL} > hash(; k) > sort(k)`],
    ['SELECT * FROM t LIMIT ALL', `t > ${ALL}`],
    ['FROM t SELECT a WHERE p', 't > filter(p) > project(a)'],
    ['SELECT * FROM t WHERE (a, b) NOT IN (TABLE u)', `t > filter(not(in[a, b]{u})) > ${ALL}`],
    ['SELECT ((SELECT 1) + 1)', 'values(1) > project(+(scalar[]{values(1) > project(1)}, 1))'],
  ],
  'set operators': [
    ['TABLE a UNION TABLE b INTERSECT TABLE c', 'union(a | intersect(b | c)) > distinct'],
    ['((TABLE a) MINUS ALL (TABLE b)) UNION ALL TABLE c LIMIT 1', 'union-all(except-all(a | b) | c) > limit(1)'],
    ['SELECT * EXCEPT (SELECT 1)', `except(values(1) > ${ALL} | values(1) > project(1))`],
  ],
  CTEs: [
    ['WITH t (k) AS (TABLE t), u AS (TABLE T) TABLE u', 't > rename(k) > cte T > cte u'],
    ['WITH a AS (TABLE x) FROM (WITH a AS (TABLE a) TABLE a), a', 'comma:inner(x > cte a > cte a | x > cte a | none)'],
    ['WITH RECURSIVE r AS (TABLE a UNION ALL TABLE r) TABLE r', 'union-all(a | opaque(r) > cte r) > unknown > cte r'],
  ],
  pipes: [
    [
      'FROM t |> WHERE p |> EXTEND a + 1 AS b |> SET c = 2 |> DROP d |> AS x |> LEFT JOIN u USING (k) |> LIMIT 1',
      'join:left(t > filter(p) > project(*, +(a, 1) as b) > set(c = 2) > drop(d) > as x | u | using k) > limit(1)',
    ],
    [
      'TABLE t |> AGGREGATE sum(v) GROUP BY k AS j |> UNION ALL TABLE u',
      'union-all(t > aggregate(k; k as j, sum(v)) | u)',
    ],
    ['FROM a |> JOIN b |> SELECT /*+ BROADCAST(a) */ k', 'join:inner(a > hint BROADCAST | b | none) > project(k)'],
  ],
  holes: [
    ['FROM ${catalog}.{{ db }}.t_$env x', '${catalog}.${db}.t_${env} > as x'],
    ['SELECT ${columns} FROM t', 't > project(?)'],
    ['SELECT a ${more} FROM t', 't > project(a, ?)'],
    ['SELECT a, ${more} t.b FROM t', 't > project(a, t.b, ?)'],
    ['SELECT ${hint} a.k FROM a, b', 'comma:inner(a > unknown | b > unknown | none) > project(a.k, ?)'],
    ['FROM a JOIN b ON a.k = b.k ${more}', 'join:inner(a | b | and(=(a.k, b.k), ?)) > filter(?) > unknown'],
    ['SELECT k FROM t WHERE p ${more}', 't > filter(and(p, ?)) > project(k)'],
    ['FROM a JOIN b ON ${first} a.k = b.k', 'join:inner(a | b | and(=(a.k, b.k), ?))'],
    ['FROM a JOIN b ${on}', 'join:inner(a | b | ?) > filter(?) > unknown'],
    ['FROM a JOIN b USING (${keys})', 'join:inner(a | b | ?)'],
    ['FROM a JOIN ${table} ${alias} ON p', 'join:inner(a | ${table} > as ${alias} | p)'],
    ['FROM a ${how} JOIN b ON p', 'join:unknown(a | b | p) > filter(?) > unknown'],
    ['FROM a ${join} b ON p', 'join:unknown(a | b | p)'],
    ['SELECT * FROM a, b ${where}', `comma:inner(a | b | none) > filter(?) > ${ALL} > unknown`],
    ['{{ config(a={"b": 1}) }} {# it\'s\n; #} FROM {{ ref("t") }}', '${ref("t")}'],
    ['WITH c AS (${query}) TABLE c UNION ALL ${other}', 'union-all(opaque(${query}) > cte c | opaque(${other}))'],
    ['WITH c AS (${prefix} TABLE a), ${more} SELECT k FROM c', 'a > cte c > project(k)'],
    ['FROM (${query}) q', '${query} > as q'],
    ['CREATE TEMP VIEW v AS ${query}', 'opaque(${query})'],
    ['INSERT INTO t ${query}', 'opaque(${query})'],
    ['FROM VALUES ${rows}', 'values(Infinity)'],
    ['FROM t LIMIT ${n}', 't > limit(undefined)'],
  ],
};

describe('SQL queries', () => {
  for (const [topic, cases] of Object.entries(CASES)) {
    for (const [sql, plan] of cases) it(`${topic}: ${sql}`, async () => assert.deepEqual(await plans(sql), [plan]));
  }

  it('places a join at its keyword, and names and places its sides', async () => {
    const joins = joinsIn(await lower('SELECT * FROM d.a x LEFT JOIN (TABLE b) y ON p, c JOIN e'));
    assert.deepEqual(
      joins.map(({ site, left, right }) => [textAt(site.location), left.name, right.name, textAt(right.location)]),
      [
        ['JOIN', 'd.a', 'y', '(TABLE b) y'],
        [',', 'd.a + y', 'c', 'c'],
        ['JOIN', 'd.a + … + c', 'e', 'e'],
      ],
    );
  });

  it('shares one plan among the reads of a CTE', async () => {
    const nodes = nodesIn(await lower('WITH c AS (TABLE t) SELECT * FROM c, c'));
    assert.equal(nodes.filter(({ kind }) => kind === 'source').length, 1);
  });

  for (const sql of [
    'WITH unused AS (SELECT * FROM a JOIN b) SELECT 1',
    'CREATE TEMP VIEW v AS SELECT * FROM a JOIN b',
    'SELECT 1 FROM t ORDER BY (SELECT max(k) FROM a JOIN b)',
    'SELECT * FROM f(TABLE(SELECT * FROM a JOIN b) PARTITION BY k)',
    'UPDATE t SET a.b = (SELECT max(k) FROM a JOIN b)',
    'DECLARE x = (SELECT max(k) FROM a JOIN b)',
    'CREATE FUNCTION f(x INT) RETURNS TABLE RETURN SELECT * FROM a JOIN b',
    'BEGIN IF EXISTS (SELECT * FROM a JOIN b) THEN SELECT 1; END IF; END',
    'BEGIN FOR r AS SELECT day FROM days DO INSERT INTO t SELECT * FROM a JOIN b; END FOR; END',
    'EXPLAIN INSERT INTO t SELECT * FROM a JOIN b',
  ]) {
    it(`plans the join of ${sql}`, async () => {
      const program = await lower(sql);
      assert.deepEqual([joinsIn(program).length, program.skipped], [1, []]);
    });
  }
});
