import assert from 'node:assert/strict';
import { runSql, tablePlan } from '../../../server/src/languages/sql';
import type { Plan } from '../../../server/src/plan/plan';
import type { Change, Site } from '../../../server/src/plan/site';
import { textAt } from '../../../server/src/text/location';
import { changed, joinsIn, lower, mapped, newSession, nodesIn, plans, queriesOf, showPlan } from './support';

/** Without sites, locations and absent fields. */
const plain = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (/site|settings|ocation$/.test(key) ? undefined : inner)));

const settingsOf = async (sql: string) => (await lower(sql)).steps.filter((step) => step.kind === 'setting');

describe('SQL statements', () => {
  it('previews a query in a notebook and computes it in a script', async () => {
    assert.deepEqual(queriesOf(await lower('SELECT 1', 'notebook'))[0].action, { kind: 'preview', rows: 1000 });
    assert.deepEqual(
      queriesOf(await lower('SELECT 1; EXPLAIN COST SELECT 2')).map(({ action }) => action.kind),
      ['compute', 'explain'],
    );
  });

  const PLANS: [sql: string, ...plans: string[]][] = [
    [
      'CREATE OR REPLACE TEMP VIEW v (k) AS TABLE t; TABLE V; DROP VIEW IF EXISTS v; TABLE v',
      't > rename(k) > as V',
      'v',
    ],
    ['CREATE GLOBAL TEMPORARY VIEW v AS TABLE t; TABLE global_temp.v; TABLE v', 't > as v', 'v'],
    ["CREATE TEMP VIEW v USING CSV OPTIONS (header true, path '/in'); TABLE v", 'csv:/in > as v'],
    ['CREATE LIVE VIEW v AS TABLE t; TABLE LIVE.v', 't > as v'],
    ['CREATE VIEW d.v AS TABLE t; ALTER VIEW d.v AS SELECT k FROM u; TABLE d.v', 'u > project(k) > as v', 't'],
    ['SET my.db = sales; TABLE ${my.db}.t', 'sales.t'],
    ['WITH c AS (TABLE t) INSERT INTO u (k) TABLE c', 't > cte c'],
    ['FROM t INSERT INTO a SELECT x WHERE p INSERT INTO b SELECT y', 't > filter(p) > project(x)', 't > project(y)'],
    ['DELETE FROM t x WHERE k IN (TABLE u)', 't > as x > filter(in[k]{u})'],
    [
      'MERGE INTO t USING s ON p WHEN MATCHED THEN UPDATE SET a = CASE WHEN q THEN 1 END WHEN NOT MATCHED THEN INSERT *',
      'merge:inner(t | s | p)',
    ],
    ['MERGE INTO t USING s ON p WHEN NOT MATCHED THEN INSERT (a) VALUES (1)', 'merge:right(t | s | p)'],
    ['MERGE WITH SCHEMA EVOLUTION INTO t USING s ON p WHEN NOT MATCHED BY SOURCE THEN DELETE', 'merge:left(t | s | p)'],
    [
      'OPTIMIZE t ZORDER BY (k); ANALYZE TABLE t COMPUTE STATISTICS; GRANT SELECT, MODIFY ON t TO `x`; SHOW TABLES FROM d;;',
    ],
  ];
  for (const [sql, ...expected] of PLANS) it(`runs ${sql}`, async () => assert.deepEqual(await plans(sql), expected));

  it('reads tables in the namespace that USE selects', async () => {
    const sources = nodesIn(await lower('USE a; TABLE t; USE CATALOG c; USE SCHEMA b; TABLE t')).filter(
      (node) => node.kind === 'source',
    );
    assert.deepEqual(
      sources.map(({ name }) => name.kind === 'table' && name.namespace),
      [['a'], ['c', 'b']],
    );
  });

  it('reads the layout of a write', async () => {
    const program = await lower(`
      CREATE TABLE d.t USING PARQUET PARTITIONED BY (day) CLUSTERED BY (k) SORTED BY (j) INTO 8 BUCKETS AS TABLE s;
      INSERT OVERWRITE t PARTITION (year = 2024, day) TABLE s;
      INSERT OVERWRITE DIRECTORY '/out' USING json TABLE s`);
    assert.deepEqual(plain(queriesOf(program).map(({ action }) => action)), [
      {
        kind: 'write',
        method: 'saveAsTable',
        target: { kind: 'table', parts: ['d', 't'] },
        replaces: true,
        format: 'parquet',
        partitionBy: { columns: ['day'] },
        bucketBy: { columns: ['k'], count: 8 },
        sortBy: { columns: ['j'] },
      },
      {
        kind: 'write',
        method: 'insertInto',
        target: { kind: 'table', parts: ['t'] },
        replaces: false,
        partitionBy: { columns: ['day'] },
      },
      { kind: 'write', method: 'save', target: { kind: 'path', path: '/out' }, replaces: true, format: 'json' },
    ]);
  });

  it('reads the schema of a table', async () => {
    const [table] = (
      await lower(
        'CREATE TABLE t (k BIGINT NOT NULL, m MAP<INT, DECIMAL(9, 2)>, PRIMARY KEY (k)) PARTITIONED BY (day DATE)',
      )
    ).steps;
    assert.deepEqual(table.kind === 'table' && table.schema?.map(({ name, type }) => `${name} ${type?.name}`), [
      'k bigint',
      'm map<int,decimal(9,2)>',
      'day date',
    ]);
  });

  it('caches, reads and releases one and the same plan', async () => {
    const { steps } = await lower('CACHE LAZY TABLE t; TABLE t; UNCACHE TABLE t; CLEAR CACHE');
    const [cached, read, released, cleared] = steps.map((step) => ('plan' in step ? step.plan : undefined));
    assert.deepEqual(
      steps.map(({ kind }) => kind),
      ['cache', 'query', 'uncache', 'uncache'],
    );
    assert.ok(read?.kind === 'alias' && read.child === cached && released === cached && cleared === undefined);
  });

  it('reads settings as Spark does, quotes included', async () => {
    const uses = await settingsOf(
      "SET a.b=1 -- why\n; set `c d` = `x;y`; SET e = 'f'; SET g = ${h}; SET a.b; RESET a.b; SET -v; SET VAR x = 1; UPDATE t SET a.b = 1",
    );
    assert.deepEqual(
      uses.map((use) => `${use.verb} ${textAt(use.keyLocation)} ${use.verb === 'set' ? use.value : ''}`),
      ['set a.b 1', 'set c d x;y', "set e 'f'", 'set g undefined', 'get a.b ', 'unset a.b '],
    );
  });

  it('knows which statements of a script may not run', async () => {
    const { steps } = await lower('BEGIN IF p THEN SET a = 1; TABLE t; ELSE TABLE u; END IF; TABLE v; END');
    assert.deepEqual(
      steps.map(({ conditional }) => conditional),
      [true, true, true, false],
    );
    assert.equal(steps.at(-1)!.settings.get('a').value, undefined);
  });

  const TRAITS: [sql: string, isSpark: boolean][] = [
    ['create table t using delta as select 1', true],
    ['SELECT * FROM t LATERAL VIEW explode(a) x', true],
    ['SET spark.sql.ansi.enabled = true', true],
    ['SELECT /*+ BROADCAST(t) */ * FROM t', true],
    ['OPTIMIZE t ZORDER BY (k)', true],
    ['CACHE TABLE t', true],
    ['SELECT * FROM delta.`/t`', true],
    ['-- joinsight: table=t size=1MB', true],
    ['SELECT /*+ PARALLEL(4) */ * FROM t', false],
    ['MERGE INTO t USING delta d ON p', false],
    ["SELECT 'ZORDER BY' FROM t FOR VERSION AS OF 1 -- USING DELTA", false],
    ['SET NOCOUNT ON; SELECT TOP 5 * FROM [dbo].[t]', false],
  ];
  for (const [sql, isSpark] of TRAITS) {
    it(`finds ${isSpark ? '' : 'no '}sign of Spark in ${sql}`, async () =>
      assert.equal((await lower(sql)).traits.has('spark'), isSpark));
  }
});

