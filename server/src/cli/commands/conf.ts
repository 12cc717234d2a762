import { resolve } from 'node:path';
import { Command } from 'commander';
import { declaredKeys, factsOf } from '../../conf/catalogue';
import { misrememberedKey, misspeltKey } from '../../conf/misspelling';
import type { Settings } from '../../conf/settings';
import type { Target } from '../../conf/target';
import { readDocument } from '../../documents/read';
import { projectRootOf } from '../../host/gitignore';
import { uriOf } from '../../host/paths';
import { labelled, settingReference, valueText } from '../../service/settings/reference';
import { Workspace } from '../../workspace/workspace';
import { paragraph } from '../reports/layout';
import { overridesOf, withOverrideFlags, type OverrideFlags, type Shell } from '../shell';
import type { Style } from '../terminal';

const MOST_SUGGESTIONS = 8;

export const confCommand = (shell: Shell): Command =>
  withOverrideFlags(new Command('conf'))
    .description('explain a Spark setting')
    .argument('<key>', 'a key, such as spark.sql.shuffle.partitions')
    .action(async (key: string, flags: OverrideFlags) => {
      const { terminal } = shell;
      const settings = settingsHere(flags, shell);
      const inForce = settings.get(key);
      const configured = inForce.assignment && valueText(inForce, settings.target);
      const markdown = settingReference(
        key,
        settings.target,
        configured ? [labelled('In force here', configured)] : [],
      );
      if (markdown === undefined) return terminal.error(unknownKeyMessage(key, settings.target));
      return terminal.print(forTerminal(markdown, terminal.style));
    });

/** The settings that a script in the current folder would start with. */
function settingsHere(flags: OverrideFlags, { host, terminal }: Shell): Settings {
  const workspace = new Workspace(host, { roots: [uriOf(projectRootOf('.'))], overrides: overridesOf(flags) });
  const script = readDocument(uriOf(resolve('script.py')), '');
  if (!script) throw new Error('Python files cannot be read.');
  const { settings, problems } = workspace.environmentOf(script);
  for (const { message } of problems) terminal.error(message);
  return settings;
}

function unknownKeyMessage(key: string, target: Target): string {
  const meant = misspeltKey(key, target) ?? misrememberedKey(key, target);
  if (meant !== undefined) return `${key} is not a known setting. Did you mean ${meant}?`;
  const part = key.toLowerCase();
  const similar = declaredKeys().filter((known) => known.toLowerCase().includes(part) && factsOf(known, target));
  const shortest = similar.sort((a, b) => a.length - b.length).slice(0, MOST_SUGGESTIONS);
  return `${key} is not a known setting.${similar.length > 0 ? ` Keys that contain it: ${shortest.join(', ')}.` : ''}`;
}

function forTerminal(markdown: string, style: Style): string {
  const plain = markdown.replace(/\[([^\]]+)\]\(([^)]+)\)/g, '$1: $2').replace(/\\(.)|\*\*|`/g, '$1');
  const [title = '', ...lines] = plain.split('\n');
  const body = lines.flatMap((line) => (line === '' ? [''] : paragraph(line, style)));
  return `${[style.colours.bold(title), ...body].join('\n')}\n`;
}
