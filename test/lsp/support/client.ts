import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { eventually } from '../../support/eventually';

const CAPABILITIES: lsp.ClientCapabilities = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    inlayHint: { refreshSupport: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
  },
};

const EVERYTHING = lsp.Range.create(0, 0, 1_000_000, 0);

export interface ClientSetup {
  /** Files on disk, in a new folder that is the workspace. Objects are stored as JSON. */
  files?: Record<string, string | object>;
  /** Replaces parts of the `initialize` request. */
  initialize?: Partial<lsp.InitializeParams>;
  /** The arguments of Node. */
  command?: string[];
}

/** An editor in miniature, which speaks to the built server over its standard streams. */
export class TestClient {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'joinsight-lsp-')));
  readonly published: lsp.PublishDiagnosticsParams[] = [];
  readonly errors: string[] = [];
  readonly connection: lsp.ProtocolConnection;
  /** The `joinsight` settings of a place. */
  settings: (scopeUri: string) => object = () => ({});
  inlayRefreshes = 0;

  private readonly server;
  private readonly texts = new Map<string, TextDocument>();
  private readonly notebookOfCell = new Map<string, string>();

  constructor(private readonly setup: ClientSetup) {
    const args = setup.command ?? [resolve('dist/server.js'), '--stdio'];
    this.server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    const connection = (this.connection = lsp.createProtocolConnection(this.server.stdout, this.server.stdin));
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => void this.published.push(params));
    connection.onNotification(lsp.LogMessageNotification.type, ({ type, message }) => {
      if (type === lsp.MessageType.Error) this.errors.push(message);
    });
    connection.onRequest(lsp.ConfigurationRequest.type, ({ items }) => items.map((at) => this.settings(at.scopeUri!)));
    connection.onRequest(lsp.InlayHintRefreshRequest.type, () => void this.inlayRefreshes++);
    connection.onRequest(lsp.RegistrationRequest.type, () => undefined);
    connection.listen();
  }

  get pid() {
    return this.server.pid!;
  }

  async start() {
    for (const [path, content] of Object.entries(this.setup.files ?? {})) this.store(path, content);
    await this.connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: [{ uri: this.uri(''), name: 'project' }],
      capabilities: CAPABILITIES,
      ...this.setup.initialize,
    });
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return this;
  }

  /** Returns the server's exit code. */
  async stop() {
    const exited = once(this.server, 'exit');
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    const [code] = await exited;
    this.connection.dispose();
    rmSync(this.folder, { recursive: true, force: true });
    return code;
  }

  /** The URI of a path in the workspace. A URI stands for itself. */
  uri(path: string) {
    return /^[\w-]+:/.test(path) ? path : URI.file(join(this.folder, path)).toString();
  }

  /** Changes a file on disk, or deletes it, and reports that as a file watcher would. */
  async write(path: string, content: string | object | undefined, type: lsp.FileChangeType) {
    if (content === undefined) rmSync(join(this.folder, path), { recursive: true });
    else this.store(path, content);
    await this.fileChanged(path, type);
  }

  fileChanged(path: string, type: lsp.FileChangeType) {
    const changes = [{ uri: this.uri(path), type }];
    return this.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes });
  }

  async open(path: string, text: string, languageId = path.endsWith('.sql') ? 'sql' : 'python') {
    const textDocument = this.hold(this.uri(path), languageId, text);
    await this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    return textDocument.uri;
  }

  close(uri: string) {
    return this.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument: { uri } });
  }

  /** Opens a notebook of Python cells, and returns their URIs. */
  async openNotebook(path: string, sources: string[], metadata: lsp.LSPObject = {}) {
    const uri = this.uri(path);
    const cellTextDocuments = sources.map((text) => this.holdCell(uri, text));
    const cells = cellTextDocuments.map((text) => lsp.NotebookCell.create(lsp.NotebookCellKind.Code, text.uri));
    await this.connection.sendNotification(lsp.DidOpenNotebookDocumentNotification.type, {
      notebookDocument: { uri, notebookType: 'jupyter-notebook', version: 1, metadata: { metadata }, cells },
      cellTextDocuments,
    });
    return cellTextDocuments.map((text) => text.uri);
  }

  /** Replaces cells of a notebook, as `Array.splice` does, and returns the URIs of the new ones. */
  async spliceCells(path: string, start: number, deleted: string[], sources: string[] = []) {
    const didOpen = sources.map((text) => this.holdCell(this.uri(path), text));
    const cells = didOpen.map((text) => lsp.NotebookCell.create(lsp.NotebookCellKind.Code, text.uri));
    const didClose = deleted.map((uri) => ({ uri }));
    const structure = { array: { start, deleteCount: deleted.length, cells }, didOpen, didClose };
    await this.changeNotebook(this.uri(path), { structure });
    return didOpen.map((text) => text.uri);
  }

  text(uri: string) {
    return this.texts.get(uri)!.getText();
  }

  /** The range of the first occurrence of some text. */
  rangeOf(uri: string, code: string) {
    const document = this.texts.get(uri)!;
    const offset = document.getText().indexOf(code);
    assert.ok(offset >= 0, `"${code}" is not in ${uri}`);
    return lsp.Range.create(document.positionAt(offset), document.positionAt(offset + code.length));
  }

  /** Types over the first occurrence of some text, in a document or a cell. */
  replace(uri: string, code: string, newText: string) {
    return this.edit(uri, [{ range: this.rangeOf(uri, code), newText }]);
  }

  /** Applies an action as an editor does, which refuses edits to any version but the one that it holds. */
  async apply({ edit }: lsp.CodeAction) {
    for (const { textDocument, edits } of edit!.documentChanges as lsp.TextDocumentEdit[]) {
      assert.equal(textDocument.version, this.texts.get(textDocument.uri)!.version);
      await this.edit(textDocument.uri, edits as lsp.TextEdit[]);
    }
  }

  /** Waits until the diagnostics of a document or a cell have these codes (`problem` for none), and returns them. */
  shows(uri: string, codes: string[]) {
    return eventually(() => {
      const latest = this.published.findLast((params) => params.uri === uri);
      assert.ok(latest, `Nothing was published for ${uri}`);
      if (latest.version !== undefined) assert.equal(latest.version, this.texts.get(uri)!.version);
      assert.deepEqual(
        latest.diagnostics.map(({ code }) => code ?? 'problem'),
        codes,
      );
      return latest.diagnostics;
    });
  }

  async hover(uri: string, code: string) {
    const params = { textDocument: { uri }, position: this.rangeOf(uri, code).start };
    const hover = await this.connection.sendRequest(lsp.HoverRequest.type, params);
    return hover && { range: hover.range, markdown: (hover.contents as lsp.MarkupContent).value };
  }

  inlayHints(uri: string) {
    return this.connection.sendRequest(lsp.InlayHintRequest.type, { textDocument: { uri }, range: EVERYTHING });
  }

  async actions(uri: string, code: string, only?: string[]) {
    const { start } = this.rangeOf(uri, code);
    const params = { textDocument: { uri }, range: { start, end: start }, context: { diagnostics: [], only } };
    return (await this.connection.sendRequest(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
  }

  async action(uri: string, code: string, title: string | RegExp) {
    const actions = await this.actions(uri, code);
    const found = actions.find((action) =>
      title instanceof RegExp ? title.test(action.title) : action.title === title,
    );
    assert.ok(found, `No "${title}" among: ${actions.map((action) => action.title)}`);
    return found;
  }

  /** The completions at the end of some text. */
  async completions(uri: string, code: string) {
    const params = { textDocument: { uri }, position: this.rangeOf(uri, code).end };
    return (await this.connection.sendRequest(lsp.CompletionRequest.type, params)) as lsp.CompletionItem[];
  }

  private store(path: string, content: string | object) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), typeof content === 'string' ? content : JSON.stringify(content, null, 1));
  }

  private hold(uri: string, languageId: string, text: string) {
    this.texts.set(uri, TextDocument.create(uri, languageId, 1, text));
    return { uri, languageId, version: 1, text };
  }

  private holdCell(notebookUri: string, text: string) {
    const uri = URI.parse(notebookUri).with({ scheme: 'vscode-notebook-cell', fragment: `c${this.texts.size}` });
    this.notebookOfCell.set(uri.toString(), notebookUri);
    return this.hold(uri.toString(), 'python', text);
  }

  private edit(uri: string, edits: lsp.TextEdit[]) {
    const before = this.texts.get(uri)!;
    const document = { uri, version: before.version + 1 };
    const text = TextDocument.applyEdits(before, edits);
    const changes = edits.length === 1 ? [{ range: edits[0]!.range, text: edits[0]!.newText }] : [{ text }];
    this.texts.set(uri, TextDocument.create(uri, before.languageId, document.version, text));
    const notebookUri = this.notebookOfCell.get(uri);
    if (notebookUri) return this.changeNotebook(notebookUri, { textContent: [{ document, changes }] });
    const params = { textDocument: document, contentChanges: changes };
    return this.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, params);
  }

  private changeNotebook(uri: string, cells: lsp.NotebookDocumentChangeEvent['cells']) {
    const params = { notebookDocument: { uri, version: 1 }, change: { cells } };
    return this.connection.sendNotification(lsp.DidChangeNotebookDocumentNotification.type, params);
  }
}

/** Gives a suite a way to start servers. After each test they are stopped, and must have logged no failure. */
export function useServers() {
  const clients: TestClient[] = [];
  afterEach(async () => {
    const stopped = clients.splice(0);
    const codes = await Promise.all(stopped.map((client) => client.stop()));
    assert.deepEqual([...stopped.flatMap(({ errors }) => errors), ...codes.filter((code) => code !== 0)], []);
  });
  return (setup: ClientSetup = {}) => {
    const client = new TestClient(setup);
    clients.push(client);
    return client.start();
  };
}
