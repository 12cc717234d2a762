import { MarkupKind } from 'vscode-languageserver';
import { hoverAt } from '../../service/hover/hover';
import { locationOf, placeOf } from '../places';
import type { Feature } from './feature';

export const hover: Feature = ({ connection, analyses, editor }) => {
  connection.onHover(
    editor.guarded('A hover', async ({ textDocument: { uri }, position }) => {
      const analysis = (await analyses.now(uri))?.analysis;
      const at = analysis && locationOf(analysis.document, uri, { start: position, end: position });
      const found = at && hoverAt(analysis, at.page, at.start);
      if (!found) return null;
      const { range } = placeOf(analysis.document, found.location);
      return { range, contents: { kind: MarkupKind.Markdown, value: found.markdown } };
    }),
  );
  return { hoverProvider: true };
};
