import { InvalidArgumentError, Option, type Command } from 'commander';
import { PLATFORMS, type Platform } from '../documents/platform';
import { uriOf } from '../host/paths';
import type { Host } from '../workspace/host';
import type { WorkspaceOptions } from '../workspace/workspace';
import type { Terminal } from './terminal';

/** What every command is given. */
export interface Shell {
  readonly terminal: Terminal;
  readonly host: Host;
  /** The command line's own script, if other threads can run it. */
  readonly script?: string;
}

export interface OverrideFlags {
  readonly platform?: Platform | 'auto';
  readonly sparkVersion?: string;
  readonly stats?: string;
}

/** Adds the flags that override joinsight.json. */
export const withOverrideFlags = (command: Command): Command =>
  command
    .addOption(new Option('--platform <name>', 'where the code runs').choices(['auto', ...PLATFORMS]))
    .option('--spark-version <version>', 'the version of Spark, such as 3.5', parseVersion)
    .option('--stats <file>', 'the statistics file, in place of the nearest joinsight.stats.json');

export const overridesOf = ({ platform, sparkVersion, stats }: OverrideFlags): WorkspaceOptions['overrides'] => ({
  platform: platform === 'auto' ? undefined : platform,
  sparkVersion,
  statisticsUri: stats === undefined ? undefined : uriOf(stats),
});

function parseVersion(text: string): string {
  if (!/^[2-9](\.\d+){0,2}$/.test(text)) throw new InvalidArgumentError('Give a version of Spark, such as 3.5 or 4.0.');
  return text;
}
