import assert from 'node:assert/strict';
import { callsForServer } from '../../client/src/relevance';

type Case = [fileName: string, languageId: string, text: string];

const starts = ([fileName, languageId, text]: Case) => callsForServer({ fileName, languageId, getText: () => text });

describe('the decision to start the server', () => {
  const spark: Case[] = [
    ['helpers.py', 'python', 'def enrich(a, b):\n    return a.join(b, "id")'],
    ['spark-defaults.conf', 'properties', ''],
    ['Job.scala', 'scala', 'import org.apache.spark.sql._'],
    ['Cell.scala', 'scala', 'val orders = spark\n  .table("orders")'],
    ['query.ts', 'typescript', 'import { DBSQLClient } from "@databricks/sql";'],
    ['hinted.ts', 'typescript', 'run(`SELECT /*+ BROADCAST(b) */ * FROM a JOIN b`)'],
    ['job.yml', 'yaml', 'new_cluster:\n  spark_conf: {}'],
  ];
  const others: Case[] = [
    ['hash.ts', 'typescript', 'import SparkMD5 from "spark-md5";\nconst spark = new SparkMD5();\nspark.append(text);'],
    ['package-lock.json', 'json', '{ "spark-md5": "3.0.2", "react-sparklines": "1.7.0" }'],
    ['Web.scala', 'scala', 'import spark.Spark._\nget("/", handler)'],
  ];
  for (const example of spark) it(`is yes for ${example[0]}`, () => assert.equal(starts(example), true));
  for (const example of others) it(`is no for ${example[0]}`, () => assert.equal(starts(example), false));
});
