import assert from 'node:assert/strict';
import { parseSqlExpression } from '../../../server/src/languages/sql';
import { mapped, newSession, showExpression } from './support';

const CASES: Record<string, [sql: string, lowered: string][]> = {
  operators: [
    ['a + b * c - d', '-(+(a, *(b, c)), d)'],
    ['a = 1 OR b <> 2 AND NOT c', 'or(=(a, 1), and(not(=(b, 2)), not(c)))'],
    ['a || b == c', '=(concat(a, b), c)'],
    ['-a DIV -2', 'div(negative(a), -2)'],
    ['a NOT BETWEEN 1 AND 2 AND b', 'and(not(and(>=(a, 1), <=(a, 2))), b)'],
    ['a IS NOT DISTINCT FROM b', '<=>(a, b)'],
    ['a IS DISTINCT FROM b', 'not(<=>(a, b))'],
    ['a IS NOT NULL', 'isnotnull(a)'],
    ['a IS NOT TRUE', 'not(<=>(a, true))'],
    ['a IN (1, 2)', 'in(a, 1, 2)'],
    ["a NOT LIKE ALL ('x', 'y')", 'and(not(like(a, "x")), not(like(a, "y")))'],
    ["a REGEXP 'x'", 'rlike(a, "x")'],
  ],
  literals: [
    [
      'array(1L, 1.50, 1e3, 3000000000, .5D)',
      'array(1:bigint, 1.5:decimal(3,2), 1000:double, 3000000000:bigint, 0.5:double)',
    ],
    [String.raw`'it\'s' "\u0041" r'\n'`, String.raw`"it'sA\\n"`],
    ["DATE '2024-01-01' + INTERVAL 1 DAY -2 HOURS", '+("2024-01-01":date, constant:interval)'],
    ['a = :limit AND b = ?', 'and(=(a, constant), =(b, constant))'],
    ['current_date', 'current_date()'],
  ],
  names: [
    ['`a b`.`c``d`', 'a b.c`d'],
    ['o.order + left + end + 1st', '+(+(+(o.order, left), end), 1st)'],
    ['o.* EXCEPT (a, b)', 'o.* except a,b'],
    ["IDENTIFIER('o' || '.id')", 'o.id'],
    ['"o"."id" = "x"', '=(o.id, "x")'],
    ['struct(a b, c AS d)', 'struct(a as b, c as d)'],
    ['a total', 'a as total'],
    ['a AS from', 'a as from'],
    ['posexplode(a) AS (i, x)', 'posexplode(a) as i,x'],
    ['größe', 'größe'],
  ],
  calls: [
    ['COUNT(*)', 'count(1)'],
    ['count(DISTINCT a, b)', 'count(distinct a, b)'],
    ['sum(a) FILTER (WHERE b)', 'sum(case(b, a))'],
    ['CASE a WHEN 1 THEN b ELSE c END', 'case(=(a, 1), b, c)'],
    ['TRY_CAST(a AS DECIMAL(10, 2))', 'cast(a as decimal(10,2))'],
    ['a::map<int,array<int>>', 'cast(a as map<int,array<int>>)'],
    ['raw:store.name::string', 'cast(element(get_json_object(raw, constant), "name") as string)'],
    ['a[0].b', 'element(element(a, 0), "b")'],
    ['extract(YEAR FROM a)', 'extract("YEAR", a)'],
    ['datediff(DAY, a, b) + datediff(day, b)', '+(datediff("DAY", a, b), datediff(day, b))'],
    ["trim(BOTH 'x' FROM a)", 'trim("x", a)'],
    ['position(a IN b)', 'position(a, b)'],
    ['transform(a, (x, i) -> x.v + i + b)', 'transform(a, +(+(constant, constant), b))'],
    ['mask(a, lowerChar => b)', 'mask(a, b)'],
    ['last(a) IGNORE NULLS OVER (PARTITION BY b ORDER BY c DESC ROWS 1 PRECEDING)', 'last(a) over(b; desc(c))'],
  ],
  holes: [
    ["a = '${day}'", '=(a, constant:string)'],
    ["a = '${row['day']}'", '=(a, constant:string)'],
    ['a = ${value}', '=(a, ?)'],
    ['a IN ${list}', 'in(a, ?)'],
    ['o.${key} = ${side}.id', '=(o.${key}, ?)'],
    ['a = 1 ${more}', 'and(=(a, 1), ?)'],
    ['a ${operator} 1', '?'],
    ['rank() OVER (${partition} ORDER BY a)', 'rank() over(?; a)'],
  ],
};

describe('SQL expressions', () => {
  for (const [topic, cases] of Object.entries(CASES)) {
    for (const [sql, lowered] of cases) {
      it(`${topic}: ${sql}`, () => {
        const session = newSession();
        assert.equal(showExpression(parseSqlExpression(mapped(sql), session)), lowered);
        assert.deepEqual(session.finish().skipped, []);
      });
    }
  }

  it('lists an expression that does not parse, and claims nothing of it', () => {
    const session = newSession();
    assert.equal(showExpression(parseSqlExpression(mapped('a = = 1'), session)), '?');
    assert.deepEqual(
      session.finish().skipped.map(({ reason }) => reason),
      ['SQL syntax not understood near "= 1".'],
    );
  });
});
