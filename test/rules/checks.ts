import { check, checkFix, type Setup } from '../support/check';

/** `check` and `checkFix` for one rule, with a setup that each test may add to. */
export function checksFor(rule: string, usual: Setup = {}) {
  return {
    check: (snippet: string, setup?: Setup) => check(snippet, { rule, ...usual, ...setup }),
    checkFix: (title: string, before: string, after: string, setup?: Setup) =>
      checkFix(title, before, after, { rule, ...usual, ...setup }),
  };
}

/** A SQL file that is known to be Spark's. */
export const SQL: Setup = { file: 'job.sql' };

export const on = (platform: string, more: object = {}): Setup => ({ configuration: { platform, ...more } });
