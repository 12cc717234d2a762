import assert from 'node:assert/strict';
import type { SourceName } from '../../server/src/plan/plan';
import { nameIndex } from '../../server/src/sizes/names';

const table = (name: string, use?: string): SourceName => ({
  kind: 'table',
  parts: name.split('.'),
  namespace: use?.split('.'),
});
const parts = (...names: string[]): SourceName => ({ kind: 'table', parts: names });
const path = (text: string): SourceName => ({ kind: 'path', path: text });
const lake = 'abfss://team@onelake.dfs.fabric.microsoft.com';

/** Each case gives the keys, with the one that must be found first. */
const FOUND: [string, SourceName, string[]][] = [
  ['ignores the letter case of tables', table('SALES.Orders'), ['sales.orders']],
  ['reads backticks in a key', parts('my.db', 'a`b'), ['`my.db`.`a``b`']],
  ['adds qualifiers that the code leaves out', table('orders'), ['main.sales.orders', 'sales.items']],
  ['drops qualifiers that the key leaves out', table('main.sales.orders'), ['orders']],
  ['prefers the key that agrees most', table('main.sales.orders'), ['sales.orders', 'orders']],
  ['prefers the key as written', table('orders'), ['orders', 'sales.orders']],
  ['follows USE', table('t', 'b'), ['b.t', 'a.t', 't']],
  ['takes the catalog from USE', table('db.t', 'prod.other'), ['prod.db.t', 'dev.db.t']],
  ['lets a written database beat USE', table('a.t', 'b'), ['a.t', 'b.t']],
  ['fills holes in qualifiers', table('${catalog}.${db}.t'), ['main.sales.t']],
  ['fills a hole in part of a qualifier', table('${env}_sales.t'), ['prod_sales.t', 'prod_hr.t']],
  ['fills holes in the key', table('prod.sales.t'), ['${catalog}.sales.t']],
  ['prefers the same hole', table('${gold}.t'), ['{gold}.t', '{raw}.t', 'sales.t']],
  ['keeps the dots of a hole', parts('${conf.db}', 't'), ['${conf.db}.t', '${other.db}.t']],
  ['ignores trailing slashes', path('s3://bucket/orders/'), ['s3://bucket/orders']],
  ['ignores a trailing star', path('/data/orders/*'), ['/data/orders/']],
  ['treats the S3 schemes alike', path('s3a://bucket/orders'), ['s3://bucket/orders']],
  ['reads dbfs: as the root', path('dbfs:/mnt/orders'), ['/mnt/orders']],
  ['reads relative and Windows paths', path('.\\data\\orders.csv'), ['data/orders.csv']],
  ['reads a bare file name as a path', path('orders.csv'), ['orders.csv']],
  ['fills holes in a path', path('${base}/gold/orders'), ['s3://lake/gold/orders', 's3://lake/raw/orders']],
  ['finds the path of a table by path', parts('delta', '/mnt/orders/'), ['/mnt/orders']],
  ['finds a key that is a table by path', path('/mnt/orders'), ['delta.`/mnt/orders`']],
  ['finds a table in a database named like a format', table('delta.orders'), ['delta.orders']],
  ['finds the table of a lakehouse path', path(`${lake}/sales.Lakehouse/Tables/Orders`), ['sales.orders', 'hr.orders']],
  ['finds the table of a lakehouse schema', path('Tables/dbo/orders'), ['dbo.orders', 'stage.orders']],
  ['finds the lakehouse path of a table', table('orders'), [`${lake}/1234/Tables/orders`]],
  ['finds names that objects also have', table('constructor'), ['constructor']],
];

const UNKNOWN: [string, SourceName, string[]][] = [
  ['another database', table('a.t'), ['b.t']],
  ['another catalog', table('dev.db.t'), ['prod.db.t']],
  ['another database than USE selected', table('t', 'a'), ['b.t']],
  ['a name in two databases', table('t'), ['a.t', 'b.t']],
  ['a hole that two keys fill', table('${db}.t'), ['a.t', 'b.t']],
  ['another hole', table('${raw}.t'), ['${gold}.t']],
  ['a computed table name', table('sales.${name}'), ['sales.orders']],
  ['a computed last folder', path('/data/${name}'), ['/data/orders']],
  ['a path in other letter case', path('/data/Orders'), ['/data/orders']],
  ['a path in another folder', path('/raw/orders'), ['/gold/orders', 'raw/orders']],
  ['a folder named like a table', path('/data/orders'), ['orders']],
  ['a table in another lakehouse', path(`${lake}/1234/Tables/t`), [`${lake}/5678/Tables/t`]],
  ['a name that only objects have', table('toString'), []],
];

const find = (name: SourceName, keys: string[]) => nameIndex(keys.map((key) => [key, key]))(name);

describe('source names', () => {
  for (const [title, name, keys] of FOUND) {
    it(title, () => {
      assert.equal(find(name, keys), keys[0]);
      assert.equal(find(name, keys.toReversed()), keys[0]);
    });
  }
  for (const [title, name, keys] of UNKNOWN) {
    it(`finds nothing for ${title}`, () => assert.equal(find(name, keys), undefined));
  }
});
