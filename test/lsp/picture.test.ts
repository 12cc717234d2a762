import assert from 'node:assert/strict';
import { PICTURE, PICTURE_STALE, type Picture } from '../../server/src/lsp/protocol';
import { namesOf } from '../service/picture/support';
import { useServers, type TestClient } from './support/client';
import { FILES, JOB, JOIN, SOURCES } from './support/project';

const ask = (editor: TestClient, params: object) => editor.connection.sendRequest<Picture>(PICTURE, params);
const targetOf = ({ first, targets }: Picture, name: RegExp) =>
  targets[namesOf(first).findIndex((each) => name.test(each))];

describe('the server, asked for a picture', () => {
  const start = useServers();

  it('draws the query at the cursor of a notebook, with targets in its cells', async () => {
    const editor = await start({ files: FILES });
    const [sources, , last] = await editor.openNotebook('job.ipynb', [SOURCES, 'orders.distinct().count()', JOIN]);
    const cursor = { uri: last, range: editor.rangeOf(last!, 'write') };
    const picture = await ask(editor, { uri: editor.uri('job.ipynb'), cursor, shown: 0 });
    assert.equal(picture.queries[picture.shown], 'Write out (cell 3, line 1)');
    assert.deepEqual(targetOf(picture, /^Sort-merge/), { uri: last, range: editor.rangeOf(last!, 'join') });
    assert.equal(targetOf(picture, /^products/)!.uri, sources);
  });

  it('says when the picture is stale', async () => {
    const editor = await start({ files: FILES });
    const uri = await editor.open('job.py', JOB);
    await ask(editor, { uri });
    const stale = new Promise((resolve) => editor.connection.onNotification(PICTURE_STALE, resolve));
    await editor.replace(uri, '(products,', '(F.broadcast(products),');
    await stale;
    assert.match((await ask(editor, { uri })).first, /Broadcast 50 MB/);
  });

  it('has none for a document that is not open', async () => {
    const editor = await start({ files: FILES });
    assert.equal(await ask(editor, { uri: editor.uri('closed.py') }), null);
  });
});
