import { readFileSync } from 'node:fs';
import path from 'node:path';
import { analyzeText } from '../../support/check';
import { askSpark } from '../support/spark';
import { sparkQueries, sparkQueriesFolder } from '../support/spark-queries';
import { shapeOfPrediction, shapeOfSparkPlan } from './shapes';

/** Row counts at scale factor 10, from the two specifications. */
const ROWS = {
  tpch: {
    lineitem: 60e6,
    orders: 15e6,
    partsupp: 8e6,
    part: 2e6,
    customer: 1.5e6,
    supplier: 1e5,
    nation: 25,
    region: 5,
  },
  tpcds: {
    ...{ store_sales: 28.8e6, catalog_sales: 14.4e6, web_sales: 7.2e6, inventory: 133e6 },
    ...{ store_returns: 2.9e6, catalog_returns: 1.4e6, web_returns: 7.2e5, customer_demographics: 1.92e6 },
    ...{ customer: 5e5, customer_address: 2.5e5, item: 102e3, time_dim: 86_400, date_dim: 73_049, catalog_page: 12e3 },
    ...{ household_demographics: 7200, promotion: 500, web_page: 200, store: 102, reason: 45, web_site: 42 },
    ...{ call_center: 24, income_band: 20, ship_mode: 20, warehouse: 10 },
  },
};
const SCHEMA_CLASSES = { tpch: 'TPCHBase', tpcds: 'TPCDSSchema' };
const BYTES_PER_VALUE = 5;

export type Benchmark = keyof typeof ROWS;

/** Spark keeps the schemas as string constants in a test class: a table's name, then its columns. */
function sourcesOf(benchmark: Benchmark) {
  const file = path.join(sparkQueriesFolder(), 'org/apache/spark/sql', `${SCHEMA_CLASSES[benchmark]}.class`);
  const constants = readFileSync(file, 'latin1');
  const entries = Object.entries(ROWS[benchmark]).map(([name, rows]) => {
    const constant = `\x01\x00${String.fromCharCode(name.length)}${name}`;
    const [definition] = /\|[\n -~]+/.exec(constants.slice(constants.indexOf(constant) + constant.length + 6))!;
    const columns = [...definition.matchAll(/`(\w+)` ([A-Z]+(?:\([\d,]+\))?)/g)].map(([, column, type]) => [
      column,
      { type },
    ]);
    return [
      name,
      { bytes: 2000 + rows * columns.length * BYTES_PER_VALUE, rows, columns: Object.fromEntries(columns) },
    ];
  });
  return Object.fromEntries(entries);
}

export const suiteOf = (benchmark: Benchmark) => ({ sources: sourcesOf(benchmark), queries: sparkQueries(benchmark) });

type Suite = ReturnType<typeof suiteOf>;

export function askPlans(release: string, suites: Suite[]): string[][] {
  const question = {
    suites: suites.map(({ sources, queries }) => ({ sources, queries: queries.map(({ text }) => text) })),
  };
  return askSpark(release, path.join(__dirname, 'tpc.py'), question);
}

/** The queries in which the model's joins, with their build sides, are not exactly Spark's. */
export async function differences({ sources, queries }: Suite, plans: string[], sparkVersion: string) {
  const found = [];
  for (const [index, { name, text }] of queries.entries()) {
    const { prediction } = await analyzeText(text, {
      file: 'query.sql',
      sources,
      configuration: { platform: 'spark', sparkVersion },
    });
    const model = prediction.queries
      .filter(({ step }) => step.action.kind !== 'none')
      .flatMap(({ root }) => shapeOfPrediction(root).joins);
    const spark = shapeOfSparkPlan(plans[index]).joins;
    if (model.toSorted().join() !== spark.toSorted().join()) found.push({ name, spark, model });
  }
  return found;
}
