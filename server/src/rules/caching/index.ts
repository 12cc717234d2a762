import type { Rule } from '../rule';
import { countForEmptiness } from './count-for-emptiness';
import { planGrowthInLoop } from './plan-growth-in-loop';
import { repeatedShuffle } from './repeated-shuffle';
import { unboundedCollect } from './unbounded-collect';
import { unreleasedCache } from './unreleased-cache';
import { uselessCache } from './useless-cache';

export const CACHING_RULES: readonly Rule[] = [
  repeatedShuffle,
  uselessCache,
  unreleasedCache,
  unboundedCollect,
  planGrowthInLoop,
  countForEmptiness,
];
