import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Case, Sources } from './verdicts';

/** A sample of Spark's answers, kept so that the model can be checked without Java. */
export interface Recording {
  release: string;
  sources: Sources;
  first: Case[];
  final: Case[];
}

export const RECORDINGS = path.join(__dirname, '../../planner/recorded');

export const recordingOf = (version: string): Recording =>
  JSON.parse(readFileSync(path.join(RECORDINGS, `spark-${version}.json`), 'utf8'));

/** One case a line, so that a new recording reads as a diff. */
export function formatRecording({ release, sources, first, final }: Recording) {
  const list = (cases: Case[]) => `[\n${cases.map((each) => JSON.stringify(each)).join(',\n')}\n]`;
  return `{"release":"${release}",\n"sources":${JSON.stringify(sources)},\n"first":${list(first)},\n"final":${list(final)}}\n`;
}
