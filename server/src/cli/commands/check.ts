import { Command, Option } from 'commander';
import { counted } from '../../support/bytes';
import { fixFile, saveFixed } from '../fix';
import { checkText } from '../reports/check-text';
import { checkGithub } from '../reports/github';
import { checkJson } from '../reports/json';
import { patchOf } from '../reports/patch';
import type { AnalysedFile, Report } from '../reports/report';
import { checkSarif } from '../reports/sarif';
import { Run } from '../run';
import { withOverrideFlags, type OverrideFlags, type Shell } from '../shell';
import { EXIT, type Style, type Terminal } from '../terminal';

const FORMATS = {
  text: checkText,
  json: checkJson,
  sarif: checkSarif,
  github: checkGithub,
} satisfies Record<string, (style: Style) => Report>;

interface CheckFlags extends OverrideFlags {
  readonly format: keyof typeof FORMATS;
  readonly fix?: boolean;
  readonly unsafeFixes?: boolean;
  readonly diff?: boolean;
}

const MORE_HELP = `
Exit codes:
  0  no warning or error
  1  at least one warning or error
  2  a file, the configuration or the command line could not be read

Examples:
  joinsight check etl.ipynb jobs/
  joinsight check --diff --platform fabric
  joinsight check --format sarif > joinsight.sarif`;

export const checkCommand = (shell: Shell): Command =>
  withOverrideFlags(
    new Command('check')
      .description('report wasteful joins, shuffles and settings, and fix them')
      .argument('[paths...]', 'files and folders', ['.'])
      .addOption(new Option('--format <name>', 'how to print findings').choices(Object.keys(FORMATS)).default('text'))
      .option('--fix', "apply each finding's first safe fix, then report what is left")
      .option('--unsafe-fixes', 'with --fix or --diff, also take fixes that may change the result')
      .option('--diff', 'print the fixes as a patch, and write nothing'),
  )
    .addHelpText('after', MORE_HELP)
    .action(async (paths: string[], flags: CheckFlags, command: Command) => {
      if (flags.diff && flags.format !== 'text') command.error(`error: --diff prints a patch, not ${flags.format}`);
      await (flags.diff ? printPatch : check)(new Run(paths, flags, shell), flags, shell.terminal);
    });

async function check(run: Run, flags: CheckFlags, terminal: Terminal): Promise<void> {
  const report = FORMATS[flags.format](terminal.style);
  const fixes: number[] = [];
  await run.forEachFile(async (original) => {
    const fixed = flags.fix ? await fixFile(original, run, { unsafe: flags.unsafeFixes ?? false }) : undefined;
    const saved = fixed && saveFixed(original, fixed, run) ? fixed : undefined;
    if (saved) fixes.push(saved.count);
    const file = { path: original.path, analysis: (saved ?? original).analysis };
    terminal.exitWith(exitCodeOf(file));
    await terminal.print(report.file(file));
    // With nobody reading, only fixes and an exit code that is still open are worth going on for.
    if (terminal.closed && !flags.fix && terminal.exitCode !== EXIT.clean) run.stop();
  });
  if (flags.fix) terminal.tell(`Fixed ${summaryOf(fixes)}.\n`);
  await terminal.print(report.end(run.troubles));
}

async function printPatch(run: Run, flags: CheckFlags, terminal: Terminal): Promise<void> {
  const fixes: number[] = [];
  await run.forEachFile(async (file) => {
    terminal.exitWith(exitCodeOf(file));
    const fixed = await fixFile(file, run, { unsafe: flags.unsafeFixes ?? false });
    if (!fixed) return;
    fixes.push(fixed.count);
    await terminal.print(patchOf(file, fixed.text, terminal.style));
  });
  terminal.tell(`Would fix ${summaryOf(fixes)}.\n`);
}

const exitCodeOf = ({ analysis }: AnalysedFile): number =>
  analysis.findings.some(({ severity }) => severity === 'error' || severity === 'warning') ? EXIT.findings : EXIT.clean;

function summaryOf(fixesPerFile: readonly number[]): string {
  const total = fixesPerFile.reduce((sum, count) => sum + count, 0);
  return total === 0 ? 'nothing' : `${counted(total, 'finding')} in ${counted(fixesPerFile.length, 'file')}`;
}
