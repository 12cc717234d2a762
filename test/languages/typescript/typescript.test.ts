import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { textAt } from '../../../server/src/text/location';
import { analyzeSnippet, check, checkFix } from '../../support/check';
import { cases, node, query } from '../dataframe/edit-cases';
import { joinsIn, lowerText, sketch, stepsOf } from '../dataframe/support';
import { survivesEditing } from '../dataframe/under-editing';
import { joinCases } from '../scala/support';

const DRIVER = "import { DBSQLClient } from '@databricks/sql';\n";
const JOIN = 'SELECT * FROM a JOIN b USING (k)';

describe('Spark SQL in TypeScript', () => {
  joinCases(
    DRIVER,
    {
      'reads the strings given to a session': [
        `await spark.sql('${JOIN}');\n(await getSparkSession())!.sql("SELECT * FROM b JOIN a");\nthis.spark?.sql(sql\`SELECT * FROM c JOIN d\`);`,
        'inner(a, b)',
        'inner(b, a)',
        'inner(c, d)',
      ],
      'reads a statement given to the driver': [`await session.executeStatement('${JOIN}', {});`, 'inner(a, b)'],
      'follows constants, templates and objects': [
        `const db = 'd' as const;
         const names = { left: \`\${db}.a\`, right: 'b' };
         const { right } = names;
         let text = \`SELECT * FROM \${names.left}\\n\`;
         text += ['JOIN', right, 'USING (k)'].join(' ');
         spark.sql(text.trim());`,
        'inner(d.a, b)',
      ],
      'follows a helper, called before it is defined': [
        `await run('${JOIN}');\nexport async function run(text: string) { return session.executeStatement(text); }`,
        'inner(a, b)',
      ],
      'follows methods and loops': [
        `class Db { async run(text: string) { await this.session.executeStatement(text); } }
         for (const name of ['b', 'c']) await new Db().run(\`SELECT * FROM a JOIN \${name}\`);`,
        'inner(a, b)',
        'inner(a, c)',
      ],
      'reads callbacks': [
        `client.connect(options).then(async (c) => (await c.openSession()).executeStatement('${JOIN}'));`,
        'inner(a, b)',
      ],
      'keeps a constant inside its block': [
        "const t = 'b';\nif (x) { const t = 'c'; }\nspark.sql(`SELECT * FROM a JOIN ${t}`);",
        'inner(a, b)',
      ],
      'knows a view': [
        `spark.sql('SELECT * FROM c').createOrReplaceTempView('b');\nspark.sql('${JOIN}');`,
        'inner(a, alias(project(c)))',
      ],
      "leaves other databases' SQL alone": [
        `spark.sql('SELECT 1');\npool.query('${JOIN}');\ndb.sql('${JOIN}');\nsql\`${JOIN}\`;\nrds.executeStatement({ sql: '${JOIN}' });`,
      ],
      'leaves joins of frames and arrays alone': [
        "spark.sql('SELECT 1').join(spark.sql('SELECT 2'), 'k');\npath.join(a, b);",
      ],
    },
    'job.ts',
  );

  joinCases(
    '',
    {
      "leaves another driver's executeStatement alone": [
        `import hive from 'hive-driver';\ns.executeStatement('${JOIN}');`,
      ],
    },
    'job.ts',
  );
  joinCases(
    '',
    { 'reads JavaScript with elements': [`const view = <p onClick={() => spark.sql('${JOIN}')} />;`, 'inner(a, b)'] },
    'view.js',
  );

  it('takes settings', async () => {
    const program = await lowerText(
      "spark.conf.set('spark.sql.shuffle.partitions', 8);\nspark.sql('SELECT 1');",
      {},
      'job.ts',
    );
    assert.equal(stepsOf(program, 'query')[0].settings.get('spark.sql.shuffle.partitions').assignment?.value, '8');
  });

  it('takes the driver for a sign of Databricks', async () => {
    const { environment } = await analyzeSnippet(`${DRIVER}s.executeStatement('${JOIN}');`, {
      file: 'job.ts',
      configuration: {},
    });
    assert.equal(environment.settings.target.platform, 'databricks');
  });

  it('loses only a broken statement', async () => {
    const text = `class A {\n  async f() {\n    const x = spark.sql('SELECT\n    await spark.sql('${JOIN}');\n  }\n}\n`;
    const program = await lowerText(text, {}, 'job.ts');
    assert.deepEqual(joinsIn(program).map(sketch), ['inner(a, b)']);
    assert.deepEqual(
      program.skipped.map(({ location }) => textAt(location)),
      ["const x = spark.sql('SELECT"],
    );
  });
});

describe('findings in TypeScript', () => {
  const setup = { file: 'job.ts', sources: { a: '100GB', b: '50MB' }, rule: 'missed-broadcast' };

  it('points into the string', () =>
    check(
      `
      await spark.sql(\`SELECT * FROM a JOIN b USING (k)\`);
      //                                    ^ warning missed-broadcast
      `,
      setup,
    ));

  it('obeys a comment', () => check(`// joinsight: ignore[missed-broadcast]\nawait spark.sql('${JOIN}');`, setup));

  it('fixes the constant that holds the SQL', () =>
    checkFix(
      'Broadcast b',
      `const text = '${JOIN}';\nawait spark.sql(text);`,
      `const text = 'SELECT /*+ BROADCAST(b) */ * FROM a JOIN b USING (k)';\nawait spark.sql(text);`,
      setup,
    ));

  cases(
    query,
    { kind: 'set-before', key: 'spark.k', value: '8' },
    {
      'sets a key as the code runs its query': `‹await spark.sql("SET spark.k = 8");\n›await spark.sql("${JOIN}");`,
      'declines for a warehouse': `${DRIVER}await s.executeStatement('${JOIN}');`,
      'declines where nothing is awaited': `spark.sql('${JOIN}');`,
    },
    'job.ts',
  );
  cases(
    node('source'),
    { kind: 'analyze-before', table: ['a'] },
    {
      'computes statistics': `${DRIVER}‹await s.executeStatement('ANALYZE TABLE a COMPUTE STATISTICS')\n›const r = await s.executeStatement('${JOIN}')`,
      'declines in a function without a block': `const f = async () => await spark.sql('${JOIN}');`,
    },
    'job.ts',
  );
});

describe('TypeScript under editing', () => {
  const source = readFileSync(`${__dirname}/fixtures/report.ts`, 'utf8');
  survivesEditing({
    file: 'report.ts',
    source,
    joins: 2,
    insertions: ['`', '${', '/*', '<', ' => ', 'const '],
    fixes: 2,
    runs: 80,
  });
});
