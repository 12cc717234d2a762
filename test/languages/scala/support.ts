import assert from 'node:assert/strict';
import { dedent } from '../../support/check';
import { joinsIn, lowerText, sketch } from '../dataframe/support';

export const lowerScala = (snippet: string) => lowerText(dedent(snippet), {}, 'Job.scala');

/** Each case is code that follows `prelude`, and the joins in it. All of the code must be understood. */
export function joinCases(
  prelude: string,
  table: Record<string, [code: string, ...joins: string[]]>,
  file = 'Job.scala',
) {
  for (const [title, [code, ...joins]] of Object.entries(table)) {
    it(title, async () => {
      const program = await lowerText(prelude + dedent(code), {}, file);
      assert.deepEqual(
        program.skipped.map(({ reason }) => reason),
        [],
      );
      assert.deepEqual(joinsIn(program).map(sketch), joins);
    });
  }
}

export const TABLES = 'val a = spark.table("a")\nval b = spark.table("b")\n';
