import type { SourceDocument } from '../documents/document';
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
    const { overrides, editorSettings } = await this.settings;
    const analysis = await this.host.complete((isRetry) => {
      if (isRetry) this.forgetFolders();
      this.workspace ??= new Workspace(this.host, {
        roots: this.editor.roots,
        overrides,
        editorSettings,
        localData: this.localData,
      });
      const environment = this.workspace.environmentOf(document);
      return environment.excluded ? undefined : analyze(document, environment, this.host);
    });
    for (const { rule, error } of analysis?.failures ?? []) {
      this.editor.logFailure(`The rule ${rule} on ${document.uri}`, error);
    }
    return analysis;
  }

  /** Stamps reveal a file that changed, but not one that appeared in a folder. */
  forgetFolders(): void {
    this.workspace?.invalidate();
  }
}
