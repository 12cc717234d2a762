import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { joinsIn, lower, nodesIn } from '../../languages/sql/support';
import { pythonFor } from '../support/spark';
import { QUERIES_RELEASE, sparkQueries } from '../support/spark-queries';

/** Every statement with JOINSIGHT_FULL=1, else one in eight. */
const STRIDE = process.env.JOINSIGHT_FULL ? 1 : 8;

/** Cuts a file as Spark's test runner does, without the lexer under test. */
const statementsOf = (text: string) =>
  text
    .replace(/^\s*--.*$/gm, '')
    .split(/(?<!\\);/)
    .map((statement) => statement.trim());

/** How many joins Spark's parser finds in each statement, or null where it refuses one. */
function joinsBySpark(statements: string[]): (number | null)[] {
  const findHome = 'import importlib.util as u; print(u.find_spec("pyspark").submodule_search_locations[0])';
  const home = execFileSync(pythonFor(QUERIES_RELEASE), ['-c', findHome], { encoding: 'utf8' }).trim();
  const args = ['-cp', path.join(home, 'jars', '*'), path.join(__dirname, 'CountJoins.java')];
  const output = execFileSync('java', args, { input: statements.join('\0'), encoding: 'utf8', stdio: 'pipe' });
  const counts = output.match(/^(\d+|null)$/gm)!.map((line) => JSON.parse(line));
  assert.equal(counts.length, statements.length);
  return counts;
}

describe('the SQL grammar', () => {
  for (const suite of ['tpcds', 'tpcds-v2.7.0', 'tpcds-modifiedQueries', 'tpch'] as const) {
    it(`reads all of ${suite}`, async () => {
      const queries = sparkQueries(suite);
      assert.ok(queries.length > 20);
      for (const { name, text } of queries) {
        assert.deepEqual(
          (await lower(text)).skipped.map(({ reason }) => reason),
          [],
          name,
        );
      }
    });
  }

  describe("on the queries of sql-tests/inputs that Spark's parser accepts", () => {
    const outcomes: { sql: string; understood: boolean; generates: boolean; joins: number; sparkJoins: number }[] = [];

    before(async () => {
      const all = new Set(sparkQueries('sql-tests/inputs').flatMap(({ text }) => statementsOf(text)));
      const statements = [...all].filter((sql) => /^(select|with|from|values|table|map|reduce|\(|\/\*)/i.test(sql));
      const sample = statements.filter((_, index) => index % STRIDE === 0);
      const counts = joinsBySpark(sample);
      for (const [index, sql] of sample.entries()) {
        const sparkJoins = counts[index];
        if (sparkJoins === null) continue;
        const program = await lower(sql);
        const generates = nodesIn(program).some(({ kind }) => kind === 'generate');
        outcomes.push({
          sql,
          generates,
          understood: program.skipped.length === 0,
          joins: joinsIn(program).length,
          sparkJoins,
        });
      }
    });

    it('understands at least 98%', () => {
      const missed = outcomes.filter(({ understood }) => !understood).map(({ sql }) => sql);
      console.log(`      ${outcomes.length - missed.length} of ${outcomes.length}`);
      assert.ok(outcomes.length > 1000 && missed.length <= outcomes.length * 0.02, missed.join('\n\n'));
    });

    // `FROM t, LATERAL explode(…)` is a join to Spark's parser, but only adds rows, and is lowered as such.
    it("finds as many joins as Spark's parser in each that has no generator", () => {
      const compared = outcomes.filter(({ joins, sparkJoins, generates }) => joins + sparkJoins > 0 && !generates);
      assert.ok(compared.length > 100);
      assert.deepEqual(
        compared.filter(({ joins, sparkJoins }) => joins !== sparkJoins),
        [],
      );
    });
  });
});
