import { isDatabricks } from '../../conf/target';
import { SIDES, sourceLabel, type Source } from '../../plan/plan';
import { nodesOf } from '../../plan/walk';
import { collectingCell, type WantedSource } from '../../sizes/cell/cell';
import {
  FILE_FORMATS,
  hasComputedName,
  identityOfKey,
  keyOf,
  pathOf,
  pathsIn,
  qualified,
  withoutCredentials,
} from '../../sizes/names';
import type { Analysis } from '../analysis';

export interface CollectOptions {
  readonly profile: boolean;
  readonly frames?: readonly string[];
}

/** The sources that some documents read, gathered one document at a time so that no analysis has to be kept. */
export class SourceCollection {
  private readonly wanted = new Map<string, WantedSource>();
  private readonly ownSettings = new Set<string>();
  private readonly leftOut = new Map<string, string>();

  /** A sentence for each source that the cell cannot measure. */
  get notes(): string[] {
    return Array.from(this.leftOut, ([name, cause]) => `${name} is left out, because ${cause}.`);
  }

  get size(): number {
    return this.wanted.size;
  }

  add({ program, prediction }: Analysis): this {
    const plans = program.steps.flatMap((step) => (step.kind === 'query' ? step.plan : []));
    for (const node of nodesOf([...plans, ...program.escaped])) if (node.kind === 'source') this.want(node, []);
    for (const side of prediction.queries.flatMap(({ joins }) => joins.flatMap((join) => SIDES.map((s) => join[s])))) {
      const keys = side.keys.flatMap(({ text }) => (text.includes('(') ? [] : text.toLowerCase()));
      for (const { source } of side.sources) this.want(source, keys);
    }
    for (const step of program.steps)
      if (step.kind === 'setting' && step.verb === 'set') this.ownSettings.add(step.key);
    return this;
  }

  cell({ profile, frames = [] }: CollectOptions): string {
    const sources = [...this.wanted].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, source]) => source);
    return collectingCell({ sources, frames, ownSettings: this.ownSettings, profile });
  }

  private want(source: Source, keys: readonly string[]): void {
    const obstacle = obstacleTo(source);
    if (obstacle) return void this.leftOut.set(withoutCredentials(sourceLabel(source.name)), obstacle);
    const identity = identityOfKey(keyOf(source.name));
    const known = this.wanted.get(identity) ?? wantedOf(source);
    this.wanted.set(identity, { ...known, keys: [...new Set([...(known.keys ?? []), ...keys])] });
  }
}

/** A notebook in SQL or Scala runs a cell of Python only behind its platform's magic. */
export function withPythonMagic(cell: string, { document, environment }: Analysis): string {
  const isPython = document.cells.some((each) => each.kind === 'code' && each.language === 'python');
  if (isPython || document.kind !== 'notebook') return cell;
  return `${isDatabricks(environment.settings.target) ? '%python' : '%%pyspark'}\n${cell}`;
}

/** Why the collecting cell cannot measure a source, if it cannot. */
export function obstacleTo({ name, format, streaming }: Source): string | undefined {
  if (streaming) return 'it is a stream';
  if (format !== undefined && !FILE_FORMATS.has(format) && (name.kind === 'path' || format !== 'iceberg')) {
    return `it is read through the ${format} connector`;
  }
  return hasComputedName(name) ? 'its whole name is computed' : undefined;
}

function wantedOf({ name, format }: Source): WantedSource {
  const key = keyOf(name);
  if (name.kind === 'path') return { name: key, paths: pathsIn(key), format };
  if (pathOf(name) !== undefined) return { name: key, paths: [key], format: name.parts[0]?.toLowerCase() };
  return { name: key, table: qualified(name) };
}
