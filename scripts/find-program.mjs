import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on PATH. Without one, the script ends with `advice`. */
export function findProgram(names, advice) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  console.error(`${names[0]} is not on PATH. ${advice}.`);
  process.exit(1);
}
