import type { Feature } from './feature';
import { findings } from './findings';
import { hover } from './hover';
import { joinLabels } from './inlay-hints';
import { status } from './status';

export const FEATURES: readonly Feature[] = [findings, hover, joinLabels, status];