describe('changing SQL statements', () => {
  const set: Change = { kind: 'set-before', key: 'k', value: '400' };

  it('sets a key before the statement, above its directives', async () => {
    const [, { site }] = queriesOf(await lower('select 1;\n  -- joinsight: ignore[x]\n  select 2'));
    assert.equal(changed(site, set), 'select 1;\n  set k = 400;\n  -- joinsight: ignore[x]\n  select 2');
  });

  it('sets a key inside the block of a script', async () => {
    const [{ site }] = queriesOf(await lower('BEGIN SELECT 1; END'));
    assert.equal(changed(site, set), 'BEGIN SET k = 400; SELECT 1; END');
  });

  it('analyses a table before the statement that reads it', async () => {
    const [{ site }] = nodesIn(await lower('SELECT *\r\nFROM d.`a b`')).filter((node) => node.kind === 'source');
    assert.equal(
      changed(site, { kind: 'analyze-before', table: ['d', 'a b'] }),
      'ANALYZE TABLE d.`a b` COMPUTE STATISTICS;\r\nSELECT *\r\nFROM d.`a b`',
    );
    assert.equal(changed(site, { kind: 'analyze-before', table: ['${d}', 't'] }), undefined);
  });

  it('edits and removes a setting', async () => {
    const [{ site }] = await settingsOf('SELECT 1;\nSET a = 1;\nSELECT 2');
    assert.equal(changed(site, { kind: 'set-key', key: 'b' }), 'SELECT 1;\nSET b = 1;\nSELECT 2');
    assert.equal(changed(site, { kind: 'set-value', value: 'x;y' }), 'SELECT 1;\nSET a = `x;y`;\nSELECT 2');
    assert.equal(changed(site, { kind: 'remove' }), 'SELECT 1;\nSELECT 2');
  });

  it('changes the type of a join', async () => {
    const [first, second] = joinsIn(await lower('from a natural left outer join b JOIN c'));
    assert.equal(changed(first.site, { kind: 'set-join-type', type: 'inner' }), 'from a natural inner join b JOIN c');
    assert.equal(
      changed(second.site, { kind: 'set-join-type', type: 'semi' }),
      'from a natural left outer join b LEFT SEMI JOIN c',
    );
  });

  it('removes an ORDER BY', async () => {
    const [{ site }] = nodesIn(await lower('FROM (TABLE t ORDER BY k DESC) x')).filter((node) => node.kind === 'sort');
    assert.equal(changed(site, { kind: 'remove' }), 'FROM (TABLE t) x');
  });
});

