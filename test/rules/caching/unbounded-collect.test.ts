import assert from 'node:assert/strict';
import { checksFor, on } from '../checks';

const { check } = checksFor('unbounded-collect', { sources: { events: '50GB', users: '300MB' } });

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
    'the data is small': 'spark.table("users").collect()',
  };
  for (const [when, code] of Object.entries(silent)) it(`is silent when ${when}`, () => check(code));
});
