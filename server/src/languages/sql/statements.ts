import type { Plan } from '../../plan/plan';
import type { Action } from '../../plan/program';
import { lowerMerge, lowerSearch } from './changes';
import { at } from './code';
import { withNote, type Context } from './context';
import { nameAt, readNamed, viewKey } from './names';
import { lowerOrdering } from './ordering';
import { lowerQuery, planQueriesIn, withCtes } from './queries';
import { run } from './run';
import { lowerSelect } from './select';
import { runSetting } from './settings';
import { runCache, runCreate, runInsert } from './tables';
import { child, childrenOf, has, type Node } from './tree';

const CONTROL = new Set(['Label', 'Block', 'Branch', 'Loop', 'EXPLAIN', 'ExplainMode']);

/** The statement proper, after any EXPLAIN or head of a script's block. */
export const bodyOf = (root: Node): Node | undefined => root.children.find(({ type }) => !CONTROL.has(type));

/** Acts on a statement. A query is run with `action` or, without one, returned. */
export function runStatement(root: Node, action: Action | undefined, context: Context): Plan | undefined {
  for (const head of root.children.filter(({ type }) => CONTROL.has(type))) planQueriesIn(head, context);
  const node = bodyOf(root);
  if (!node) return undefined;
  if (has(root, 'EXPLAIN')) explain(node, context);
  else if (node.type !== 'Query') runCommand(node, action !== undefined, withCtes(node, context));
  else {
    const plan = withNote(lowerQuery(node, context), node, context);
    if (!action) return plan;
    run(plan, action, node, context);
  }
  return undefined;
}

/** What is explained does not run, so it defines nothing and writes nothing. */
function explain(node: Node, outer: Context): void {
  if (node.type === 'Query') return run(lowerQuery(node, outer), { kind: 'explain' }, node, outer);
  const context = withCtes(node, outer);
  if (node.type === 'Merge') run(lowerMerge(node, context), { kind: 'explain' }, node, context);
  else planQueriesIn({ ...node, children: node.children.filter(({ type }) => type !== 'With') }, context);
}

function runCommand(node: Node, isOwnStatement: boolean, context: Context): void {
  switch (node.type) {
    case 'Insert':
      return runInsert(lowerQuery(child(node, 'Query'), context), child(node, 'Into'), context);
    case 'MultiInsert':
      for (const branch of childrenOf(node, 'Insert')) {
        const selected = lowerSelect([node, ...childrenOf(branch, 'Select')], context);
        runInsert(lowerOrdering(selected, branch.children, context), child(branch, 'Into'), context);
      }
      return;
    case 'Merge':
      return run(lowerMerge(node, context), { kind: 'compute' }, node, context);
    case 'Update':
    case 'Delete':
      return run(lowerSearch(node, context), { kind: 'compute' }, node, context);
    case 'Create':
      return runCreate(node, context);
    case 'Cache':
      return runCache(node, context);
    default:
      return runByWords(node, isOwnStatement, context);
  }
}

/** The commands that change the session, told by their first words. Any other passes, but for the queries in it. */
function runByWords(node: Node, isOwnStatement: boolean, context: Context): void {
  const { code, session } = context;
  const words = code.tokens({ from: node.from, to: Math.min(node.to, node.from + 6) }).map(({ word }) => word || '_');
  const nameAfter = (opening: RegExp): string[] | undefined => {
    const length = opening
      .exec(`${words.join(' ')} `)?.[0]
      .trim()
      .split(' ').length;
    return length === undefined || node.from + length >= node.to
      ? undefined
      : nameAt(code, { ...node, from: node.from + length });
  };
  const site = code.site(node);
  const [verb, second] = words;
  const catalog = nameAfter(/^(USE|SET) CATALOG (?!=)/);
  const database = nameAfter(/^USE ((DATABASE|SCHEMA|NAMESPACE) (?=\S))?/);
  const dropped = nameAfter(/^DROP (VIEW|TABLE) (IF EXISTS )?/);
  const released = nameAfter(/^UNCACHE TABLE (IF EXISTS )?/);
  const altered = nameAfter(/^ALTER VIEW /);
  if (altered && has(node, 'Query')) {
    const view = lowerQuery(child(node, 'Query'), context);
    session.setView(viewKey(altered), view);
    return session.frame(view, code.site(at(node.from)));
  }
  planQueriesIn(node, context);
  if (catalog) session.namespace = [...catalog, 'default'];
  else if (database)
    session.namespace = database.length > 1 ? database : [...(session.namespace?.slice(0, -1) ?? []), ...database];
  else if (dropped) session.setView(viewKey(dropped), undefined);
  else if (released)
    session.record({
      kind: 'uncache',
      plan: session.view(viewKey(released)) ?? readNamed(released, site, session),
      site,
    });
  else if (verb === 'CLEAR' && second === 'CACHE') session.record({ kind: 'uncache', site });
  else if (verb === 'SET' || verb === 'RESET') runSetting(verb, node, isOwnStatement, context);
}
