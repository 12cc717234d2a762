import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** The pyspark releases that judge the model. JOINSIGHT_SPARK_VERSIONS names others, separated by commas. */
export const SPARK_RELEASES = (process.env.JOINSIGHT_SPARK_VERSIONS ?? '3.5.10,4.3.0').split(',');

export const minorOf = (release: string) => release.split('.').slice(0, 2).join('.');

const CACHE = path.resolve(__dirname, '../../../.cache/spark');

function run(command: string, args: string[], options: object = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30, ...options });
  if (result.status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${result.error ?? result.stderr.slice(-6000)}`);
  }
}

/** The Python of a virtual environment that holds this pyspark release and the given packages, made on first use. */
export function pythonFor(release: string, packages: string[] = []): string {
  const home = path.join(CACHE, release);
  const python = path.join(home, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  if (!existsSync(python)) run(process.env.PYTHON ?? 'python3', ['-m', 'venv', home]);
  for (const requirement of [`pyspark==${release}`, ...packages]) {
    const receipt = path.join(home, `${encodeURIComponent(requirement)}.installed`);
    if (existsSync(receipt)) continue;
    run(python, ['-m', 'pip', 'install', '--quiet', requirement, `pyspark==${release}`]);
    writeFileSync(receipt, '');
  }
  return python;
}

/** Runs a Python script that uses harness.py, in an empty folder, and returns the JSON that it answers `input` with. */
export function askSpark<Answer>(release: string, script: string, input: unknown, packages: string[] = []): Answer {
  const python = pythonFor(release, packages);
  const folder = mkdtempSync(path.join(tmpdir(), 'joinsight-spark-'));
  try {
    writeFileSync(path.join(folder, 'input.json'), JSON.stringify(input));
    const env = {
      ...process.env,
      PYTHONPATH: __dirname,
      PYSPARK_PYTHON: python,
      SPARK_LOCAL_IP: '127.0.0.1',
      SPARK_HOME: undefined,
    };
    run(python, [script], { cwd: folder, env });
    return JSON.parse(readFileSync(path.join(folder, 'output.json'), 'utf8'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
