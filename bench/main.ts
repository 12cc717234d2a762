// npm run bench -- [--only check|editor|scaling] [folders...]. docs/performance.md explains the figures.
import { statSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { basename, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { checkFigures, filesBelow } from './check';
import { editorFigures } from './editor';
import { printTable } from './figure';
import { project } from './programs';
import { scalingFigures } from './scaling';

const PARTS = {
  editor: () => printTable('In the editor', editorFigures()),
  scaling: () => printTable('Ten times the input', scalingFigures()),
  async check(folders: readonly string[]) {
    if (folders.length === 0) await printTable('Checking generated files', checkFigures(project()));
    for (const folder of folders) await printTable(`Checking ${basename(folder)}`, checkFigures(filesBelow(folder)));
  },
} satisfies Record<string, (folders: readonly string[]) => Promise<void>>;

function withFolder(name: string, folders: readonly string[] = []): string[] {
  // npm runs a script in the package's folder, and says here where it was called from.
  const folder = resolve(process.env.INIT_CWD ?? '.', name);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new InvalidArgumentError('It is no folder.');
  return [...folders, folder];
}

const command = new Command('npm run bench --')
  .argument('[folders...]', 'real code to check, in place of generated files', withFolder)
  .addOption(new Option('--only <part>', 'run one part').choices(Object.keys(PARTS)))
  .action(async (folders: readonly string[], { only }: { only?: string }) => {
    if (process.platform !== 'linux') command.error('The benchmark reads /proc, so it needs Linux.');
    // Reading certificates would double the start of every Node process, the yardsticks' too.
    delete process.env.NODE_EXTRA_CA_CERTS;
    const load = loadavg()[0]?.toFixed(1);
    console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, load ${load}, Node ${process.version}`);
    for (const [name, run] of Object.entries(PARTS)) if ((only ?? name) === name) await run(folders);
  });

void command.parseAsync();
