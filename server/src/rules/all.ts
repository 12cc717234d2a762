import { CACHING_RULES } from './caching';
import { JOIN_RULES } from './joins';
import type { Rule } from './rule';
import { SETTING_RULES } from './settings';
import { SHUFFLE_RULES } from './shuffles';

export const RULES: readonly Rule[] = [...JOIN_RULES, ...SHUFFLE_RULES, ...CACHING_RULES, ...SETTING_RULES];
