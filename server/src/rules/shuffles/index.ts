import type { Rule } from '../rule';

export const SHUFFLE_RULES: readonly Rule[] = [];
