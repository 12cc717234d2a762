import { Disposable, FileSystemError, FileType, Uri, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { READ_FILE, READ_FOLDER, type UriParams } from '../../server/src/lsp/protocol';
import type { FolderEntry } from '../../server/src/workspace/host';

/** The errors that only mean that there is nothing of that kind there. */
const ABSENT = new Set(['FileNotFound', 'FileNotADirectory', 'FileIsADirectory']);

/** Reads for the server what only the editor can: the files of a virtual workspace. */
export function serveFiles(client: LanguageClient): Disposable {
  return Disposable.from(
    client.onRequest(READ_FILE, async ({ uri }: UriParams) => {
      const bytes = await ifPresent(uri, (file) => workspace.fs.readFile(file));
      return bytes ? Buffer.from(bytes).toString('base64') : null;
    }),
    client.onRequest(READ_FOLDER, async ({ uri }: UriParams): Promise<FolderEntry[]> => {
      const entries = await ifPresent(uri, (folder) => workspace.fs.readDirectory(folder));
      // A link to a folder has another type, and so cannot lead a walk round in circles.
      return (entries ?? []).map(([name, type]) => ({ name, isFolder: type === FileType.Directory }));
    }),
  );
}

async function ifPresent<T>(uri: string, read: (uri: Uri) => Thenable<T>): Promise<T | undefined> {
  const parsed = Uri.parse(uri);
  // No file system stands behind an unsaved document's scheme.
  if (workspace.fs.isWritableFileSystem(parsed.scheme) === undefined) return undefined;
  try {
    return await read(parsed);
  } catch (error) {
    if (error instanceof FileSystemError && ABSENT.has(error.code)) return undefined;
    throw error;
  }
}
