import type { Rule } from '../rule';
import { outputFileSize } from './output-file-size';
import { partitionColumn } from './partition-column';
import { redundantShuffle } from './redundant-shuffle';
import { shufflePartitions } from './shuffle-partitions';
import { singlePartition } from './single-partition';

export const SHUFFLE_RULES: readonly Rule[] = [
  shufflePartitions,
  redundantShuffle,
  singlePartition,
  outputFileSize,
  partitionColumn,
];
