import type { Rule } from '../rule';
import { ignoredHint } from './ignored-hint';
import { missedBroadcast } from './missed-broadcast';
import { unresolvedHint } from './unresolved-hint';

export const JOIN_RULES: readonly Rule[] = [missedBroadcast, ignoredHint, unresolvedHint];
