import type { SourceDocument } from '../../documents/document';
import type { Neighbours } from '../../workspace/environment';
import type { Spark } from '../dataframe/spark';
import type { Place, Scope } from '../script/scope';
import type { ImportedName, StatementOf } from '../script/syntax';
import { unknown, type Native, type Value } from '../script/values';
import { isInstalled, isSparkPath, type Packages } from './packages';

/** The most modules that are read for one document. */
const MAX_MODULES = 200;

/** One name that an import statement binds. */
export interface ImportRecord {
  readonly statement: StatementOf<'import'>;
  readonly place: Place;
  /** How the code refers to it: `F`, `broadcast`, `pyspark.sql.functions`, or `*`. */
  readonly spelling: string;
  /** What it is, in full. */
  readonly path: string;
}

/** Where a module would be, seen from the document that imports it. */
interface Address {
  readonly from: SourceDocument;
  readonly dots: number;
  readonly path: readonly string[];
}

const below = (address: Address, ...names: readonly string[]): Address => ({
  ...address,
  path: [...address.path, ...names],
});
const fullName = ({ dots, path }: Address): string => '.'.repeat(dots) + path.join('.');

/** Computes a value when it is first asked for. Meanwhile, as in a cycle of imports, the answer is `pending`. */
function lazily<T>(compute: () => T, pending: T): () => T {
  let state: { value: T } | undefined;
  return () => {
    if (!state) {
      state = { value: pending };
      state.value = compute();
    }
    return state.value;
  };
}

/** Binds imported names. A module of the workspace is read and run when one of its names is first used. */
export class Imports {
  private readonly records = new Map<Scope, ImportRecord[]>();
  private readonly found = new Map<string, SourceDocument | undefined>();
  private readonly modules = new Map<string, Scope>();

  constructor(
    private readonly spark: Spark,
    private readonly packages: Packages,
    private readonly neighbours: Neighbours,
    private readonly runModule: (document: SourceDocument, scope: Scope) => void,
  ) {}

  /** The imports that have run in a scope and those around it, the nearest and latest first. */
  visibleIn(scope: Scope): ImportRecord[] {
    return scope.chain.flatMap((each) => this.records.get(each)?.toReversed() ?? []);
  }

  run(statement: StatementOf<'import'>, place: Place): void {
    const source: Address = { from: place.unit.document, dots: statement.dots, path: statement.from };
    if (statement.names === 'all') {
      this.record({ statement, place, spelling: '*', path: fullName(source) });
      place.scope.wildcards.unshift(this.wildcard(source));
      return;
    }
    for (const name of statement.names) {
      const spelling = name.alias ?? name.path.join('.');
      this.record({ statement, place, spelling, path: fullName(below(source, ...name.path)) });
      place.scope.set(
        name.alias ?? name.path[0] ?? '',
        lazily(() => this.imported(source, name), unknown(spelling)),
      );
    }
  }

  private record(record: ImportRecord): void {
    const { scope, unit } = record.place;
    if (isSparkPath(record.path) && unit.document === this.spark.interpreter.document) this.spark.markUsed();
    const records = this.records.get(scope) ?? [];
    this.records.set(scope, records);
    records.push(record);
  }

  private imported(source: Address, { path, alias }: ImportedName): Value {
    const [first = ''] = path;
    if (source.path.length > 0 || source.dots > 0) return this.memberOf(source, first);
    const whole = below(source, ...path);
    const named = alias === undefined ? below(source, first) : whole;
    return this.find(whole) ? this.moduleAt(named) : this.outOfSight(named);
  }

  private wildcard(source: Address): (name: string) => Value | undefined {
    const path = fullName(source);
    if (isInstalled(path)) return (name) => this.packages.exported(path, name);
    // Modules may import all of each other.
    let isSearching = false;
    const scope = lazily(() => this.load(source), undefined);
    return (name) => {
      if (isSearching || name.startsWith('_')) return undefined;
      isSearching = true;
      try {
        return scope()?.own(name);
      } finally {
        isSearching = false;
      }
    };
  }

  private memberOf(module: Address, name: string): Value {
    const submodule = below(module, name);
    if (isInstalled(fullName(submodule))) return this.outOfSight(submodule);
    // A package's `from . import name` asks for the submodule, not for the name that it is binding.
    if (this.find(submodule) && this.find(module) === module.from) return this.moduleAt(submodule);
    return (
      this.load(module)?.own(name) ?? (this.find(submodule) ? this.moduleAt(submodule) : this.outOfSight(submodule))
    );
  }

  private moduleAt(address: Address): Native {
    const member = (name: string): Value => {
      const value = this.memberOf(address, name);
      // A folder without `__init__.py` is a package too.
      return value.kind === 'unknown' && !this.find(address) ? this.moduleAt(below(address, name)) : value;
    };
    return { kind: 'native', member };
  }

  private outOfSight(address: Address): Value {
    const value = this.packages.at(fullName(address));
    return value.kind === 'unknown' ? this.spark.interpreter.semantics.recognize(value) : value;
  }

  private find(address: Address): SourceDocument | undefined {
    const name = fullName(address);
    const key = `${name} ${address.from.uri}`;
    if (!this.found.has(key) && !isInstalled(name)) {
      this.found.set(key, this.neighbours.module(address.from, address.path, address.dots));
    }
    return this.found.get(key);
  }

  private load(address: Address): Scope | undefined {
    const document = this.find(address);
    const { interpreter } = this.spark;
    if (!document || document.uri === interpreter.document.uri) return undefined;
    let scope = this.modules.get(document.uri);
    if (!scope && this.modules.size < MAX_MODULES) {
      scope = interpreter.newScope();
      this.modules.set(document.uri, scope);
      this.runModule(document, scope);
    }
    return scope;
  }
}
