import assert from 'node:assert/strict';
import type { Program } from '../../../server/src/plan/program';
import type { Change, Site } from '../../../server/src/plan/site';
import { nodesOf } from '../../../server/src/plan/walk';
import { applyReplacements } from '../../../server/src/text/edits';
import { joinsIn, lowerText, stepsOf } from './support';

export type Pick = (program: Program) => Site;

export const join: Pick = (program) => joinsIn(program).at(-1)!.site;
export const query: Pick = (program) => stepsOf(program, 'query').at(-1)!.site;
export const setting: Pick = (program) => stepsOf(program, 'setting').at(-1)!.site;
export const cache: Pick = (program) => stepsOf(program, 'cache')[0].site;
export const hint: Pick = (program) => program.hints[0].site;
export const node =
  (kind: string): Pick =>
  (program) => {
    const found = [...nodesOf(stepsOf(program, 'query').map(({ plan }) => plan))].find((plan) => plan.kind === kind);
    return (found as { site: Site }).site;
  };

/** Each case is one text, in which `«old»` is what the change removes and `‹new›` what it adds. */
export function cases(pick: Pick, change: Change, table: Record<string, string>, file = 'job.py') {
  for (const [title, marked] of Object.entries(table)) {
    it(title, async () => {
      const before = marked.replace(/‹[^›]*›|[«»]/g, '');
      const after = marked.replace(/«[^»]*»|[‹›]/g, '');
      const edits = pick(await lowerText(before, {}, file)).edits(change);
      if (before === after) return assert.equal(edits, undefined);
      const replacements = edits!.map(({ location, text }) => ({ ...location, text }));
      assert.equal(applyReplacements(before, replacements), after);
      assert.deepEqual(
        (await lowerText(after, {}, file)).skipped.map(({ reason }) => reason),
        [],
      );
    });
  }
}
