import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { CodeActionKind, DiagnosticSeverity } from 'vscode-languageserver';
import { eventually } from '../support/eventually';
import { useServers } from './support/client';
import { FILES, IMPORT, JOB, JOIN, MISSED, notebook, SOURCES } from './support/project';

describe('the server, on text documents', () => {
  const start = useServers();

  it('warns, explains and fixes', async () => {
    const editor = await start({ files: FILES });
    const uri = await editor.open('job.py', JOB);
    const [warning] = await editor.shows(uri, MISSED);
    assert.equal(warning!.severity, DiagnosticSeverity.Warning);
    assert.match((await editor.hover(uri, 'join('))!.markdown, /^\*\*Sort-merge join\*\*/);

    const fix = await editor.action(uri, 'products, "id"', 'Broadcast products');
    assert.deepEqual([fix.kind, fix.isPreferred, fix.diagnostics], [CodeActionKind.QuickFix, true, [warning]]);
    await editor.apply(fix);
    assert.equal(editor.text(uri), JOB.replace('(products,', '(F.broadcast(products),'));
    await editor.shows(uri, []);
  });

  it('is the same server under "joinsight lsp --stdio"', async () => {
    const editor = await start({ files: FILES, command: [resolve('dist/cli.js'), 'lsp', '--stdio'] });
    await editor.shows(await editor.open('job.py', JOB), MISSED);
  });

  it('serves a client that declares no capabilities', async () => {
    const editor = await start({ files: FILES, initialize: { capabilities: {} } });
    const uri = await editor.open('job.py', JOB);
    await editor.shows(uri, MISSED);
    const actions = await editor.actions(uri, 'products, "id"');
    assert.deepEqual(Object.keys(actions[0]!.edit!.changes!), [uri]);
    assert.ok(actions.every(({ edit }) => !edit!.documentChanges));
    assert.equal(editor.inlayRefreshes, 0);
  });

  it('withdraws the findings of a document that is closed', async () => {
    const editor = await start({ files: FILES });
    const uri = await editor.open('job.py', JOB);
    await editor.shows(uri, MISSED);
    await editor.close(uri);
    await editor.shows(uri, []);
    assert.equal(await editor.hover(uri, 'join('), null);
  });

  it('reads a document that was never saved', async () => {
    const editor = await start();
    const uri = await editor.open('untitled:Untitled-1', `${IMPORT}spark.conf.set("spark.sql.shufle.partitions", 8)\n`);
    await editor.shows(uri, ['conf-unknown-key']);
  });

  it('says nothing of code without Spark, of unknown formats, or of the past side of a diff', async () => {
    const editor = await start({ files: FILES });
    const past = await editor.open(editor.uri('job.py').replace('file:', 'git:'), JOB);
    const notes = await editor.open('notes.txt', JOB, 'plaintext');
    const uri = await editor.open('tool.py', 'import os\nprint(os.path.join("a", "b"), ",".join(names))\n');
    await editor.shows(uri, []);
    assert.deepEqual(await editor.inlayHints(uri), []);
    assert.equal(await editor.hover(notes, 'join('), null);
    assert.equal(await editor.hover(past, 'join('), null);
    assert.deepEqual(
      editor.published.flatMap(({ diagnostics }) => diagnostics),
      [],
    );
  });

  it('answers from the text as it stands, however soon after an edit', async () => {
    const editor = await start({ files: FILES });
    const uri = await editor.open('job.py', JOB);
    await editor.shows(uri, MISSED);
    void editor.replace(uri, 'orders.join', '# Ünïcödé 🙂\r\n\r\norders.join');
    const [hover, fix] = await Promise.all([
      editor.hover(uri, 'join('),
      editor.action(uri, 'products, "id"', 'Broadcast products'),
    ]);
    assert.deepEqual(hover!.range, editor.rangeOf(uri, 'join'));
    await editor.apply(fix);
    assert.match(editor.text(uri), /\r\norders\.join\(F\.broadcast\(products\), "id"\)/);
  });

  it('does not report on each keystroke of a burst', async () => {
    const editor = await start({ files: FILES });
    const uri = await editor.open('job.py', JOB);
    await editor.shows(uri, MISSED);
    await Promise.all(Array.from({ length: 200 }, () => editor.replace(uri, '"out', '"outx')));
    await editor.shows(uri, MISSED);
    const versions = editor.published.map(({ version }) => version!);
    assert.ok(versions.length < 100, `${versions.length} reports`);
    assert.deepEqual(
      versions,
      versions.toSorted((a, b) => a - b),
    );
  });

  it('counts positions in the file for a notebook that is open as JSON', async () => {
    const editor = await start({ files: FILES });
    const uri = await editor.open('job.ipynb', JSON.stringify(notebook(IMPORT + SOURCES, JOIN), null, 1), 'json');
    const [warning] = await editor.shows(uri, MISSED);
    const { line } = editor.rangeOf(uri, 'join(').start;
    assert.equal(warning!.range.start.line, line);
    assert.deepEqual((await editor.hover(uri, 'join('))!.range, editor.rangeOf(uri, 'join'));
    assert.equal((await editor.inlayHints(uri))![0]!.position.line, line);
    assert.equal(await editor.hover(uri, 'nbformat'), null);

    await editor.apply(await editor.action(uri, 'products, \\"id', 'Ignore missed-broadcast on this line'));
    const ignored = `# joinsight: ignore[missed-broadcast]\n${JOIN}`;
    assert.equal(JSON.parse(editor.text(uri)).cells[1].source.join(''), ignored);
    await editor.shows(uri, []);
  });

  it('completes keys in spark-defaults.conf', async () => {
    const editor = await start();
    const uri = await editor.open('spark-defaults.conf', 'spark.sql.shuffle.pa', 'properties');
    const item = (await editor.completions(uri, 'shuffle.pa')).find(({ label }) =>
      label.endsWith('shuffle.partitions'),
    );
    const range = editor.rangeOf(uri, 'spark.sql.shuffle.pa');
    assert.deepEqual(item!.textEdit, { range, newText: 'spark.sql.shuffle.partitions' });
  });
});

