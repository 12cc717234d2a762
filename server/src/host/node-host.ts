import { readdirSync, readFileSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { FolderEntry, Host } from '../workspace/host';
import { causeOf, readTextFile } from './files';
import { pathOf } from './paths';

/** The local disk. URIs of other schemes name nothing here. */
export function nodeHost(assetFolder: string): Host {
  return {
    readText(uri) {
      const path = pathOf(uri);
      if (path === undefined || !statusOf(path)?.isFile()) return undefined;
      try {
        return readTextFile(path).text;
      } catch (error) {
        throw new Error(causeOf(error), { cause: error });
      }
    },
    stamp(uri) {
      const status = statusOf(pathOf(uri));
      return status?.isFile() ? `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}` : undefined;
    },
    list(uri) {
      const folder = pathOf(uri);
      return folder === undefined ? [] : entriesOf(folder);
    },
    asset: (name) => readFileSync(join(assetFolder, name)),
  };
}

/** Undefined for whatever cannot be reached: it is missing, its links loop, or a folder above it is closed to us. */
function statusOf(path: string | undefined): Stats | undefined {
  try {
    return path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): FolderEntry[] {
  // A link to a folder is left out, so that no search loops. Files below it can still be read by name.
  const isListed = (entry: Dirent): boolean =>
    !entry.isSymbolicLink() || statusOf(join(folder, entry.name))?.isFile() === true;
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(isListed);
    return entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  } catch {
    return [];
  }
}
