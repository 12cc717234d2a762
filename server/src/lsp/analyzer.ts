import type { SourceDocument } from '../documents/document';
import { readDocument } from '../documents/read';
import { nodeDataHost } from '../host/data-host';
import { analyze, type Analysis } from '../service/analysis';
import { LocalData } from '../sizes/local/local-data';
import { Workspace } from '../workspace/workspace';
import type { Editor } from './editor';
import { EditorHost } from './editor-host';
import type { EditorSettings } from './editor-settings';

/** Analyses documents under the editor's settings for one place, and knows which files the results rest on. */
export class Analyzer {
  readonly host: EditorHost;
  readonly settings: Promise<EditorSettings>;
  /** Absent in a workspace that is not trusted. */
  readonly localData: LocalData | undefined;
  private workspace: Workspace | undefined;

  constructor(
    private readonly editor: Editor,
    scopeUri: string,
  ) {
    this.host = new EditorHost(editor.storage);
    this.localData = editor.options.isTrusted === false ? undefined : new LocalData(nodeDataHost);
    this.settings = editor.settingsOf(scopeUri);
  }

  /** Undefined if the configuration excludes the document. */
  async analyze(document: SourceDocument): Promise<Analysis | undefined> {
    const analysis = await this.inWorkspace((workspace) => {
      const environment = workspace.environmentOf(document);
      return environment.excluded ? undefined : analyze(document, environment, this.host);
    });
    for (const { rule, error } of analysis?.failures ?? []) {
      this.editor.logFailure(`The rule ${rule} on ${document.uri}`, error);
    }
    return analysis;
  }

  /** A file that is not open. Undefined if it is gone, excluded or of no known format. */
  read(uri: string): Promise<SourceDocument | undefined> {
    return this.inWorkspace((workspace) => {
      const text = workspace.isExcluded(uri) ? undefined : this.textOf(uri);
      return text === undefined ? undefined : readDocument(uri, text);
    });
  }

  /** Stamps reveal a file that changed, but not one that appeared in a folder. */
  forgetFolders(): void {
    this.workspace?.invalidate();
  }

  private async inWorkspace<T>(work: (workspace: Workspace) => T | Promise<T>): Promise<T> {
    const { overrides, editorSettings } = await this.settings;
    const options = { roots: this.editor.roots, overrides, editorSettings, localData: this.localData };
    return this.host.complete((isRetry) => {
      if (isRetry) this.forgetFolders();
      return work((this.workspace ??= new Workspace(this.host, options)));
    });
  }

  private textOf(uri: string): string | undefined {
    try {
      return this.host.readText(uri);
    } catch (error) {
      // Only its content could make a JSON file a notebook, and one that is huge or binary is data.
      if (readDocument(uri, '') === undefined) return undefined;
      throw error;
    }
  }
}
