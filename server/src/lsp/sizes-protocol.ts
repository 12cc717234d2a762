// The requests and commands by which our VS Code client gets sizes. The client bundles this file.
import type { Location } from 'vscode-languageserver';

/** To the server, with `CollectParams`. The answer is a `Collection`. */
export const COLLECT_SIZES = 'joinsight/collectSizes';

export interface CollectParams {
  /** An open document. Without one, the whole workspace is read. */
  readonly uri?: string;
  readonly profile?: boolean;
  readonly frames?: readonly string[];
}

export interface Collection {
  /** Absent when there is nothing to measure. */
  readonly cell?: string;
  readonly notes: readonly string[];
}

/** To the server, with `ImportParams` and an optional `workDoneToken`. The answer is an `Imported`. */
export const IMPORT_SIZES = 'joinsight/importSizes';

export interface ImportParams {
  /** The document whose statistics file it is. Without one, the first folder's. */
  readonly uri?: string;
  /** What the collecting cell printed. */
  readonly text?: string;
  /** Files and folders. */
  readonly inputs?: readonly string[];
}

export interface Imported {
  readonly summary: string;
  readonly notes: readonly string[];
  readonly statisticsUri: string;
}

/** To the server, with `SizeSubject` and `bytes`. */
export const SET_SIZE = 'joinsight/setSize';

export interface SizeSubject {
  readonly uri: string;
  /** A source's key, or a variable. */
  readonly name: string;
  /** Where the variable is read. */
  readonly variableAt?: Location;
}

/** To the client, with `{ uri, text }`, for a statistics file that is not on disk. */
export const WRITE_FILE = 'joinsight/writeFile';

/** The client's commands that code actions run, with `CollectParams` and with a `SizeSubject`. */
export const COLLECT_COMMAND = 'joinsight.collectSizes';
export const SET_SIZE_COMMAND = 'joinsight.setSize';
