import type { Plan, SizeNote } from '../../plan/plan';
import type { Site } from '../../plan/site';
import type { Session } from '../session';
import type { Code } from './code';
import type { Node } from './tree';

/** The CTEs in scope: those of one WITH by lower-case name, then those around it. */
export interface Ctes {
  readonly plans: ReadonlyMap<string, () => Plan>;
  readonly outer: Ctes | undefined;
}

/** What the lowering of any part of a statement needs. */
export interface Context {
  readonly code: Code;
  readonly session: Session;
  /** True in a string of another language. */
  readonly isEmbedded: boolean;
  /** The call that hands the statement to Spark. */
  readonly host?: Site;
  /** The frames that `spark.sql` was given by name. */
  readonly frames?: ReadonlyMap<string, Plan>;
  /** The sizes that comments give to relations, CTEs and views. */
  readonly notes: ReadonlyMap<Node, SizeNote>;
  readonly ctes?: Ctes;
  /** The windows that a WINDOW clause names. */
  readonly windows?: ReadonlyMap<string, Node>;
}

export function withNote(plan: Plan, node: Node, { notes }: Context): Plan {
  const note = notes.get(node);
  return note ? { kind: 'sized', child: plan, note } : plan;
}

export const unknownOperator = (child: Plan, name: string): Plan => ({ kind: 'unknown-operator', child, name });

/** Stands for a relation that the parser could not make out. */
export const unreadable = (): Plan => ({ kind: 'opaque', name: 'unfinished SQL', cause: 'syntax' });
