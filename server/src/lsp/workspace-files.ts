import { basename } from 'node:path';
import type { CancellationToken } from 'vscode-languageserver';
import { URI, Utils } from 'vscode-uri';
import { isCandidate } from '../documents/read';
import { findFiles } from '../host/find-files';
import { pathOf, uriOf } from '../host/paths';
import type { Editor } from './editor';
import { EditorHost } from './editor-host';

/** Each folder of a virtual workspace may cost a round trip to a remote service. */
const MAX_VIRTUAL_FOLDERS = 2000;

/** The files in a workspace folder that may hold Spark code. On disk they are those that `joinsight check` reads. */
export async function candidatesIn(root: string, editor: Editor, cancellation: CancellationToken): Promise<string[]> {
  const folder = pathOf(root);
  if (folder === undefined) return virtualCandidatesIn(root, new EditorHost(editor.storage), cancellation);
  const found = findFiles([folder], {
    wants: (path) => isCandidate(basename(path)),
    onFailure: (path, cause) => editor.logFailure(`Reading ${path}`, cause),
  });
  return found.map(({ path }) => uriOf(path));
}

async function virtualCandidatesIn(root: string, host: EditorHost, cancellation: CancellationToken): Promise<string[]> {
  const files: string[] = [];
  const folders = [URI.parse(root)];
  for (const folder of folders) {
    if (cancellation.isCancellationRequested) break;
    for (const { name, isFolder } of await host.complete(() => host.list(folder.toString()))) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (isFolder) folders.push(Utils.joinPath(folder, name));
      else if (isCandidate(name)) files.push(Utils.joinPath(folder, name).toString());
    }
    if (folders.length > MAX_VIRTUAL_FOLDERS) {
      throw new Error(`${root} has more than ${MAX_VIRTUAL_FOLDERS} folders. Open a smaller one to check it.`);
    }
  }
  return files;
}
