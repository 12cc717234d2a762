import type { SourceDocument } from '../../documents/document';
import type { SizeNote } from '../../plan/plan';
import type { Location, Span } from '../../text/location';
import type { MappedText } from '../../text/mapped-text';
import { widen } from './collections';
import { now, type Slot, type Store } from './store';
import type { ExpressionOf, Parameter, Script, Statement } from './syntax';
import type { Class, Closure, Value } from './values';

/** A cell during one analysis. Its script is shared with every cell that has the same text. */
export interface Unit {
  readonly script: Script;
  readonly code: MappedText;
  readonly document: SourceDocument;
  readonly sizes: ReadonlyMap<Statement | Parameter, SizeNote>;
}

/** Where the interpreter stands. */
export interface Place {
  readonly unit: Unit;
  readonly scope: Scope;
  readonly statement: Statement;
}

/** A function is a value that is worked out when it is first read, as an import is. */
type Binding = Value | (() => Value);

const force = (binding: Binding): Value => (typeof binding === 'function' ? binding() : binding);

/** One run of a function. */
interface Activation {
  readonly closure: Closure;
  readonly results: Value[];
}

/** The variables of a module or a function, or the members of a class or an object. */
export class Scope {
  activation: Activation | undefined;
  /** Set in the body of a class. */
  class: Class | undefined;
  /** Where names come from that nothing here binds, the latest first: star imports. */
  readonly wildcards: ((name: string) => Value | undefined)[] = [];
  /** Names that belong to an enclosing scope, even when they are assigned here. */
  readonly outerNames = new Set<string>();

  private readonly born = now();
  private readonly slots = new Map<string, Slot<Binding | undefined>>();

  constructor(
    private readonly store: Store,
    readonly parent?: Scope,
  ) {
    this.activation = parent?.activation;
  }

  /** This scope and those around it, from the inside out. */
  get chain(): Scope[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  get names(): string[] {
    return [...this.slots.keys()];
  }

  /** Whether the name is bound here; unlike reading it, this loads no import. */
  has(name: string): boolean {
    return this.slots.get(name)?.value !== undefined;
  }

  own(name: string): Value | undefined {
    const binding = this.slots.get(name)?.value;
    if (binding) return force(binding);
    for (const wildcard of this.wildcards) {
      const value = wildcard(name);
      if (value) return value;
    }
    return undefined;
  }

  lookup(name: string): Value | undefined {
    return this.own(name) ?? this.parent?.lookup(name);
  }

  set(name: string, binding: Binding): void {
    if (this.outerNames.has(name) && this.parent) {
      const owner = this.parent.chain.find((scope) => scope.has(name) || !scope.parent);
      return owner?.set(name, binding);
    }
    let slot = this.slots.get(name);
    if (!slot) {
      // Code that reads a name runs only after a branch that bound it, so the other branches have no say.
      const merge = (bindings: readonly (Binding | undefined)[]): Binding | undefined => {
        const bound = bindings.filter((each) => each !== undefined);
        return bound.length === 1 ? bound[0] : widen(bound.map(force), name);
      };
      slot = { value: undefined, born: this.born, merge };
      this.slots.set(name, slot);
    }
    this.store.write(slot, binding);
  }

  /** A scope within this one, in which `names` keep the values that they have now. */
  snapshot(names: Iterable<string>): Scope {
    const copy = new Scope(this.store, this);
    const { chain } = this;
    for (const name of names) {
      const binding = chain.find((scope) => scope.has(name))?.slots.get(name)?.value;
      if (binding) copy.set(name, binding);
    }
    return copy;
  }
}

/** The scope whose variable an assignment to `target` sets. */
export const holderOf = ({ name, isRebound }: ExpressionOf<'name'>, { scope }: Place): Scope =>
  (isRebound ? scope.chain.find((each) => each.has(name)) : undefined) ?? scope;

export const locate = ({ unit }: Place, span: Span): Location => unit.code.locate(span);

export const sourceOf = ({ unit }: Place, { start, end }: Span): string => unit.code.text.slice(start, end);

const MAX_LABEL = 40;

/** Code as a name for its value: short, and on one line. */
export function labelOf(place: Place, { start, end }: Span): string {
  const text = sourceOf(place, { start, end: Math.min(end, start + 2 * MAX_LABEL) }).replace(/\s*[\\\n][\\\s]*/g, '');
  return shortened(text, end - start > 2 * MAX_LABEL);
}

export function shortened(text: string, isCut = false): string {
  return isCut || text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
