export interface DataEntry {
  readonly uri: string;
  readonly name: string;
  readonly isFolder: boolean;
  readonly bytes: number;
  /** A value that changes whenever the file does. */
  readonly stamp: string;
}

/** Reads data files, which may be huge, without ever blocking. Only regular files and folders exist for it. */
export interface DataHost {
  /** Undefined if there is no such thing. */
  entry(uri: string): Promise<DataEntry | undefined>;
  /** Throws for a folder of more than `limit` entries. */
  list(folder: string, limit: number): Promise<DataEntry[]>;
  read(uri: string, start: number, end: number): Promise<Uint8Array<ArrayBuffer>>;
  stream(uri: string): AsyncIterable<Uint8Array>;
  /** Gives what there is of a stream that is cut short. */
  gunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
}
