import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Finding } from '../../../server/src/service/findings';
import { applyReplacements } from '../../../server/src/text/edits';
import { analyzeText } from '../../support/check';

const RULES =
  /^(redundant-shuffle|output-file-size|repeated-shuffle|useless-cache|unreleased-cache|count-for-emptiness)$/;
const sources = { orders: '3GB', payments: '2GB', shops: '1MB' };

const name = fc.constantFrom('a', 'b');
const step = fc.constantFrom(
  '.repartition(5000)',
  '.repartition("day")',
  '.orderBy("day")',
  '.cache()',
  '.where("id > 0")',
  '.groupBy("id").count()',
  '.join(spark.table("payments"), "id")',
  '.join(spark.table("shops"), "id")',
);
const frame = fc.tuple(name, fc.array(step, { maxLength: 2 })).map(([start, steps]) => start + steps.join(''));
const simple = fc.oneof(
  fc.tuple(name, frame).map(([target, value]) => `${target} = ${value}`),
  frame.map((value) => `${value}.write.parquet("out")  # the result`),
  frame.map((value) => `some = ${value}.count() > 0`),
  name.map((value) => `${value}.unpersist()`),
);
const statement = fc
  .tuple(fc.constantFrom('', '', '', '', 'if late(): ', 'for day in days():\n    '), simple)
  .map((parts) => parts.join(''));
const program = fc
  .array(statement, { minLength: 2, maxLength: 6 })
  .map((statements) => ['a = spark.table("orders")', 'b = a.distinct()', ...statements].join('\n'));

const isWarning = ({ severity }: Finding) => severity === 'warning' || severity === 'error';
const count = (findings: readonly Finding[], rule: string) => findings.filter((each) => each.rule === rule).length;

describe('a safe fix of a shuffle or a cache', () => {
  it('parses, clears its finding and adds no warning', async () => {
    let applied = 0;
    const property = fc.asyncProperty(program, async (code) => {
      const { findings } = await analyzeText(code, { sources });
      for (const { rule, fixes } of findings.filter((finding) => RULES.test(finding.rule))) {
        const edits = fixes.find(({ safe }) => safe)?.edits.map(({ location, text }) => ({ ...location, text }));
        if (!edits) continue;
        applied++;
        const fixed = applyReplacements(code, edits);
        const after = await analyzeText(fixed, { sources });
        assert.deepEqual(after.skipped, [], fixed);
        assert.ok(count(after.findings, rule) < count(findings, rule), `${rule} stays in:\n${fixed}`);
        for (const warning of after.findings.filter(isWarning)) {
          const isOld =
            count(after.findings.filter(isWarning), warning.rule) <= count(findings.filter(isWarning), warning.rule);
          assert.ok(isOld, `${rule} brings ${warning.rule} into:\n${fixed}`);
        }
      }
    });
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.JOINSIGHT_RUNS ?? 60) });
    assert.ok(applied > 20);
  });
});
