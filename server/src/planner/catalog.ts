import type { Settings } from '../conf/settings';
import type { Field } from '../plan/data-type';
import { sourceLabel, type Plan, type SizeNote, type Source, type SourceName } from '../plan/plan';
import type { CacheEvent, Layout, Moment, Program } from '../plan/program';
import type { Site } from '../plan/site';
import type { ColumnFacts, Evidence, SourceFacts } from '../sizes/facts';
import { nameIndex } from '../sizes/names';
import type { Size } from './prediction';
import { Alternatives } from './resolve/alternatives';

/** All that is known of a source: from evidence, from comments, and from the code that made it. */
export interface Table extends Pick<SourceFacts, 'format' | 'partitionBy' | 'buckets'> {
  readonly facts?: SourceFacts;
  readonly columns?: readonly ColumnFacts[];
  /** The size of what the program wrote to it. */
  readonly written?: Size;
}

interface Cache {
  readonly site: Site;
  readonly settings: Settings;
  materialized: boolean;
}

/** The tables and caches of a session, as they stand between two steps of a program. */
export class Catalog {
  readonly alternatives = new Alternatives(this);
  private readonly noteOf: (name: SourceName) => SizeNote | undefined;
  private readonly defined = new Map<string, Table>();
  private readonly caches = new Map<Plan, Cache>();
  private readonly checkpoints = new Set<Plan>();
  private read: Cache[] = [];

  constructor(
    program: Program,
    readonly evidence: Evidence,
  ) {
    this.noteOf = nameIndex(program.tableSizes.map(({ name, note }) => [name, note]));
  }

  describe(source: Source, note = this.noteOf(source.name)): Table {
    const defined = this.defined.get(keyOf(source.name));
    const measured = this.evidence.factsOf(source.name);
    const facts: SourceFacts | undefined =
      note?.bytes === undefined
        ? measured && { ...measured, rows: note?.rows ?? measured.rows }
        : {
            ...measured,
            basis: 'annotation',
            bytes: note.bytes,
            sparkEstimate: note.bytes,
            rows: note.rows,
            measuredAt: undefined,
          };
    return {
      facts,
      written: defined?.written,
      columns: source.schema ? withFacts(source.schema, facts) : (facts?.columns ?? defined?.columns),
      format: source.format ?? defined?.format ?? facts?.format,
      partitionBy: defined?.partitionBy ?? facts?.partitionBy,
      buckets: defined?.buckets ?? facts?.buckets,
    };
  }

  define(
    name: SourceName,
    { format, partitionBy, bucketBy }: Layout,
    contents: Pick<Table, 'columns' | 'written'>,
  ): void {
    const buckets = bucketBy?.count === undefined ? undefined : { count: bucketBy.count, columns: bucketBy.columns };
    this.defined.set(keyOf(name), { ...contents, format, partitionBy: partitionBy?.columns, buckets });
  }

  /** After an append, the table's size is no longer what the program wrote before. */
  append(name: SourceName): void {
    const table = this.defined.get(keyOf(name));
    if (table) this.defined.set(keyOf(name), { ...table, written: undefined });
  }

  changeCache({ kind, plan, site, settings }: CacheEvent & Moment): void {
    if (!plan) this.caches.clear();
    else if (kind === 'uncache') this.caches.delete(plan);
    else if (!this.caches.has(plan)) this.caches.set(plan, { site, settings, materialized: false });
  }

  readCache(plan: Plan): Readonly<Cache> | undefined {
    const cache = this.caches.get(plan);
    if (cache) this.read.push(cache);
    return cache && { ...cache };
  }

  /** Whether an earlier query has planned the checkpoint's input. */
  readCheckpoint(plan: Plan): boolean {
    const wasRead = this.checkpoints.has(plan);
    this.checkpoints.add(plan);
    return wasRead;
  }

  /** Ends a query. If it computed every row, the caches that it read are now full. */
  endQuery(computedAllRows: boolean): void {
    for (const cache of this.read) cache.materialized ||= computedAllRows;
    this.read = [];
  }
}

function keyOf(name: SourceName): string {
  if (name.kind === 'path') return name.path;
  return [...(name.parts.length === 1 ? (name.namespace ?? []) : []), sourceLabel(name)].join('.').toLowerCase();
}

function withFacts(schema: readonly Field[], facts: SourceFacts | undefined): ColumnFacts[] {
  const known = new Map(facts?.columns?.map((column) => [column.name.toLowerCase(), column]));
  return schema.map((field) => ({ ...known.get(field.name.toLowerCase()), ...field }));
}
