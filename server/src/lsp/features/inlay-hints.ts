import { MarkupKind, type InlayHint } from 'vscode-languageserver';
import { joinHover } from '../../service/hover/join';
import { inlayHints } from '../../service/inlay-hints';
import { placeOf } from '../places';
import type { Feature } from './feature';

export const joinLabels: Feature = ({ connection, analyses, editor }) => {
  connection.languages.inlayHint.on(
    editor.guarded('Inlay hints', async ({ textDocument, range: shown }, cancellation) => {
      const snapshot = await analyses.afterPause(textDocument.uri);
      if (!snapshot?.settings.inlayHints || cancellation.isCancellationRequested) return null;
      const { analysis } = snapshot;
      return inlayHints(analysis).flatMap(({ location, label, join }): InlayHint[] => {
        const { uri, range } = placeOf(analysis.document, location);
        const position = range.start;
        if (uri !== textDocument.uri || position.line < shown.start.line || position.line > shown.end.line) return [];
        const tooltip = { kind: MarkupKind.Markdown, value: joinHover(join, analysis) };
        return [{ position, label, tooltip, paddingLeft: true }];
      });
    }),
  );

  // An editor asks again only for the text that was edited, though other cells and files may depend on it.
  if (editor.capabilities.workspace?.inlayHint?.refreshSupport) {
    analyses.onUpdate(() => editor.inBackground('Refreshing inlay hints', connection.languages.inlayHint.refresh()));
  }
  return { inlayHintProvider: true };
};
