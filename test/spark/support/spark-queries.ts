import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';

/** The release whose test queries are read. */
export const QUERIES_RELEASE = '4.3.0';

const CACHE = path.resolve(__dirname, '../../../.cache/spark');

export type QuerySuite = 'tpcds' | 'tpcds-v2.7.0' | 'tpcds-modifiedQueries' | 'tpch' | 'sql-tests/inputs';

/** The folder that holds the TPC queries, the classes with their schemas, and sql-tests/inputs. Maven fills it on first use. */
export function sparkQueriesFolder(): string {
  const folder = path.join(CACHE, `queries-${QUERIES_RELEASE}`);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  // Unpacked aside and then renamed, so that a broken download does not pass for a whole one.
  const scratch = mkdtempSync(`${folder}-`);
  const options = [
    `-Dartifact=org.apache.spark:spark-sql_2.13:${QUERIES_RELEASE}:jar:tests`,
    '-Dmdep.unpack.includes=tpc*/**,sql-tests/inputs/**,**/TPCDSSchema.class,**/TPCHBase.class',
    '-DoutputDirectory=files',
    '-DmarkersDirectory=markers',
  ];
  try {
    execFileSync('mvn', ['--quiet', '--batch-mode', 'dependency:unpack', ...options], { cwd: scratch });
    renameSync(path.join(scratch, 'files'), folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}

/** The .sql files of one of Spark's own suites, each named by its path in the suite without the extension. */
export function sparkQueries(suite: QuerySuite): { name: string; text: string }[] {
  const folder = path.join(sparkQueriesFolder(), suite);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.sql'))
    .sort()
    .map((file) => ({ name: file.slice(0, -'.sql'.length), text: readFileSync(path.join(folder, file), 'utf8') }));
}
