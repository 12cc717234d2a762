import assert from 'node:assert/strict';
import type { Analysis } from '../../../server/src/service/analysis';
import { fixAll } from '../../../server/src/service/fix-all';
import { applyReplacements } from '../../../server/src/text/edits';
import { analyzeScaled, fixedPrograms } from '../../spark/judge/fixes';
import { recordingOf } from '../../spark/judge/recorded';

const { sources } = recordingOf('3.5');
const analyze = (source: string) => analyzeScaled(source, sources, '3.5');

/** Removing a broadcast makes a shuffle, and adding one can leave the next join of a chain to shuffle. */
const ABOUT_SHUFFLES = ['missed-broadcast', 'shuffle-partitions'];

const countOf = ({ findings }: Analysis, message: string) => findings.filter((each) => each.message === message).length;
const warningsOf = ({ findings }: Analysis, rule: string) =>
  findings.filter((finding) => finding.rule === rule && ['warning', 'error'].includes(finding.severity)).length;

describe('a safe fix in a generated program with joins', () => {
  let fixes: Awaited<ReturnType<typeof fixedPrograms>>;

  before(async () => (fixes = await fixedPrograms(11, Number(process.env.JOINSIGHT_RUNS ?? 60), sources, '3.5')));

  it('parses, clears its finding and adds no warning but about a shuffle that it uncovers', async () => {
    for (const { rule, title, message, before, after } of fixes) {
      const [was, now] = [await analyze(before), await analyze(after)];
      const context = `"${title}" in:\n${after}`;
      assert.deepEqual(now.skipped, [], context);
      assert.ok(countOf(now, message) < countOf(was, message), `${rule} remains after ${context}`);
      const added = now.findings.find(
        (finding) =>
          !ABOUT_SHUFFLES.includes(finding.rule) && warningsOf(now, finding.rule) > warningsOf(was, finding.rule),
      );
      assert.equal(added, undefined, `${added?.rule} comes of ${context}`);
    }
  });

  it('leaves nothing to fix after a few passes', async () => {
    for (let source of new Set(fixes.map(({ before }) => before))) {
      const editsOf = async (text: string) => fixAll((await analyze(text)).findings, { unsafe: false });
      for (let pass = 0; pass < 5; pass++) {
        source = applyReplacements(
          source,
          (await editsOf(source)).map(({ location, text }) => ({ ...location, text })),
        );
      }
      assert.deepEqual(await editsOf(source), [], source);
    }
  });
});
