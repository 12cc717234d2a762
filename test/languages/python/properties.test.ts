import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Program } from '../../../server/src/plan/program';
import { joinsIn, lowerText, sketch } from '../dataframe/support';
import { survivesEditing } from '../dataframe/under-editing';

const source = readFileSync(`${__dirname}/fixtures/pipeline.py`, 'utf8');

const summary = (program: Program) => joinsIn(program).map((join) => `${join.site.location.start} ${sketch(join)}`);

describe('Python under editing', () => {
  const insertions = ['"""', 'f"{', 'lambda ', 'def ', 'else', ' if '];
  survivesEditing({ file: 'job.py', source, joins: 7, insertions, fixes: 13, runs: 200 });

  it('gives the same result from a cached parse as from a fresh one', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(source.length), async (end) => {
        const text = `${source.slice(0, end)}\n# fresh`;
        assert.deepEqual(summary(await lowerText(text)), summary(await lowerText(text)));
      }),
      { seed: 20_240_611, numRuns: 30 },
    ));
});
