import { createReadStream } from 'node:fs';
import { open, opendir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream';
import type { DataEntry, DataHost } from '../sizes/data-host';
import { formatCount } from '../support/bytes';
import { pathOf, uriOf } from './paths';

/** Data on the local disk. URIs of other schemes name nothing here. */
export const nodeDataHost: DataHost = {
  entry: (uri) => entryAt(pathOf(uri)),
  async list(folder, limit) {
    const paths: string[] = [];
    for await (const { name } of await opendir(localPath(folder))) {
      if (paths.push(join(localPath(folder), name)) > limit) {
        throw new Error(`The folder holds more than ${formatCount(limit)} entries.`);
      }
    }
    return (await Promise.all(paths.sort().map(entryAt))).filter((entry) => entry !== undefined);
  },
  async read(uri, start, end) {
    const file = await open(localPath(uri));
    try {
      const { buffer, bytesRead } = await file.read(new Uint8Array(end - start), 0, end - start, start);
      return bytesRead === buffer.length ? buffer : buffer.slice(0, bytesRead);
    } finally {
      await file.close();
    }
  },
  stream: (uri) => createReadStream(localPath(uri)),
  async *gunzip(chunks) {
    const { constants, createGunzip } = await import('node:zlib');
    // A failure on either side also destroys the stream that is read here.
    yield* pipeline(chunks, createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }), () => undefined);
  },
};

function localPath(uri: string): string {
  const path = pathOf(uri);
  if (path === undefined) throw new Error('This is not a local file.');
  return path;
}

async function entryAt(path: string | undefined): Promise<DataEntry | undefined> {
  if (path === undefined) return undefined;
  const status = await stat(path).catch(() => undefined);
  if (!status?.isFile() && !status?.isDirectory()) return undefined;
  const { size: bytes, mtimeMs } = status;
  return {
    uri: uriOf(path),
    name: basename(path),
    isFolder: status.isDirectory(),
    bytes,
    stamp: `${bytes} ${mtimeMs}`,
  };
}
