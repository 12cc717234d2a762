import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Program } from '../../../server/src/plan/program';
import { applyReplacements } from '../../../server/src/text/edits';
import { textAt } from '../../../server/src/text/location';
import { joinsIn, lowerText, sketch, stepsOf } from '../dataframe/support';

const SOURCE = readFileSync(`${__dirname}/fixtures/pipeline.py`, 'utf8');
const OPTIONS = { seed: 20_240_611, numRuns: 100 };

const offset = fc.nat(SOURCE.length);
const insertion = fc.constantFrom(
  ...'()[]{}"\'\\.,:=*#@%\n\t\r 😀',
  '"""',
  'f"{',
  'lambda ',
  'def ',
  'else',
  ' if ',
  '',
);
const edit = fc.record({ at: offset, removed: fc.nat(12), text: insertion });

const summary = (program: Program) => joinsIn(program).map((join) => `${join.site.location.start} ${sketch(join)}`);

/** Lowering does not fail, every join is where it says, and no edit throws or overlaps another. */
async function assertSound(text: string) {
  const program = await lowerText(text);
  const apply = (edits: ReturnType<Program['hints'][0]['site']['edits']> = []) =>
    applyReplacements(
      text,
      edits.map(({ location, text }) => ({ ...location, text })),
    );
  for (const { site } of joinsIn(program)) {
    if (site.language === 'python') assert.match(textAt(site.location), /^(join|crossJoin|merge)$/);
    apply(site.edits({ kind: 'hint-side', side: 'right', strategy: 'broadcast' }));
  }
  for (const { site } of [...program.hints, ...program.steps]) apply(site.edits({ kind: 'remove' }));
}

describe('Python under editing', () => {
  it('starts from a fixture that is wholly understood', async () => {
    const program = await lowerText(SOURCE);
    assert.deepEqual([new Set(joinsIn(program).map(({ site }) => site.location.start)).size, program.skipped], [7, []]);
  });

  it('survives any truncation', () =>
    fc.assert(
      fc.asyncProperty(offset, (end) => assertSound(SOURCE.slice(0, end))),
      OPTIONS,
    ));

  it('survives random edits', () =>
    fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) =>
        assertSound(
          edits.reduce((code, { at, removed, text }) => code.slice(0, at) + text + code.slice(at + removed), SOURCE),
        ),
      ),
      OPTIONS,
    ));

  it('gives the same result from a cached parse as from a fresh one', () =>
    fc.assert(
      fc.asyncProperty(offset, async (end) => {
        const text = `${SOURCE.slice(0, end)}\n# fresh`;
        assert.deepEqual(summary(await lowerText(text)), summary(await lowerText(text)));
      }),
      { ...OPTIONS, numRuns: 30 },
    ));

  it('stays valid after each fix', async () => {
    const program = await lowerText(SOURCE);
    const fixes = [
      ...joinsIn(program).flatMap(({ site }) =>
        (['left', 'right'] as const).map((side) => site.edits({ kind: 'hint-side', side, strategy: 'broadcast' })),
      ),
      ...stepsOf(program, 'query').map(({ site }) => site.edits({ kind: 'set-before', key: 'spark.k', value: '1' })),
    ].filter((edits) => edits !== undefined);
    assert.ok(fixes.length > 12);
    for (const edits of fixes) {
      const fixed = await lowerText(
        applyReplacements(
          SOURCE,
          edits.map(({ location, text }) => ({ ...location, text })),
        ),
      );
      assert.deepEqual(fixed.skipped, []);
    }
  });
});