describe('the server, on notebooks', () => {
  const start = useServers();

  it('updates a cell, and its inlay hint, when an earlier one is edited', async () => {
    const editor = await start({ files: FILES });
    const [first, second] = await editor.openNotebook('job.ipynb', [IMPORT + SOURCES, JOIN]);
    await editor.shows(second!, MISSED);
    assert.deepEqual(await editor.inlayHints(first!), []);
    const [before] = (await editor.inlayHints(second!))!;
    assert.deepEqual([before!.label, before!.position], ['sort-merge · 5 GB ⋈ 50 MB', { line: 0, character: 52 }]);

    const refreshes = editor.inlayRefreshes;
    await editor.replace(first!, '"products")', '"products")  # joinsight: size=2MB');
    await editor.shows(second!, []);
    await eventually(() => assert.ok(editor.inlayRefreshes > refreshes));
    assert.equal((await editor.inlayHints(second!))![0]!.label, 'broadcast products · 5 GB ⋈ 2 MB');
  });

  it('follows cells as they are inserted and deleted', async () => {
    const editor = await start({ files: FILES });
    const [, second] = await editor.openNotebook('job.ipynb', [IMPORT + SOURCES, JOIN]);
    await editor.shows(second!, MISSED);
    await editor.spliceCells('job.ipynb', 1, [], ['products = F.broadcast(products)']);
    await editor.shows(second!, []);
    await editor.spliceCells('job.ipynb', 2, [second!]);
    assert.equal(await editor.hover(second!, 'join('), null);
  });

  it('makes a fix in whichever cell needs it', async () => {
    const editor = await start({
      files: { 'joinsight.stats.json': { version: 1, sources: { t: { bytes: '90GB' } } } },
    });
    const setting = 'spark.conf.set("spark.sql.shuffle.partitions", "4")';
    const query = 'spark.table("t").repartition("id").write.saveAsTable("out")';
    const cells = await editor.openNotebook('job.ipynb', [IMPORT + setting, query]);
    const { uri } = await eventually(
      () => editor.published.find(({ diagnostics }) => diagnostics.length) ?? assert.fail(),
    );
    await editor.apply((await editor.actions(uri, editor.text(uri), ['notebook.source.fixAll']))[0]!);
    assert.match(editor.text(cells[0]!), /partitions", "\d{3,}"\)$/);
    await editor.shows(uri, []);
  });

  it('fixes one cell for source.fixAll, and all for notebook.source.fixAll', async () => {
    const editor = await start({ files: FILES });
    const cells = await editor.openNotebook('job.ipynb', [IMPORT + SOURCES, JOIN, JOIN, JOIN]);
    const isFixed = () => cells.slice(1).map((cell) => editor.text(cell).includes('F.broadcast(products)'));
    await editor.apply((await editor.actions(cells[1]!, 'write', ['source.fixAll']))[0]!);
    assert.deepEqual(isFixed(), [true, false, false]);
    await editor.apply((await editor.actions(cells[0]!, 'from', ['notebook.source.fixAll']))[0]!);
    assert.deepEqual(isFixed(), [true, true, true]);
  });
});
