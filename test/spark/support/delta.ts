import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.resolve(__dirname, '../../../.cache/spark/jars');

const ARTIFACTS = ['delta-spark_2.12:3.3.3', 'delta-storage:3.3.3'];

/** Delta's jars for Spark 3.5, which Maven fetches on first use. */
export function deltaJars(): string[] {
  return ARTIFACTS.map((artifact) => {
    const jar = path.join(FOLDER, `${artifact.replace(':', '-')}.jar`);
    const copy = ['--quiet', 'dependency:copy', `-Dartifact=io.delta:${artifact}`, `-DoutputDirectory=${FOLDER}`];
    if (!existsSync(jar)) execFileSync('mvn', copy, { stdio: 'inherit' });
    return jar;
  });
}
