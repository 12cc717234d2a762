import { RULES } from '../rules/all';
import { nearest } from '../support/spelling';
import type { Problem } from '../text/location';
import type { RuleMention } from '../workspace/environment';

const NAMES = new Set(RULES.map((rule) => rule.name));

export function unknownRuleMessage(name: string): string {
  const folded = name.toLowerCase();
  const guess = nearest(name, NAMES, Math.ceil(name.length / 3)) ?? [...NAMES].find((known) => known.includes(folded));
  return `There is no rule "${name}". ${guess ? `Did you mean "${guess}"?` : '"joinsight rule" lists the rules.'}`;
}

/** A misspelt name would otherwise do nothing, and in silence. */
export const unknownRuleProblems = (mentions: readonly RuleMention[]): Problem[] =>
  mentions.flatMap(({ rules, location }) =>
    rules.filter((name) => !NAMES.has(name)).map((name) => ({ location, message: unknownRuleMessage(name) })),
  );
