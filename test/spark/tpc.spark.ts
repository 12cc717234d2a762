import assert from 'node:assert/strict';
import { askPlans, differences, suiteOf, type Benchmark } from './judge/tpc';
import { minorOf, SPARK_RELEASES } from './support/spark';

const REQUIRED: [Benchmark, matching: number, of: number][] = [
  ['tpch', 20, 22],
  ['tpcds', 90, 103],
];

// CI plans them on the newest release alone.
for (const release of process.env.JOINSIGHT_SPARK_VERSIONS ? SPARK_RELEASES : SPARK_RELEASES.slice(-1)) {
  describe(`the TPC queries on Spark ${release}`, () => {
    let suites: ReturnType<typeof suiteOf>[];
    let plans: string[][];

    before(() => {
      suites = REQUIRED.map(([benchmark]) => suiteOf(benchmark));
      plans = askPlans(release, suites);
    });

    for (const [index, [benchmark, matching, of]] of REQUIRED.entries()) {
      it(`match in every join for at least ${matching} of the ${of} ${benchmark} queries`, async () => {
        const differing = await differences(suites[index], plans[index], minorOf(release));
        console.log(
          `      ${of - differing.length} match; not ${differing.map(({ name }) => name).join(', ') || 'none'}`,
        );
        assert.equal(suites[index].queries.length, of);
        assert.ok(of - differing.length >= matching, JSON.stringify(differing));
      });
    }
  });
}
