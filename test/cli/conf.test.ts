import assert from 'node:assert/strict';
import { joinsight } from './support';

describe('joinsight conf', () => {
  it("prints a key's entry as plain text, for the platform and version given", async () => {
    const { code, stdout } = await joinsight(
      'conf',
      'spark.sql.files.maxPartitionBytes',
      '--platform',
      'fabric',
      '--spark-version',
      '4.1',
    );
    assert.equal(code, 0);
    assert.match(stdout, /^spark\.sql\.files\.maxPartitionBytes\n\n {2}The most file data/);
    assert.match(stdout, /\n {2}Default on Fabric \(Spark 4\.1\): 512MB \(512 MiB\)\n/);
    assert.doesNotMatch(stdout, /\*\*|`|\]\(/);
  });

  it('fails on an unknown key, and suggests others', async () => {
    const misspelt = await joinsight('conf', 'spark.sql.shufle.partitions');
    assert.deepEqual([misspelt.code, misspelt.stdout], [2, '']);
    assert.match(misspelt.stderr, /Did you mean spark\.sql\.shuffle\.partitions\?/);
    assert.match((await joinsight('conf', 'skewjoin')).stderr, /spark\.sql\.adaptive\.skewJoin\.enabled/);
  });
});
