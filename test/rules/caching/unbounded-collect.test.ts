import assert from 'node:assert/strict';
import { checksFor, on } from '../checks';

const wide = { bytes: '50GB', rows: 1e7, columns: { id: { type: 'int' }, body: { type: 'string' } } };
const { check } = checksFor('unbounded-collect', { sources: { events: '50GB', users: '300MB', visits: '2GB', wide } });

describe('unbounded-collect', () => {
  it('reports large data on its way to the driver', async () => {
    const [{ message }] = await check(`
      spark.table("events").toPandas()
      #                     ^^^^^^^^ warning unbounded-collect
      spark.sql("SELECT * FROM events ORDER BY at").collect()
      #                                             ^^^^^^^ warning unbounded-collect
    `);
    assert.match(message, /toPandas brings 50 GB .* spark.driver.maxResultSize \(1 GB\)/);
  });

  it('is less sure of a join’s result, unless that is far too large', () =>
    check(`
      spark.table("visits").join(spark.table("users"), "id").collect()
      #                                                      ^^^^^^^ information unbounded-collect
      spark.table("events").join(spark.table("users"), "id").rdd.collect()
      #                                                          ^^^^^^^ warning unbounded-collect
    `));

  it('goes by a lower limit that the session sets', () =>
    check(
      `
      spark.table("users").collect()
      #                    ^^^^^^^ warning unbounded-collect
      `,
      on('spark', { conf: { 'spark.driver.maxResultSize': '200m' } }),
    ));

  const silent = {
    'there is a limit': 'spark.table("events").limit(100).collect()',
    'it is a global aggregate': 'spark.sql("SELECT max(at) FROM events").collect()',
    'the size is unknown': 'spark.table("other").collect()',
    'a filter leaves the size unknown': 'spark.table("events").where("id = 7").collect()',
    'only a narrow column is taken': 'spark.table("wide").select("id").collect()',
    'the data is small': 'spark.table("users").collect()',
  };
  for (const [when, code] of Object.entries(silent)) it(`is silent when ${when}`, () => check(code));
});
