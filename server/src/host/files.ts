import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeFile, EncodingError, MAX_FILE_BYTES, type DecodedFile } from '../documents/encoding';
import { formatBytes } from '../support/bytes';
import { uriOf } from './paths';

/** A file as it was when it was read. */
export interface TextFile extends DecodedFile {
  readonly path: string;
  readonly bytes: Buffer;
}

const CAUSES = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'There is no such file or folder.'],
  ['EACCES', 'Permission is denied.'],
  ['EPERM', 'Permission is denied.'],
  ['ELOOP', 'Its symbolic links form a loop.'],
  ['ENOSPC', 'The disk is full.'],
  ['EROFS', 'The file system is read-only.'],
]);

/** Why something failed, as a sentence that does not repeat the path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES.get('code' in error ? String(error.code) : '') ?? error.message;
}

/** Throws, before reading, for a file that is too large and for a pipe or a device, which might never end. */
export function readTextFile(path: string): TextFile {
  const status = fs.statSync(path);
  if (!status.isFile()) throw new Error('This is not a regular file.');
  if (status.size > MAX_FILE_BYTES) {
    throw new EncodingError(
      `The file is ${formatBytes(status.size)}, over the limit of ${formatBytes(MAX_FILE_BYTES)}.`,
    );
  }
  const bytes = fs.readFileSync(path);
  return { ...decodeFile(bytes, uriOf(path)), path, bytes };
}

/** Gives a file new text in its own encoding. Throws, and leaves it alone, if it has changed since it was read. */
export function rewriteTextFile(file: TextFile, text: string): void {
  writeAtomically(file.path, file.encode(text), () => {
    if (!fs.readFileSync(file.path).equals(file.bytes)) throw new Error('The file changed while it was being read.');
  });
}

/**
 * Writes all of the bytes or none, through any symbolic link, keeping the mode and the owner of a file that exists.
 * `confirm` runs at the last moment, and may throw.
 */
export function writeAtomically(path: string, bytes: Uint8Array, confirm?: () => void): void {
  const status = fs.statSync(path, { throwIfNoEntry: false });
  const target = status ? fs.realpathSync(path) : path;
  // Renaming would succeed over a read-only file.
  if (status && (status.mode & 0o222) === 0) throw new Error('The file is read-only.');
  if (status) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.joinsight-${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: status?.mode, flush: true });
    if (status) copyPermissions(status, draft);
    confirm?.();
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function copyPermissions({ uid, gid, mode }: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only a privileged user may give a file away. Editors that save by renaming have the same limit.
  }
  fs.chmodSync(path, mode);
}
