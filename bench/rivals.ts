import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export interface Rival {
  /** Its name on PyPI. */
  readonly name: string;
  readonly version: string;
  /** Lints the current folder, on this machine alone. */
  readonly command: readonly [program: string, ...args: string[]];
  /** The highest exit code that means findings and not a failure, if it is over 1. */
  readonly worstStatus?: number;
  /** How many times faster Joinsight is meant to be. */
  readonly lead?: number;
}

export const PYTHON_RIVALS: readonly Rival[] = [
  { name: 'cylint', version: '0.1.5', command: ['cy', 'lint', '.'], worstStatus: 2, lead: 3 },
  { name: 'sparkdoctor', version: '0.1.8', command: ['sparkdoctor', 'lint', '.'], lead: 3 },
  { name: 'spark-perf-lint', version: '0.1.0', command: ['spark-perf-lint', 'scan', '--no-llm', '.'], lead: 3 },
  { name: 'pyspark-antipattern', version: '0.4.1', command: ['pyspark-antipattern', 'check', '.'] },
];

export const SQL_RIVALS: readonly Rival[] = [
  { name: 'sqlfluff', version: '4.5.0', command: ['sqlfluff', 'lint', '--dialect', 'sparksql', '.'], lead: 30 },
];

const ENVIRONMENT = resolve('.cache/rivals');

/** The rival's command, once it is installed. */
export function installed({ name, version, command: [program, ...args] }: Rival): string[] {
  const bin = (file: string): string => resolve(ENVIRONMENT, 'bin', file);
  if (!existsSync(bin('pip'))) execFileSync('python3', ['-m', 'venv', ENVIRONMENT]);
  execFileSync(bin('pip'), ['install', '--quiet', '--disable-pip-version-check', `${name}==${version}`]);
  return [bin(program), ...args];
}
