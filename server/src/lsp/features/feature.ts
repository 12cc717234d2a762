import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import type { Analyses } from '../analyses';
import type { Editor } from '../editor';
import type { Publisher } from '../publisher';

export interface Server {
  readonly connection: Connection;
  readonly editor: Editor;
  readonly analyses: Analyses;
  readonly publisher: Publisher;
}

/** Registers a feature's handlers, and returns the capabilities that announce it. A custom request has none. */
export type Feature = (server: Server) => ServerCapabilities;
