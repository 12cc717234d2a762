import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { askJudge, casesOf, toMeasure } from './judge/ask';
import { CLAIMS } from './judge/claims';
import { analyzeScaled, faultOf, fixedPrograms, type FixedProgram } from './judge/fixes';
import { programsToAdapt, programsToPlan } from './judge/programs';
import { formatRecording, recordingOf, RECORDINGS } from './judge/recorded';
import { bytesAlone, finalPlans, firstPlans, percent } from './judge/verdicts';
import { minorOf, SPARK_RELEASES } from './support/spark';

/** docs/accuracy.md describes these variables. The defaults are the sample that CI runs. */
const number = (name: string, fallback: number) => Number(process.env[`JOINSIGHT_JUDGE_${name}`] ?? fallback);
const [SEED, PLANS, RUNS, FIXES] = [number('SEED', 7), number('PLANS', 80), number('RUNS', 12), number('FIXES', 5)];
const RECORDED = { first: 160, final: 50 };

for (const release of SPARK_RELEASES) {
  const version = minorOf(release);

  describe(`the planner model on Spark ${release}`, () => {
    const plans = programsToPlan(SEED, PLANS);
    const runs = programsToAdapt(SEED, RUNS).map(toMeasure);
    let fixes: FixedProgram[];
    let originals: string[];
    let answers: ReturnType<typeof askJudge<'plans' | 'runs' | 'claims' | 'before' | 'after'>>;

    before(async () => {
      fixes = FIXES > 0 ? await fixedPrograms(SEED, FIXES, recordingOf(version).sources, version) : [];
      originals = [...new Set(fixes.map(({ before }) => before))];
      const toRun = (source: string) => ({ source, run: true });
      answers = askJudge(release, {
        plans,
        runs,
        claims: CLAIMS.map(({ source }) => toRun(source)),
        before: originals.map(toRun),
        after: fixes.map(({ after }) => toRun(after)),
      });
      if (!process.env.JOINSIGHT_JUDGE_RECORD) return;
      const first = casesOf(plans, answers.outcomes.plans).slice(0, RECORDED.first);
      const final = casesOf(runs, answers.outcomes.runs).slice(0, RECORDED.final);
      writeFileSync(
        path.join(RECORDINGS, `spark-${version}.json`),
        formatRecording({ release, sources: answers.sources, first, final }),
      );
    });

    it('agrees on at least 99% of first plans with full statistics', async () => {
      const { joins, counted, faults } = await firstPlans(
        casesOf(plans, answers.outcomes.plans),
        answers.sources,
        version,
      );
      console.log(`      first plans agree: ${percent(counted, joins)}`);
      assert.ok(counted >= 0.99 * joins, faults.join('\n'));
    });

    it('states a wrong strategy for at most 1% with bytes alone', async () => {
      const { joins, counted, faults } = await bytesAlone(
        casesOf(plans, answers.outcomes.plans),
        answers.sources,
        version,
      );
      console.log(`      bytes alone: stated ${percent(counted, joins)}, wrong ${percent(faults.length, counted)}`);
      assert.ok(faults.length <= 0.01 * counted, faults.join('\n'));
    });

    it('agrees on at least 95% of adaptive strategies given real sizes', async () => {
      const { joins, counted, faults } = await finalPlans(
        casesOf(runs, answers.outcomes.runs),
        answers.sources,
        version,
      );
      console.log(`      final plans agree: ${percent(counted, joins)}`);
      // AQE depends on which stage ends first, so a sample too small to have 5% may still lose one join.
      assert.ok(joins - counted <= Math.max(1, 0.05 * joins), faults.join('\n'));
    });

    it('keeps the rows and changes the plan as promised with every safe fix', () => {
      const { before, after } = answers.outcomes;
      const faults = fixes.flatMap(
        (fix, index) => faultOf(fix, before[originals.indexOf(fix.before)], after[index]) ?? [],
      );
      console.log(
        `      safe fixes hold: ${percent(fixes.length - faults.length, fixes.length)} in ${originals.length} programs`,
      );
      assert.equal(originals.length, FIXES);
      assert.equal(faults.length, 0, faults.join('\n'));
    });

    for (const [index, { rule, says, source, fires = true, holds }] of CLAIMS.entries()) {
      it(`${rule}: ${says}`, async () => {
        const outcome = answers.outcomes.claims[index];
        assert.ok(holds(outcome), outcome.error ?? outcome.final);
        const { findings } = await analyzeScaled(source, answers.sources, version);
        assert.equal(
          findings.some((finding) => finding.rule === rule),
          fires,
        );
      });
    }
  });
}
