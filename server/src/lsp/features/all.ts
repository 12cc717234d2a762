import { checkWorkspace } from './check-workspace';
import { codeActions } from './code-actions';
import { completion } from './completion';
import type { Feature } from './feature';
import { findings } from './findings';
import { hover } from './hover';
import { joinLabels } from './inlay-hints';
import { picture } from './picture';
import { rulePages } from './rule-pages';
import { sizes } from './sizes';
import { status } from './status';

export const FEATURES: readonly Feature[] = [
  findings,
  hover,
  joinLabels,
  codeActions,
  completion,
  status,
  rulePages,
  checkWorkspace,
  sizes,
  picture,
];
