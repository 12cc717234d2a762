import type * as lsp from 'vscode-languageserver';
import { loadLayout } from '../../service/picture/layout';
import { livePicture } from '../../service/picture/picture';
import type { Location } from '../../text/location';
import { locationOf, placeOf, rangeIn } from '../places';
import { PICTURE, PICTURE_STALE, type Picture, type PictureParams } from '../protocol';
import type { Feature } from './feature';

export const picture: Feature = ({ connection, analyses, editor }) => {
  let watched: string | undefined;

  analyses.onUpdate((uri) => {
    if (uri !== watched) return;
    // One notice is enough: a client that still shows the picture asks again.
    watched = undefined;
    editor.inBackground('Renewing the picture', connection.sendNotification(PICTURE_STALE));
  });

  connection.onRequest(
    PICTURE,
    editor.guarded('The picture', async ({ uri, cursor, shown }: PictureParams): Promise<Picture | null> => {
      const layOut = await loadLayout();
      const analysis = (await analyses.afterPause(uri))?.analysis;
      watched = uri;
      if (!analysis) return null;
      const { document } = analysis;
      const drawn = livePicture(
        analysis,
        { cursor: cursor && locationOf(document, cursor.uri, cursor.range), shown },
        layOut,
      );
      if (!drawn) return null;
      // Code that the document runs or imports is not in its container.
      const placed = (target: Location): lsp.Location =>
        document.pages.includes(target.page)
          ? placeOf(document, target)
          : { uri: target.page.uri, range: rangeIn(target.page, target) };
      return { ...drawn, targets: drawn.targets.map((target) => (target ? placed(target) : null)) };
    }),
  );
  return {};
};
