// Writes docs/rules/ from the rules themselves. Run it with `npm run docs:rules`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../server/src/rules/all';
import type { Rule } from '../server/src/rules/rule';
import { rulePage } from '../server/src/service/rule-page';

export const RULE_PAGES_FOLDER = join(__dirname, '../docs/rules');

const GROUP_TITLES: Record<Rule['group'], string> = {
  joins: 'Joins',
  shuffles: 'Shuffles and writes',
  caching: 'Caching and the driver',
  settings: 'Settings',
};

const INTRODUCTION = `# Rules

\`joinsight rule NAME\` prints any of these pages. They are generated from the rules by \`npm run docs:rules\`, and their
examples run as tests.

| Severity | Meaning |
| --- | --- |
| error | Spark will throw. |
| warning | There is evidence of real cost, or the code asks for something that will not happen. |
| information | A judgement call. In a test module, where data is small, it is a hint unless it is about a setting. |
| hint | A suggestion, which an editor shows only at the cursor. |
`;

function groupSection([group, title]: [string, string]): string[] {
  const rows = RULES.filter((rule) => rule.group === group).map(
    ({ name, page }) => `| [${name}](${name}.md) | ${page.finds.replace(/\s+/g, ' ').replaceAll('|', '\\|')} |\n`,
  );
  return rows.length > 0 ? [`## ${title}\n\n| Rule | What it finds |\n| --- | --- |\n${rows.join('')}`] : [];
}

/** The text of each file in docs/rules/, by name. */
export const rulePages = (): Map<string, string> =>
  new Map([
    ['README.md', [INTRODUCTION, ...Object.entries(GROUP_TITLES).flatMap(groupSection)].join('\n')],
    ...RULES.map((rule): [string, string] => [`${rule.name}.md`, rulePage(rule)]),
  ]);

if (require.main === module) {
  rmSync(RULE_PAGES_FOLDER, { recursive: true, force: true });
  mkdirSync(RULE_PAGES_FOLDER, { recursive: true });
  for (const [name, text] of rulePages()) writeFileSync(join(RULE_PAGES_FOLDER, name), text);
}
