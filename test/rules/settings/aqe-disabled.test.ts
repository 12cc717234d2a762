import { checksFor } from './support';

const { check, checkFix } = checksFor('aqe-disabled');

const SHUFFLE = 'spark.table("orders").groupBy("day").count().write.saveAsTable("daily")';

describe('aqe-disabled', () => {
  it('reports AQE alone when it is off with its parts', () =>
    check(`
      spark.conf.set("spark.sql.adaptive.enabled", False)
    #                                              ^^^^^ information aqe-disabled
      spark.conf.set("spark.sql.adaptive.skewJoin.enabled", False)
      ${SHUFFLE}
      ${SHUFFLE}
    `));

  it('reports each part, for a join of unknown sizes too', () =>
    check(`
      spark.conf.set("spark.sql.adaptive.coalescePartitions.enabled", "false")
    #                                                                  ^^^^^ information aqe-disabled
      spark.conf.set("spark.sql.adaptive.skewJoin.enabled", "false")
    #                                                        ^^^^^ information aqe-disabled
      spark.conf.set("spark.sql.adaptive.localShuffleReader.enabled", "false")
    #                                                                  ^^^^^ information aqe-disabled
      spark.table("orders").join(spark.table("items"), "id").show()
    `));

  it('reports at the shuffle when the configuration turns it off', () =>
    check(
      `
      spark.table("orders").distinct().show()
    #                       ^^^^^^^^ information aqe-disabled
    `,
      { configuration: { conf: { 'spark.sql.adaptive.enabled': 'false' } } },
    ));

  it('is silent when nothing shuffles while it is off', () =>
    check(`
      spark.conf.set("spark.sql.adaptive.enabled", False)
      spark.table("orders").show()
      spark.conf.set("spark.sql.adaptive.enabled", True)
      ${SHUFFLE}
    `));

  it('is silent when another module builds the session', () =>
    check('from fixture import session\nsession().table("a").groupBy("k").count().show()', {
      rule: 'aqe-disabled',
      files: {
        'fixture.py':
          'from pyspark.sql import SparkSession\ndef session():\n    return SparkSession.builder.config("spark.sql.adaptive.enabled", "false").getOrCreate()',
      },
    }));

  it('is silent on streaming', () =>
    check(`
      spark.conf.set("spark.sql.adaptive.enabled", False)
      spark.readStream.table("events").groupBy("day").count().writeStream.toTable("daily")
    `));

  it('enables it', () =>
    checkFix(
      'Enable spark.sql.adaptive.enabled',
      `spark.conf.set("spark.sql.adaptive.enabled", False)\n${SHUFFLE}`,
      `spark.conf.set("spark.sql.adaptive.enabled", True)\n${SHUFFLE}`,
    ));
});
