import type { SourceName } from '../plan/plan';

/** Finds the entry that a source's name means among keys written by people: table names, or paths. */
export function nameIndex<T>(entries: Iterable<readonly [key: string, value: T]>): (name: SourceName) => T | undefined {
  const byKey = new Map([...entries].map(([key, value]) => [key.toLowerCase(), value]));
  return (name) => byKey.get((name.kind === 'table' ? name.parts.join('.') : name.path).toLowerCase());
}
