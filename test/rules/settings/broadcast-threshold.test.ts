import { checksFor } from './support';

const { check, checkFix } = checksFor('broadcast-threshold');

describe('broadcast-threshold', () => {
  it('reports a threshold over 500 MB', () =>
    check(`
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "2g")
    #                                                         ^^ warning broadcast-threshold
      spark.conf.set("spark.sql.adaptive.autoBroadcastJoinThreshold", 1073741824)
    #                                                                 ^^^^^^^^^^ warning broadcast-threshold
    `));

  it('reports a bare number that lacks its unit', () =>
    check(`
      spark.conf.set("spark.sql.autoBroadcastJoinThreshold", 100)
    #                                                        ^^^ warning broadcast-threshold
    `));

  it('is silent on ways of turning broadcasts off, and on sensible values', async () => {
    for (const value of ['-1', '0', '1', '"100b"', '"500m"', '104857600', 'limit']) {
      await check(`spark.conf.set("spark.sql.autoBroadcastJoinThreshold", ${value})`);
    }
  });

  it('adds the unit', () =>
    checkFix(
      'Change to 100m',
      'spark.conf.set("spark.sql.autoBroadcastJoinThreshold", 100)',
      'spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "100m")',
    ));
});
