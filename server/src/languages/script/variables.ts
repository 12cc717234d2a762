import type { Span } from '../../text/location';
import type { Place, Scope } from './scope';
import { now } from './store';
import type { Statement } from './syntax';
import type { Value } from './values';

/** The time during which a name holds the value of one assignment. */
export interface Variable {
  readonly name: string;
  readonly target: Span;
  readonly place: Place;
  readonly since: number;
  replaced?: { readonly at: number; readonly by: Statement };
}

/** The history of assignments, so that an edit made afterwards can tell what a name meant at a place. */
export class Variables {
  private readonly latest = new WeakMap<Scope, Map<string, Variable>>();

  assign(target: Span & { readonly name: string }, value: Value, place: Place): void {
    const variable: Variable = { name: target.name, target, place, since: now() };
    const inScope = this.latest.get(place.scope) ?? new Map<string, Variable>();
    const previous = inScope.get(target.name);
    if (previous) previous.replaced = { at: variable.since, by: place.statement };
    this.latest.set(place.scope, inScope.set(target.name, variable));
    if (value.kind === 'native') value.named?.(variable);
  }
}

/** Whether the variable holds its value once the statement at `place`, which was running at `moment`, has ended. */
export function holdsAfter(variable: Variable, { scope, statement }: Place, moment: number): boolean {
  const { place, since, replaced } = variable;
  const isSet = since < moment || place.statement === statement;
  return place.scope === scope && isSet && (!replaced || (replaced.at > moment && replaced.by !== statement));
}
