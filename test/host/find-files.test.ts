import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { findFiles } from '../../server/src/host/find-files';
import { portablePath } from '../../server/src/host/paths';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';

function find(paths: string[], maxFiles?: number) {
  const failures: string[] = [];
  const onFailure = (path: string, cause: string) => failures.push(`${path}: ${cause}`);
  const found = findFiles(paths, { wants: (path) => path.endsWith('.py'), onFailure, maxFiles });
  return [...found.map(({ path }) => portablePath(path)), ...failures];
}
const touch = (...paths: string[]) => writeFiles(Object.fromEntries(paths.map((path) => [path, ''])));

describe('finding files', () => {
  inScratchFolder();

  it('lists each wanted file once, in order', () => {
    touch('b.py', 'a/z.py', 'a/notes.txt', 'c.py');
    assert.deepEqual(find(['c.py', '.', 'a', resolve('b.py')]), ['c.py', 'a/z.py', 'b.py']);
  });

  it('honours nested .gitignore files, the nearest first', () => {
    touch('a.gen.py', 'build/a.py', 'top.py', 'src/top.py', 'src/b.gen.py', 'src/c.gen.py', 'src/local.py', 'local.py');
    writeFiles({ '.gitignore': '*.gen.py\r\nbuild/\r\n/top.py\r\n', 'src/.gitignore': 'local.py\n!b.gen.py\n' });
    assert.deepEqual(find(['.']), ['local.py', 'src/b.gen.py', 'src/top.py']);
  });

  it('looks in a folder that a nested .gitignore takes back', () => {
    touch('data/a.py', 'src/data/b.py', 'src/data/deep/c.py');
    writeFiles({ '.gitignore': 'data/\n', 'src/.gitignore': '!data/\n' });
    assert.deepEqual(find(['.']), ['src/data/b.py', 'src/data/deep/c.py']);
  });

  it("honours the .gitignore files above a folder, as far as its repository's root", () => {
    touch('repo/.git/HEAD', 'repo/src/a.py', 'repo/src/b.py');
    writeFiles({ '.gitignore': 'a.py', 'repo/.gitignore': 'src/b.py' });
    process.chdir('repo/src');
    assert.deepEqual(find(['.']), ['a.py']);
  });

  it('reads what is named even if it is ignored', () => {
    touch('build/a.py', 'b.py');
    writeFiles({ '.gitignore': 'build/\nb.py' });
    assert.deepEqual(find(['build', 'b.py']), ['build/a.py', 'b.py']);
  });

  it('passes over checkpoints, packages and virtual environments', () => {
    touch('.ipynb_checkpoints/a.py', 'node_modules/a.py', 'env/pyvenv.cfg', 'env/bin/a.py', '.jobs/a.py');
    assert.deepEqual(find(['.']), ['.jobs/a.py']);
  });

  it('survives links that loop or dangle', () => {
    touch('src/a.py');
    symlinkSync('..', 'src/up');
    symlinkSync('self.py', 'self.py');
    symlinkSync('gone.py', 'dangling.py');
    symlinkSync('a.py', 'src/twin.py');
    assert.deepEqual(find(['.']), ['src/a.py']);
    assert.deepEqual(find(['self.py']), ['self.py: Its symbolic links form a loop.']);
  });

  it('reports a missing path and goes on', () => {
    touch('a.py');
    assert.deepEqual(find(['gone', 'a.py']), ['a.py', 'gone: There is no such file or folder.']);
  });

  it('refuses too many files', () => {
    touch('a.py', 'b.py', 'c.py');
    assert.equal(find(['.'], 3).length, 3);
    assert.throws(() => find(['.'], 2), /more than 2 files/);
  });
});
