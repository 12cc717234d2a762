import { Settings } from '../conf/settings';
import { targetOf, type Platform } from '../conf/target';
import type { SourceDocument } from '../documents/document';
import { NO_EVIDENCE } from '../sizes/facts';
import type { Environment } from './environment';
import type { Host } from './host';

export interface WorkspaceOptions {
  /** The folders that the user opened or named. Searches for neighbours stay inside them. */
  readonly roots?: readonly string[];
  /** Command-line flags and the status bar's choice, which beat joinsight.json. */
  readonly overrides?: {
    readonly platform?: Platform;
    readonly sparkVersion?: string;
    readonly statisticsUri?: string;
  };
  /** The editor's `joinsight.*` settings, in the shape of joinsight.json, whose gaps they fill. */
  readonly editorSettings?: unknown;
}

/** The files around documents, read through a host and kept until they change. */
export class Workspace {
  constructor(
    readonly host: Host,
    private readonly options: WorkspaceOptions = {},
  ) {}

  environmentOf(document: SourceDocument): Environment {
    const { platform, sparkVersion } = this.options.overrides ?? {};
    return {
      settings: new Settings(targetOf(platform, sparkVersion)),
      targetEvidence: 'the defaults',
      cluster: {},
      evidence: NO_EVIDENCE,
      severities: new Map(),
      thresholds: new Map(),
      expectsSpark: platform !== undefined || document.clues.length > 0,
      excluded: false,
      neighbours: { runTarget: () => undefined, module: () => undefined },
      problems: [],
    };
  }
}
