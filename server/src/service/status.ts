import type { Platform } from '../conf/target';
import type { Analysis } from './analysis';

export interface TargetStatus {
  readonly platform: Platform;
  readonly sparkVersion: string;
  /** Completes "Platform and version from …". */
  readonly evidence: string;
  /** How many parts of the document were not understood. */
  readonly skipped: number;
}

/** What a document is analysed for. Undefined if it has nothing to do with Spark. */
export function targetStatus({ document, environment, program, skipped }: Analysis): TargetStatus | undefined {
  if (program.steps.length === 0 && !program.traits.has('spark') && document.clues.length === 0) return undefined;
  const { platform, sparkVersion } = environment.settings.target;
  return { platform, sparkVersion, evidence: environment.targetEvidence, skipped: skipped.length };
}
