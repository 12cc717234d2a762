import assert from 'node:assert/strict';
import fs from 'node:fs';
import { win32 } from 'node:path';
import { MAX_FILE_BYTES } from '../../server/src/documents/encoding';
import { readTextFile, rewriteTextFile } from '../../server/src/host/files';
import { nodeHost } from '../../server/src/host/node-host';
import { pathOf, pathWithin, portablePath, uriOf } from '../../server/src/host/paths';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';

describe('rewriting a file', () => {
  inScratchFolder();

  it('keeps its encoding, mode and links, and leaves nothing behind', () => {
    writeFiles({ 'real/a.py': Buffer.from('\uFEFFé = 1\r\n', 'utf16le') });
    fs.chmodSync('real/a.py', 0o775);
    fs.symlinkSync('real/a.py', 'link.py');
    rewriteTextFile(readTextFile('link.py'), 'é = 2\r\n');
    assert.deepEqual(fs.readFileSync('real/a.py'), Buffer.from('\uFEFFé = 2\r\n', 'utf16le'));
    assert.equal(fs.statSync('real/a.py').mode & 0o777, 0o775);
    assert.ok(fs.lstatSync('link.py').isSymbolicLink());
    assert.deepEqual(fs.readdirSync('real'), ['a.py']);
  });

  it('leaves alone one that has changed meanwhile', () => {
    writeFiles({ 'a.py': 'old' });
    const file = readTextFile('a.py');
    writeFiles({ 'a.py': 'new' });
    assert.throws(() => rewriteTextFile(file, 'fixed'), /changed/);
    assert.deepEqual([fs.readdirSync('.'), fs.readFileSync('a.py', 'utf8')], [['a.py'], 'new']);
  });

  it('leaves alone one that is read-only', () => {
    writeFiles({ 'a.py': 'old' });
    fs.chmodSync('a.py', 0o444);
    assert.throws(() => rewriteTextFile(readTextFile('a.py'), 'fixed'), /read-only/);
    assert.equal(fs.readFileSync('a.py', 'utf8'), 'old');
  });
});

describe('the host for the local disk', () => {
  inScratchFolder();
  const host = nodeHost('.');

  it('reads files whose names need escaping', () => {
    writeFiles({ 'a b/#1 100%.py': '\uFEFFx' });
    assert.equal(host.readText(uriOf('a b/#1 100%.py')), 'x');
    assert.deepEqual(host.list(uriOf('.')), [{ name: 'a b', isFolder: true }]);
  });

  it('has nothing for what is not a file', () => {
    writeFiles({ 'folder/a.py': '' });
    for (const uri of [uriOf('gone'), uriOf('folder'), uriOf('folder/a.py/b'), 'untitled:folder/a.py']) {
      assert.deepEqual([host.readText(uri), host.stamp(uri)], [undefined, undefined]);
    }
    assert.deepEqual(host.list(uriOf('gone')), []);
  });

  it('gives a changed file a new stamp', () => {
    writeFiles({ 'a.py': '1' });
    const before = host.stamp(uriOf('a.py'));
    assert.equal(host.stamp(uriOf('a.py')), before);
    rewriteTextFile(readTextFile('a.py'), '2');
    assert.notEqual(host.stamp(uriOf('a.py')), before);
  });

  it('lists no link to a folder, so that searches end', () => {
    writeFiles({ 'a.py': '' });
    fs.symlinkSync('.', 'loop');
    fs.symlinkSync('a.py', 'b.py');
    assert.deepEqual(
      host
        .list(uriOf('.'))
        .map(({ name }) => name)
        .sort(),
      ['a.py', 'b.py'],
    );
  });

  it('refuses a file over the limit without reading it', () => {
    writeFiles({ 'huge.py': '' });
    fs.truncateSync('huge.py', 16 * MAX_FILE_BYTES);
    assert.throws(() => host.readText(uriOf('huge.py')), /The file is 4 GB, over the limit of 256 MB/);
  });
});

describe('Windows paths', () => {
  it('are shown with forward slashes', () => {
    assert.equal(portablePath('.\\jobs\\etl.py', win32), 'jobs/etl.py');
    assert.equal(portablePath('C:\\My Work\\etl.py', win32), 'C:/My Work/etl.py');
  });

  it('are compared by drive, whatever the letter case', () => {
    assert.equal(pathWithin('C:\\Work', 'c:\\work\\jobs\\..etl.py', win32), 'jobs/..etl.py');
    assert.equal(pathWithin('C:\\Work', 'C:\\Workshop\\etl.py', win32), undefined);
    assert.equal(pathWithin('C:\\Work', 'D:\\Work\\etl.py', win32), undefined);
  });

  it("are read from an editor's URIs", () => {
    assert.equal(portablePath(pathOf('file:///c%3A/My%20Work/etl.py')!), 'c:/My Work/etl.py');
  });
});
