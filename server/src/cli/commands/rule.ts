import { Command } from 'commander';
import { RULES } from '../../rules/all';
import { rulePage } from '../../service/rule-page';
import { unknownRuleMessage } from '../../service/rule-names';
import { block, paragraph } from '../reports/layout';
import type { Shell } from '../shell';
import type { Style } from '../terminal';

export const ruleCommand = ({ terminal }: Shell): Command =>
  new Command('rule')
    .description("list the rules, or print one rule's page")
    .argument('[name]', 'a rule, such as missed-broadcast')
    .action(async (name: string | undefined) => {
      if (name === undefined) return terminal.print(ruleList(terminal.style));
      const rule = RULES.find((candidate) => candidate.name === name.toLowerCase());
      if (!rule) return terminal.error(unknownRuleMessage(name));
      return terminal.print(
        rulePage(rule).replace(/^#+ [\w -]+(?=\n\n)/gm, (line) => terminal.style.colours.bold(line)),
      );
    });

function ruleList(style: Style): string {
  const { bold, underline } = style.colours;
  const groups = [...new Set(RULES.map((rule) => rule.group))].map((group) => [
    underline(group.toUpperCase()),
    ...RULES.filter((rule) => rule.group === group).flatMap((rule) => [
      bold(rule.name),
      ...paragraph(rule.page.finds, style),
    ]),
  ]);
  return `${groups.map(block).join('')}Run "joinsight rule NAME" for a rule's page.\n`;
}
