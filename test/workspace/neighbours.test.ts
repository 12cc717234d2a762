import assert from 'node:assert/strict';
import { readDocument } from '../../server/src/documents/read';
import { codeCell, notebook } from '../documents/support';
import { ROOT } from '../support/memory-host';
import { DATABRICKS, fabricNotebook, open, type Tree } from './support';

describe('a %run target', () => {
  it('is a path on Databricks', () => {
    const { run } = open({
      'etl/job.py': DATABRICKS,
      'lib/my setup.py': DATABRICKS,
      'etl/views.sql': 'SELECT 1',
      'far/nb.ipynb': notebook([]),
    });
    assert.equal(run('etl/job.py', '../lib/my setup'), 'lib/my setup.py');
    assert.equal(run('etl/job.py', './views'), 'etl/views.sql');
    assert.equal(run('etl/job.py', '/Workspace/Repos/me/project/lib/my setup'), 'lib/my setup.py');
    assert.equal(run('etl/job.py', 'nb'), undefined);
    assert.equal(run('etl/job.py', '../../../../etc/passwd'), undefined);
  });

  it('is a display name on Fabric', () => {
    const item = (folder: string, displayName: string): Tree => ({
      [`${folder}.Notebook/.platform`]: { metadata: { displayName } },
      [`${folder}.Notebook/notebook-content.py`]: fabricNotebook(),
    });
    const { run } = open({
      ...item('etl/Load', 'Load'),
      ...item('shared/Old', 'My Setup'),
      ...item('Tools', 'Tools'),
      'etl/Load.Notebook/Resources/builtin/a.py': 'a',
    });
    const from = 'etl/Load.Notebook/notebook-content.py';
    assert.deepEqual(
      ['My Setup', '/Tools', 'Old', 'builtin/a.py'].map((target) => run(from, target)),
      [
        'shared/Old.Notebook/notebook-content.py',
        'Tools.Notebook/notebook-content.py',
        undefined,
        'etl/Load.Notebook/Resources/builtin/a.py',
      ],
    );
  });

  it('is the last part of a virtual path on Synapse', () => {
    const synapse = (name: string) => ({ name, properties: { nbformat: 4, cells: [codeCell(name)] } });
    const { run } = open({
      'notebook/a.json': synapse('a'),
      'notebook/load.json': synapse('load'),
      'notebook/copy.json': synapse('mount'),
      'pipeline/p.json': { name: 'p' },
    });
    assert.deepEqual(
      ['/etl/load', 'etl/load', 'utils/mount', 'p'].map((target) => run('notebook/a.json', target)),
      ['notebook/load.json', 'notebook/load.json', 'notebook/copy.json', undefined],
    );
  });

  it('is the nearest notebook of that name, and unknown between different copies', () => {
    const { run } = open({
      'a/job.ipynb': notebook([]),
      'c/job.ipynb': notebook([]),
      'a/x/lib.ipynb': notebook(['1']),
      'b/lib.ipynb': notebook(['2']),
    });
    assert.deepEqual(
      [run('a/job.ipynb', '/lib'), run('c/job.ipynb', '/lib'), run('c/job.ipynb', '/b/lib')],
      ['a/x/lib.ipynb', undefined, 'b/lib.ipynb'],
    );
  });

  it('is an id in Zeppelin', () => {
    const note = { paragraphs: [] };
    const { run } = open({ 'A_2AAAAAAAA.zpln': note, 'x/Setup_2BBBBBBBB.zpln': note, '2CCCCCCCC/note.json': note });
    assert.deepEqual(
      ['2BBBBBBBB', '2CCCCCCCC'].map((id) => run('A_2AAAAAAAA.zpln', id)),
      ['x/Setup_2BBBBBBBB.zpln', '2CCCCCCCC/note.json'],
    );
  });

  it('is not found, whatever its name holds', () => {
    const { run } = open({ 'job.py': 'a' });
    for (const target of ['\ud800', '%zz', 'a?b#c', '/', '..', 'constructor', 'C:\\a'])
      assert.equal(run('job.py', target), undefined);
  });

  it('is the same object until it changes', () => {
    const files: Tree = { 'setup.py': 'a = 1' };
    const from = readDocument(`${ROOT}/job.py`, '')!;
    const { neighbours } = open(files).environment();
    const first = neighbours.runTarget(from, 'setup.py');
    assert.equal(neighbours.runTarget(from, './setup'), first);
    files['setup.py'] = 'a = 2';
    assert.equal(neighbours.runTarget(from, 'setup.py')?.pages[0].text, 'a = 2');
  });
});

describe('a Python module', () => {
  const names = [
    'jobs/job.py',
    'jobs/tools.py',
    'jobs/json.py',
    'common/io.py',
    'util.py',
    'src/app/__init__.py',
    'src/app/util.py',
    'src/app/etl/__init__.py',
    'src/app/etl/load.py',
  ];
  const { module } = open(Object.fromEntries(names.map((name) => [name, 'a = 1'])));
  const cases: [string, string, string | undefined][] = [
    ['jobs/job.py', 'tools', 'jobs/tools.py'],
    ['jobs/job.py', 'common.io', 'common/io.py'],
    ['jobs/job.py', 'app.etl', 'src/app/etl/__init__.py'],
    ['jobs/job.py', 'pyspark.sql', undefined],
    ['jobs/json.py', 'json', undefined],
    ['src/app/etl/load.py', '..util', 'src/app/util.py'],
    ['src/app/etl/load.py', '.', 'src/app/etl/__init__.py'],
    ['src/app/etl/load.py', 'util', 'util.py'],
    ['src/app/etl/load.py', '...........util', undefined],
  ];
  for (const [from, name, expected] of cases) {
    it(`${name} from ${from} is ${expected ?? 'not here'}`, () => assert.equal(module(from, name), expected));
  }

  it('is not searched for outside the project', () =>
    assert.equal(open({ 'util.py': 'a' }, { roots: [`${ROOT}/inner`] }).module('inner/job.py', 'util'), undefined));
});
