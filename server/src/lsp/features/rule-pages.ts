import { RULES } from '../../rules/all';
import { rulePage } from '../../service/rule-page';
import { RULE_PAGE } from '../protocol';
import type { Feature } from './feature';

export const rulePages: Feature = ({ connection }) => {
  connection.onRequest(RULE_PAGE, ({ name }: { name: string }) => {
    const rule = RULES.find((candidate) => candidate.name === name);
    return rule ? rulePage(rule) : null;
  });
  return {};
};
