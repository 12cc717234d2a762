import { INT, parseType } from '../../plan/data-type';
import type { Expression, Star } from '../../plan/expression';
import { isFoldable } from '../logical/fold';
import { GENERATORS } from '../logical/functions';
import { extended, type Relation } from '../logical/relation';
import {
  describe,
  identityOf,
  mapArguments,
  newAttribute,
  reference,
  typeOf,
  type Application,
  type Attribute,
  type Definition,
  type Scalar,
} from '../logical/scalar';
import type { Resolution } from './context';
import { ExpressionResolver } from './expressions';
import {
  columnsOf,
  findKnown,
  holds,
  named,
  open,
  qualifiedBy,
  scopeOf,
  without,
  type Entry,
  type Scope,
} from './scope';

/** Stacks on a relation the operators that computed columns need: extends, windows and generators. */
export class Computation {
  private pending: Definition[] = [];

  constructor(private current: Relation) {}

  get relation(): Relation {
    this.current = extended(this.current, this.pending);
    this.pending = [];
    return this.current;
  }

  define(name: string, scalar: Scalar): Attribute {
    const value = this.withoutWindows(scalar);
    const definition = value.kind === 'reference' || isFoldable(value) ? value : undefined;
    const facts = value.kind === 'reference' ? value.attribute.facts : undefined;
    const attribute = newAttribute(name, { type: typeOf(value), definition, facts });
    this.pending.push({ attribute, value });
    return attribute;
  }

  /** The column that holds a value, which is only new if the value is not a column already. */
  columnFor(scalar: Scalar, name = describe(scalar)): Attribute {
    return scalar.kind === 'reference' ? scalar.attribute : this.define(name, scalar);
  }

  /** Any number of columns that we cannot see, computed from `source`. */
  defineUnknown(source: Scalar): Entry {
    const entry = open();
    this.current = { kind: 'generate', child: this.relation, generator: source, generated: entry.columns.attributes };
    return entry;
  }

  generate(generator: Scalar, names: readonly string[], qualifier: readonly string[] = []): Entry[] {
    const [collection] = generator.kind === 'apply' ? generator.args : [];
    const element = parseType(/^array<(.*)>$/.exec((collection && typeOf(collection)?.name) ?? '')?.[1] ?? '');
    const positional = generator.kind === 'apply' && generator.name.startsWith('pos');
    const chosen = names.length > 0 || !element ? names : positional ? ['pos', 'col'] : ['col'];
    const columns = chosen.map((name, index) =>
      newAttribute(name, { type: positional && index === 0 ? INT : element }),
    );
    const rest = open(undefined, qualifier);
    const generated = columns.length > 0 ? columns : rest.columns.attributes;
    this.current = { kind: 'generate', child: this.relation, generator, generated };
    return columns.length > 0 ? columns.map((column) => named(column, column.name, qualifier)) : [rest];
  }

  /** Moves each window function into a window operator and reads its result instead. */
  withoutWindows(scalar: Scalar): Scalar {
    const mapped = mapArguments(scalar, (argument) => this.withoutWindows(argument));
    return mapped.kind === 'apply' && mapped.window ? reference(this.window(mapped, mapped.window)) : mapped;
  }

  private window(value: Application, { keyCount, site }: NonNullable<Application['window']>): Attribute {
    const attribute = newAttribute(describe(value.args[0] ?? value), { type: value.type });
    const keys = value.args.slice(1, 1 + keyCount).filter((key) => !isFoldable(key));
    this.current = { kind: 'window', child: this.relation, keys, definitions: [{ attribute, value }], site };
    return attribute;
  }
}

export const isGenerator = (scalar: Scalar): boolean => scalar.kind === 'apply' && GENERATORS.has(scalar.name);

export function nameOf(item: Expression): string | undefined {
  if (item.kind === 'alias') return item.names[0];
  if (item.kind === 'cast') return nameOf(item.child);
  return item.kind === 'column' ? item.path.at(-1) : undefined;
}

function expandStar(
  { qualifier, frame, except = [] }: Star,
  scope: Scope,
  resolver: ExpressionResolver,
): readonly Entry[] {
  const all = [...scope.entries, ...scope.hidden];
  const sees = (read: Scope): boolean =>
    read.entries.some((entry) =>
      entry.kind === 'named'
        ? holds(all, entry.attribute)
        : all.some((other) => other.kind === 'open' && other.columns === entry.columns),
    );
  if (frame) return without((resolver.scopeOfFrame(frame, sees) ?? scope).entries, except);
  if (!qualifier) return without(scope.entries, except);
  const merged = qualifiedBy(scope.hidden, qualifier).filter((entry) => entry.kind === 'named' && entry.merged);
  return without([...merged, ...qualifiedBy(scope.entries, qualifier)], except);
}

/** Resolves a SELECT list. `lift` rewrites each value first, to read it from an aggregation. */
export function selectList(
  resolution: Resolution,
  computation: Computation,
  input: Scope,
  items: readonly Expression[],
  lift: (scalar: Scalar) => Scalar = (scalar) => scalar,
): Entry[] {
  const entries: Entry[] = [];
  const taken = new Set<string>();
  // Earlier items are a last resort for a name: Spark's lateral column aliases.
  const lateral = [...input.hidden];
  const resolver = new ExpressionResolver(resolution, scopeOf(input.entries, lateral));

  function entriesOf(item: Expression): readonly Entry[] {
    if (item.kind === 'star' || item.kind === 'unknown') {
      const expanded = item.kind === 'star' ? expandStar(item, input, resolver) : [];
      for (const column of columnsOf(expanded)) taken.add(identityOf(reference(column)));
      return expanded.length > 0 ? expanded : [computation.defineUnknown(lift(resolver.unreadable()))];
    }
    const value = lift(resolver.scalar(item));
    if (isGenerator(value)) return computation.generate(value, item.kind === 'alias' ? item.names : []);
    const name = nameOf(item) ?? describe(value);
    const isRepeat = value.kind === 'reference' && taken.has(identityOf(value));
    const attribute = isRepeat ? computation.define(name, value) : computation.columnFor(value, name);
    if (value.kind === 'reference') taken.add(identityOf(value));
    if (item.kind === 'alias' && !findKnown(input.entries, name)) lateral.push(named(attribute, name));
    const source = item.kind === 'column' ? input.entries.find((entry) => holds([entry], attribute)) : undefined;
    return [named(attribute, name, source?.qualifier)];
  }

  for (const item of items) entries.push(...entriesOf(item));
  return entries;
}
