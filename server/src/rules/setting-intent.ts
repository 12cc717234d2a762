import type { Assignment, SettingInForce } from '../conf/settings';
import type { SettingWrite } from '../plan/program';
import type { Intent } from '../plan/site';
import type { QueryStep } from '../planner/prediction';
import type { Related, RuleContext } from './rule';

const isWritten = (assignment: Assignment | undefined): assignment is SettingWrite =>
  assignment !== undefined && 'site' in assignment;

/** The code in this document that gives a setting its value, when one edit there would change that value. */
export function editableAssignment(
  { assignment, value }: SettingInForce,
  { pages }: RuleContext,
): SettingWrite | undefined {
  return isWritten(assignment) && value !== undefined && pages.has(assignment.site.location.page)
    ? assignment
    : undefined;
}

/** Gives a key a value for one query: edits the setting in force, or else inserts one before the query. */
export function settingIntent(step: QueryStep, key: string, value: string, context: RuleContext): Intent {
  const change = { kind: 'set-value', value } as const;
  const site = editableAssignment(step.settings.get(key), context)?.site;
  return site?.edits(change) ? { site, change } : { site: step.site, change: { kind: 'set-before', key, value } };
}

/** Points to where a setting got its value, if it is written anywhere. */
export function whereSet({ key, assignment }: SettingInForce): Related[] {
  return assignment?.location ? [{ location: assignment.location, message: `${key} is set here.` }] : [];
}
