import type { Rule } from '../rule';

export const SETTING_RULES: readonly Rule[] = [];
