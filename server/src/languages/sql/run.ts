import type { Plan } from '../../plan/plan';
import type { Action } from '../../plan/program';
import { at } from './code';
import type { Context } from './context';
import { queryEditor } from './statement-edits';
import type { Extent } from './tree';

/** Records that a statement runs a plan. Of one that does not parse, nothing is claimed beyond its joins. */
export function run(plan: Plan, action: Action, statement: Extent, context: Context): void {
  const { code, session } = context;
  if (code.damaged) session.escape(plan);
  session.record({
    kind: 'query',
    plan,
    action: code.damaged ? { kind: 'none' } : action,
    site: code.site(at(statement.from), queryEditor(context)),
  });
}
