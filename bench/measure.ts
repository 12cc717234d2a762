import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export interface Usage {
  /** CPU time in all threads, which other work on the machine disturbs far less than it does the clock. */
  readonly ms: number;
  readonly clockMs: number;
  /** The peak of resident memory. */
  readonly mb: number;
}

/** Texts by relative path. */
export type Files = ReadonlyMap<string, string | Buffer>;

export const JOINSIGHT = [process.execPath, resolve('dist/cli.js')];

/** A command that is quick is run again, until it has had this long or this many turns. */
const REPEAT = { ms: 10_000, turns: 3 };

function runOnce(command: readonly string[], cwd: string, worstStatus: number): Usage {
  const output = execFileSync('python3', [join(__dirname, 'usage.py'), ...command], { cwd, encoding: 'utf8' });
  const { status, ...usage } = JSON.parse(output) as Usage & { status: number };
  if (status < 0 || status > worstStatus) console.error(`Warning: ${command.join(' ')} exited with ${status}.`);
  return usage;
}

/** What a whole process uses, in the quickest of its runs. A linter's findings make it exit with up to `worstStatus`. */
export function usageOf(command: readonly string[], cwd = '.', worstStatus = 1): Usage {
  const runs = [runOnce(command, cwd, worstStatus)];
  while (runs.length < REPEAT.turns && runs.reduce((sum, { ms }) => sum + ms, 0) < REPEAT.ms) {
    runs.push(runOnce(command, cwd, worstStatus));
  }
  return runs.reduce((best, run) => (run.ms < best.ms ? run : best));
}

/** How long a running process's main thread has worked. On an idle machine, that is what its user has waited. */
export const busyMs = (pid: number): number => parseInt(readFileSync(`/proc/${pid}/schedstat`, 'utf8')) / 1e6;

export const peakMb = (pid: number): number =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;

export const percentile = (values: readonly number[], rank: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil((rank / 100) * values.length) - 1] ?? NaN;

export function inFolderOf<T>(files: Files, work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'joinsight-bench-'));
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
