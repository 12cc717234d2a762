// Whole-process `joinsight check` against a bare parse and against other linters, all on a copy of the same files.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { formatBytes, KB } from '../server/src/support/bytes';
import { ratio, type Figure } from './figure';
import { inFolderOf, JOINSIGHT, usageOf, type Files, type Usage } from './measure';
import { installed, PYTHON_RIVALS, SQL_RIVALS, type Rival } from './rivals';

/** sqlfluff would take minutes over more. */
const SQL_SAMPLE_BYTES = 100 * KB;
/** Less than this would measure only start-up. */
const LEAST_SQL_BYTES = 10 * KB;
/** sqlfluff passes over a larger file. */
const LARGEST_SQL_FILE = 20_000;

/** The Python and SQL files below a folder, hidden ones aside. */
export function filesBelow(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(?:py|sql)$/.test(path) && !/(?:^|\/)(?:\.|node_modules\/)/.test(path))
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile());
  return new Map(paths.sort().map((path) => [path, readFileSync(join(folder, path))]));
}

const bytesOf = (files: Files): number => [...files.values()].reduce((sum, { length }) => sum + length, 0);

const describe = (files: Files): string => `${files.size} files, ${formatBytes(bytesOf(files))}`;

function sqlSample(files: Files): Files {
  const all = [...files].filter(([path, { length }]) => path.endsWith('.sql') && length <= LARGEST_SQL_FILE);
  const stride = Math.ceil(bytesOf(new Map(all)) / SQL_SAMPLE_BYTES);
  return new Map(all.filter((_, index) => index % stride === 0));
}

/** Users wait by the clock. CPU time shows what the threads cost. */
const compared = (name: string, a: Usage, b: Usage, target: Figure['target']): Figure[] => [
  { name: `${name}, by the clock`, ...ratio(a.clockMs, b.clockMs), target },
  { name: `${name}, in CPU time`, ...ratio(a.ms, b.ms), target },
];

function leads(rivals: readonly Rival[], own: Usage, folder: string, note = ''): Figure[] {
  return rivals.flatMap((rival) => {
    const target = rival.lead === undefined ? undefined : { atLeast: rival.lead };
    const theirs = usageOf(installed(rival), folder, rival.worstStatus);
    return compared(`Lead over ${rival.name} ${rival.version}${note}`, theirs, own, target);
  });
}

function pythonFigures(files: Files, folder: string): Figure[] {
  const own = usageOf([...JOINSIGHT, 'check'], folder);
  const alone = usageOf([...JOINSIGHT, 'check', '--threads', '1'], folder);
  const bare = usageOf([process.execPath, join(__dirname, 'bare-parse.mjs')], folder);
  return [
    ...compared(`Cost against a bare parse (${describe(files)})`, own, bare, { atMost: 2 }),
    ...compared('Cost against one thread', own, alone, undefined),
    ...leads(PYTHON_RIVALS, own, folder),
  ];
}

function sqlFigures(files: Files, folder: string): Figure[] {
  // Without a platform, SQL that shows no sign of Spark would not be planned.
  const own = usageOf([...JOINSIGHT, 'check', '--platform', 'spark'], folder);
  return leads(SQL_RIVALS, own, folder, ` (${describe(files)})`);
}

export function* checkFigures(files: Files): Generator<Figure> {
  const python = new Map([...files].filter(([path]) => path.endsWith('.py')));
  const sql = sqlSample(files);
  if (python.size > 0) yield* inFolderOf(python, (folder) => pythonFigures(python, folder));
  if (bytesOf(sql) >= LEAST_SQL_BYTES) yield* inFolderOf(sql, (folder) => sqlFigures(sql, folder));
}
