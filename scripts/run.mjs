import { spawnSync } from 'node:child_process';

/** Runs a command on this terminal, and ends the script with its status if it fails. */
export function run(command, args, options = {}) {
  // On Windows, npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', shell, ...options });
  if (status === 0) return;
  console.error(`\n"${[command, ...args].join(' ')}" failed${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}