describe('SQL inside another language', () => {
  const location = mapped('host').locate();
  const statement: Site = { location, language: 'python', edits: ({ kind }) => [{ location, text: kind }] };

  it('returns a query without running it, and runs a command at once', () => {
    const session = newSession();
    assert.equal(runSql(mapped('CREATE TEMP VIEW v AS TABLE t'), session, { statement }), undefined);
    assert.equal(showPlan(runSql(mapped('TABLE v;'), session, { statement })!), 't > as v');
    assert.deepEqual(
      queriesOf(session.finish()).map(({ action }) => action.kind),
      ['none'],
    );
  });

  it('reads the frames that are passed by name', () => {
    const frames = new Map<string, Plan>([['df', { kind: 'opaque', name: 'df', cause: 'parameter' }]]);
    assert.equal(showPlan(runSql(mapped('FROM ${df} d'), newSession(), { statement, frames })!), 'opaque(df) > as d');
  });

  it('leaves new statements to the host', () => {
    const source = runSql(mapped('TABLE t'), newSession(), { statement });
    assert.equal(
      source?.kind === 'source' && source.site.edits({ kind: 'analyze-before', table: ['t'] })?.[0].location,
      location,
    );
  });

  it('reads a table by name', () => {
    const session = newSession();
    session.setView('v', tablePlan('`a.b`.${c.d}', statement, session));
    const view = tablePlan('`V`', statement, session);
    assert.deepEqual(plain(view), {
      kind: 'alias',
      name: 'V',
      child: { kind: 'source', name: { kind: 'table', parts: ['a.b', '${c.d}'] } },
    });
    assert.equal(showPlan(tablePlan('delta.`/data/t.1`', statement, session)), 'delta:/data/t.1');
  });
});
