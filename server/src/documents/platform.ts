export const PLATFORMS = ['spark', 'fabric', 'synapse', 'databricks', 'databricks-serverless', 'emr', 'glue'] as const;

export type Platform = (typeof PLATFORMS)[number];

/** What a file or a workspace reveals about where its code runs. Even with no platform, it shows that Spark does. */
export interface PlatformClue {
  readonly platform?: Platform;
  /** Major and minor, such as `3.5`. */
  readonly sparkVersion?: string;
  /** Completes "Detected from …". */
  readonly evidence: string;
  /** Likely rather than certain, so it yields to what the workspace says. */
  readonly weak?: boolean;
  /** It may be left over from where the file was before, and counts only if the code starts no local Spark. */
  readonly mayBeStale?: boolean;
}
