// What our VS Code client and the server say to each other beyond the standard protocol. The client bundles this
// file, so it imports nothing but types.
import type { Location } from 'vscode-languageserver';
import type { Platform } from '../documents/platform';
import type { LivePicture } from '../service/picture/picture';
import type { TargetStatus } from '../service/status';

export interface InitializationOptions {
  /** Whether the client answers `READ_FILE` and `READ_FOLDER`, which virtual workspaces need. */
  readonly readsFiles?: boolean;
  /** Whether the client wants `STATUS`. */
  readonly showsStatus?: boolean;
  /** Whether the client has the commands of sizes-protocol.ts. */
  readonly collectsSizes?: boolean;
  /** False keeps the server from reading local data. */
  readonly isTrusted?: boolean;
}

export interface UriParams {
  readonly uri: string;
}

/** To the client, with `UriParams`. The answer is the file's bytes in Base64, or null if there is no such file. */
export const READ_FILE = 'joinsight/readFile';

/** To the client, with `UriParams`. The answer is a list of `FolderEntry`, empty if there is no such folder. */
export const READ_FOLDER = 'joinsight/readFolder';

/** To the client, with a `DocumentStatus`, after each analysis of an open document. */
export const STATUS = 'joinsight/status';

export interface DocumentStatus {
  readonly uri: string;
  /** Absent when the document holds nothing of Spark. */
  readonly target?: TargetStatus;
}

/** The status bar's choice, which the client adds to the `joinsight` settings as `override`. */
export interface TargetOverride {
  readonly platform?: Platform;
  readonly sparkVersion?: string;
}

/** To the server, with `{ name }`. The answer is the rule's page in Markdown, or null for an unknown rule. */
export const RULE_PAGE = 'joinsight/rulePage';

/** To the server, with an optional `workDoneToken`. The answer is a `WorkspaceSummary`. */
export const CHECK_WORKSPACE = 'joinsight/checkWorkspace';

export interface WorkspaceSummary {
  readonly files: number;
  readonly findings: number;
  /** Files that could not be read or analysed. The log says why. */
  readonly failures: number;
}

/** To the server, with `PictureParams`. The answer is a `Picture`, or null if the document has no query. */
export const PICTURE = 'joinsight/picture';

export interface PictureParams {
  /** A file or a notebook. */
  readonly uri: string;
  /** In the file, or in a cell of the notebook. */
  readonly cursor?: Location;
  /** The index of the query to keep, unless the cursor is nearer to another. */
  readonly shown?: number;
}

export interface Picture extends Omit<LivePicture, 'targets'> {
  readonly targets: readonly (Location | null)[];
}

/** To the client, with no parameters, when the document of the last picture has been analysed again. */
export const PICTURE_STALE = 'joinsight/pictureStale';
