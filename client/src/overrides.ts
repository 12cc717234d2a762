import { workspace, type Memento, type Uri } from 'vscode';
import type { TargetOverride } from '../../server/src/lsp/protocol';

/** The platform and version that the user chose in the status bar. They are this user's own, and in no file. */
export class Overrides {
  constructor(private readonly state: Memento) {}

  get(document: Uri): TargetOverride | undefined {
    return this.state.get(keyOf(document));
  }

  async set(document: Uri, override: TargetOverride | undefined): Promise<void> {
    await this.state.update(keyOf(document), override);
  }
}

/** A choice holds for the document's workspace folder, or for the document alone if it is in none. */
const keyOf = (document: Uri): string =>
  `target ${(workspace.getWorkspaceFolder(document)?.uri ?? document).toString()}`;
