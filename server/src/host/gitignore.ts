import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom, pathWithin } from './paths';

/** The .gitignore files that bear on a folder, nearest first. */
export type IgnoreFiles = readonly { readonly folder: string; readonly patterns: Ignore }[];

/** The repository that holds a folder, else the current folder if that does, else the folder itself. */
export function projectRootOf(folder: string): string {
  const folders = foldersUpFrom(resolve(folder));
  const repository = folders.find((candidate) => existsSync(join(candidate, '.git')));
  return repository ?? folders.slice(0, -1).find((candidate) => candidate === process.cwd()) ?? resolve(folder);
}

/** What a folder inherits. A folder that is named although it is ignored inherits nothing, or it would seem empty. */
export function ignoreFilesAbove(folder: string): IgnoreFiles {
  const folders = foldersUpFrom(resolve(folder));
  const above = folders.slice(1, folders.indexOf(projectRootOf(folder)) + 1).reduceRight(withIgnoreFile, []);
  return isIgnored(above, folder, true) ? [] : above;
}

export function withIgnoreFile(inherited: IgnoreFiles, folder: string): IgnoreFiles {
  const file = join(folder, '.gitignore');
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return inherited;
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, 'utf8'));
    return [{ folder, patterns }, ...inherited];
  } catch {
    // Git, too, goes on without an ignore file that it cannot read.
    return inherited;
  }
}

export function isIgnored(files: IgnoreFiles, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of files) {
    const { ignored, unignored } = patterns.test(`${pathWithin(folder, path)}${isFolder ? '/' : ''}`);
    if (ignored || unignored) return ignored;
  }
  return false;
}
