import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Site } from '../../../server/src/plan/site';
import { applyReplacements } from '../../../server/src/text/edits';
import { textAt } from '../../../server/src/text/location';
import { joinsIn, lowerText, stepsOf } from './support';

export interface Subject {
  file: string;
  source: string;
  /** How many joins are written in the source. */
  joins: number;
  /** What a random edit may insert, beside the punctuation of every language. */
  insertions: string[];
  /** The least number of fixes that apply to the source. */
  fixes: number;
  runs: number;
}

const apply = (text: string, edits: ReturnType<Site['edits']> = []) =>
  applyReplacements(
    text,
    edits.map(({ location, text }) => ({ ...location, text })),
  );

/** The tests that every language passes on half-typed code. */
export function survivesEditing({ file, source, joins, insertions, fixes, runs }: Subject) {
  const options = { seed: 20_240_611, numRuns: runs };
  const lower = (text: string) => lowerText(text, {}, file);
  const offset = fc.nat(source.length);
  const insertion = fc.constantFrom(...'()[]{}"\'\\.,:=*#@%\n\t\r 😀', ...insertions, '');
  const edit = fc.record({ at: offset, removed: fc.nat(12), text: insertion });

  /** Lowering does not fail, every join is where it says, and no edit throws or overlaps another. */
  async function assertSound(text: string) {
    const program = await lower(text);
    for (const { site } of joinsIn(program)) {
      if (site.language !== 'sql') assert.match(textAt(site.location), /^(join|crossJoin|merge)$/);
      apply(text, site.edits({ kind: 'hint-side', side: 'right', strategy: 'broadcast' }));
    }
    for (const { site } of [...program.hints, ...program.steps]) apply(text, site.edits({ kind: 'remove' }));
  }

  it('starts from a fixture that is wholly understood', async () => {
    const program = await lower(source);
    assert.deepEqual(
      [new Set(joinsIn(program).map(({ site }) => site.location.start)).size, program.skipped],
      [joins, []],
    );
  });

  it('survives any truncation', () =>
    fc.assert(
      fc.asyncProperty(offset, (end) => assertSound(source.slice(0, end))),
      options,
    ));

  it('survives random edits', () =>
    fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) =>
        assertSound(
          edits.reduce((code, { at, removed, text }) => code.slice(0, at) + text + code.slice(at + removed), source),
        ),
      ),
      options,
    ));

  it('stays valid after each fix', async () => {
    const program = await lower(source);
    const offered = [
      ...joinsIn(program).flatMap(({ site }) =>
        (['left', 'right'] as const).map((side) => site.edits({ kind: 'hint-side', side, strategy: 'broadcast' })),
      ),
      ...stepsOf(program, 'query').map(({ site }) => site.edits({ kind: 'set-before', key: 'spark.k', value: '1' })),
    ].filter((edits) => edits !== undefined);
    assert.ok(offered.length >= fixes, `Only ${offered.length} fixes apply`);
    for (const edits of offered) assert.deepEqual((await lower(apply(source, edits))).skipped, []);
  });
}
