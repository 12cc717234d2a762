import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The newest Spark releases that a published Delta Lake supports, each with that Delta's artifact and version. */
export const DELTA_RELEASES = new Map([
  ['3.5.10', ['delta-spark_2.12', '3.3.3']],
  ['4.2.1', ['delta-spark_4.2_2.13', '4.4.1']],
]);

const CACHE = path.resolve(__dirname, '../../../.cache/spark');

/** The jars of Delta Lake for a Spark release. Maven fetches them on first use. */
export function deltaJars(release: string): string[] {
  const [artifact, version] = DELTA_RELEASES.get(release)!;
  const folder = path.join(CACHE, `${artifact}-${version}`);
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    const scratch = mkdtempSync(`${folder}-`);
    const pom = `<project><modelVersion>4.0.0</modelVersion>
      <groupId>joinsight</groupId><artifactId>delta</artifactId><version>0</version>
      <dependencies><dependency>
        <groupId>io.delta</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
      </dependency></dependencies></project>`;
    const options = ['-DoutputDirectory=jars', '-DincludeGroupIds=io.delta,io.unitycatalog'];
    try {
      writeFileSync(path.join(scratch, 'pom.xml'), pom);
      execFileSync('mvn', ['--quiet', '--batch-mode', 'dependency:copy-dependencies', ...options], { cwd: scratch });
      renameSync(path.join(scratch, 'jars'), folder);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return readdirSync(folder).map((name) => path.join(folder, name));
}
