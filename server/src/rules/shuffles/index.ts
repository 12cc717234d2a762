import type { Rule } from '../rule';
import { shufflePartitions } from './shuffle-partitions';

export const SHUFFLE_RULES: readonly Rule[] = [shufflePartitions];
