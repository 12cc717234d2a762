import path from 'node:path';
import { askSpark } from '../support/spark';
import { programsToAdapt, programsToPlan, type GeneratedProgram } from './programs';
import { shapeOfSparkPlan } from './shapes';
import { TABLES } from './tables';
import type { Case, Sources } from './verdicts';

export interface Outcome {
  error?: string;
  first: string;
  final: string;
  /** A digest of the result's rows, in sorted order. */
  rows: string;
  sides: Record<string, { rows: number; bytes: number }>;
}

export interface Answers {
  sources: Sources;
  cases: Case[];
}

export function askJudge(
  release: string,
  programs: GeneratedProgram[],
  options: { run?: boolean; measure?: boolean } = {},
) {
  const question = { tables: TABLES, programs, ...options };
  return askSpark<{ sources: Sources; outcomes: Outcome[] }>(release, path.join(__dirname, 'judge.py'), question);
}

/** A generated program that Spark refuses, such as one with an ambiguous self-join, is no case. */
function casesOf(
  programs: GeneratedProgram[],
  outcomes: Outcome[],
  toCase: (source: string, outcome: Outcome) => Case,
) {
  const refused = outcomes.filter(({ error }) => error);
  if (refused.length > 0.05 * outcomes.length + 2)
    throw new Error(`Spark refused ${refused.length} programs: ${refused[0].error}`);
  return outcomes.flatMap((outcome, index) => (outcome.error ? [] : toCase(programs[index].source, outcome)));
}

export function askFirstPlans(release: string, seed: number, count: number): Answers {
  const programs = programsToPlan(seed, count);
  const { sources, outcomes } = askJudge(release, programs);
  return {
    sources,
    cases: casesOf(programs, outcomes, (source, { first }) => ({ source, ...shapeOfSparkPlan(first) })),
  };
}

/** Runs programs to their end, and writes each side's measured size into the source as a comment. */
export function askFinalPlans(release: string, seed: number, count: number): Answers {
  const programs = programsToAdapt(seed, count);
  const { sources, outcomes } = askJudge(release, programs, { run: true, measure: true });
  const cases = casesOf(programs, outcomes, (source, { final, sides }) => ({
    source: source.replace(/^(\w+) = .*$/gm, (line, name) =>
      name in sides ? `${line}  # joinsight: size=${sides[name].bytes} rows=${sides[name].rows}` : line,
    ),
    ...shapeOfSparkPlan(final),
  }));
  return { sources, cases };
}
