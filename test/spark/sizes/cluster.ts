import { readFileSync } from 'node:fs';
import path from 'node:path';
import { askSpark } from '../support/spark';
import { deltaJars } from './delta';

export const JOB = readFileSync(path.join(__dirname, 'job.py'), 'utf8');

export const NOTEBOOK = `orders = spark.table("shop.orders")
products = spark.table(f"{database}.products")
orders.join(products, "product_id").write.saveAsTable("report")
orders.join(spark.read.parquet("data/returns"), "id", "full").write.saveAsTable("settled")
payments = spark.table("shop.payments")
active = spark.table("shop.users").where("status = 'ACTIVE'")
active.join(spark.read.format("delta").load("data/users"), "id").join(payments, "id").show()
spark.read.csv("data/notes", header=True).join(payments, "id").show()
spark.table("shop.missing").show()
spark.table("""shop.\`x"); print("ran"); ("\`""").show()
`;

export const PROFILED = `spark.table("shop.orders").join(spark.table("shop.products"), "product_id").show()
spark.read.csv("data/notes", header=True).join(spark.range(5), "id").show()
`;

export interface ClusterAnswer {
  figures: Record<string, { bytes: number; rows: number; columns: [string, string][] }>;
  written: Record<string, number[]>;
  /** What each cell printed, on `classic` and on `connect`. */
  outputs: Record<string, string>;
  profiles: Record<string, string>;
}

/** Fills a folder with tables and an event log, and runs the two cells. pip's Spark has a Connect server from 4.0. */
export function runCluster(release: string, folder: string, cell: string, profileCell: string): ClusterAnswer {
  const connect = !release.startsWith('3.');
  const codec = connect ? 'zstd' : 'lz4';
  const question = { folder, cell, profileCell, connect, codec, job: JOB, jars: deltaJars(release) };
  return askSpark(release, path.join(__dirname, 'cluster.py'), question, connect ? ['pyspark[connect]'] : []);
}
