/** A small project in which Spark shuffles a join that it could broadcast. */

export const statistics = (sources: Record<string, string>) => ({
  version: 1,
  sources: Object.fromEntries(Object.entries(sources).map(([name, bytes]) => [name, { bytes }])),
});

export const STATISTICS = statistics({ orders: '5GB', products: '50MB' });
export const FILES = { 'joinsight.stats.json': STATISTICS };

export const IMPORT = 'from pyspark.sql import functions as F\n';
export const SOURCES = 'orders = spark.table("orders")\nproducts = spark.table("products")\n';
export const JOIN = 'orders.join(products, "id").write.saveAsTable("out")\n';
export const JOB = IMPORT + SOURCES + JOIN;

export const MISSED = ['missed-broadcast'];

export const notebook = (...sources: string[]) => ({
  nbformat: 4,
  metadata: {},
  cells: sources.map((source) => ({ cell_type: 'code', metadata: {}, source: source.split(/(?<=\n)/) })),
});
