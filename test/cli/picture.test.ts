import assert from 'node:assert/strict';
import { namesOf, textsOf } from '../service/picture/support';
import { TWO_QUERIES } from '../support/pictured';
import { inScratchFolder, writeFiles } from '../support/scratch-folder';
import { joinsight } from './support';

describe('explain --format svg', () => {
  inScratchFolder();

  it('draws each query that joins or shuffles, in one image', async () => {
    const loop =
      'spark.table("t").collect()\nfor n in [1, 2]:\n    spark.table("t").distinct().write.saveAsTable("u")\n';
    writeFiles({ 'a.py': TWO_QUERIES, 'b.py': loop });
    const { code, stdout, stderr } = await joinsight('explain', '--format', 'svg');
    assert.deepEqual([code, stderr], [0, '']);
    const headings = textsOf(stdout).flatMap((text) => /^\w\.py, line \d|.* plan$/.exec(text) ?? []);
    assert.deepEqual(headings, [
      ...['a.py, line 3', 'First plan', 'Expected adaptive plan'],
      ...['a.py, line 6', 'First plan'],
      ...['b.py, line 3', 'First plan'],
    ]);
    assert.equal(namesOf(stdout).filter((name) => name.startsWith('missed-broadcast')).length, 1);
    assert.doesNotMatch(stdout, /data-target|href|url\(|var\(/);
  });

  it('says so when there is nothing to draw, and is still an image when a path is missing', async () => {
    const { code, stdout, stderr } = await joinsight('explain', '--format', 'svg', 'missing.py');
    assert.equal(code, 2);
    assert.match(stderr, /missing\.py/);
    assert.deepEqual(textsOf(stdout), ['No query in these files has a join or a shuffle.']);
  });
});
