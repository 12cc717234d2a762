import { commands, Disposable, Uri, window, workspace, type Diagnostic } from 'vscode';
import { RULE_PAGE } from '../../server/src/lsp/protocol';
import type { Server } from './server';

const SCHEME = 'joinsight-rule';
const SHOW_RULE = 'joinsight.showRule';

/** Makes a diagnostic's code a link to its rule's page, which the server writes, so that it needs no network. */
export function linkRulePage(diagnostic: Diagnostic): void {
  const { code } = diagnostic;
  if (typeof code !== 'string') return;
  diagnostic.code = {
    value: code,
    target: Uri.from({ scheme: 'command', path: SHOW_RULE, query: JSON.stringify([code]) }),
  };
}

export function registerRulePages(server: Server): Disposable {
  return Disposable.from(
    commands.registerCommand(SHOW_RULE, showRule),
    workspace.registerTextDocumentContentProvider(SCHEME, {
      async provideTextDocumentContent({ path }) {
        const client = await server.ready();
        return client.sendRequest<string | null>(RULE_PAGE, { name: path.slice('/'.length, -'.md'.length) });
      },
    }),
  );
}

async function showRule(name: string): Promise<void> {
  const page = Uri.from({ scheme: SCHEME, path: `/${name}.md` });
  try {
    await commands.executeCommand('markdown.showPreviewToSide', page);
  } catch {
    // The built-in Markdown extension can be disabled.
    await window.showTextDocument(page);
  }
}
