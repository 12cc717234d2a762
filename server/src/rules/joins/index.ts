import type { Rule } from '../rule';

export const JOIN_RULES: readonly Rule[] = [];
