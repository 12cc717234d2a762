import { check, checkFix, type Setup } from '../../support/check';

export const on = (platform: string, sparkVersion?: string): Setup => ({ configuration: { platform, sparkVersion } });

export const UNDETECTED: Setup = { configuration: {} };

/** `check` and `checkFix` for one rule alone. */
export const checksFor = (rule: string, usual: Setup = {}) => ({
  check: (snippet: string, setup?: Setup) => check(snippet, { rule, ...usual, ...setup }),
  checkFix: (title: string, before: string, after: string, setup?: Setup) =>
    checkFix(title, before, after, { rule, ...usual, ...setup }),
});
