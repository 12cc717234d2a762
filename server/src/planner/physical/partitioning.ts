import { identityOf, type Scalar } from '../logical/scalar';

/** How a relation's rows are spread over partitions. Keys are expression identities. */
export type Partitioning =
  | { readonly kind: 'single' }
  | { readonly kind: 'hash' | 'range'; readonly keys: readonly string[]; readonly count: number | undefined };

/** Every description that is true of one relation, as after an inner join both sides' keys are. Empty if unknown. */
export type Layout = readonly Partitioning[];

export const SINGLE: Layout = [{ kind: 'single' }];

export function layoutOn(kind: 'hash' | 'range', keys: readonly Scalar[], count: number | undefined): Layout {
  return [{ kind, keys: keys.map(identityOf), count }];
}

export const isSingle = (layout: Layout): boolean => layout.some((part) => part.kind === 'single' || part.count === 1);

const signatureOf = (part: Partitioning): string =>
  part.kind === 'single' ? part.kind : [part.kind, part.count, ...part.keys].join();

export const includes = (layout: Layout, part: Partitioning): boolean =>
  layout.some((other) => signatureOf(other) === signatureOf(part));

/** Whether rows that agree on these keys are already together. No keys means all rows. */
export function clusters(layout: Layout, keys: readonly Scalar[]): boolean {
  const wanted = new Set(keys.map(identityOf));
  return isSingle(layout) || layout.some((part) => part.kind !== 'single' && part.keys.every((key) => wanted.has(key)));
}

/** Whether partitions already follow each other in this order. */
export function orders(layout: Layout, keys: readonly Scalar[]): boolean {
  const wanted = keys.map(identityOf);
  const agrees = (key: string, index: number): boolean => index >= wanted.length || wanted[index] === key;
  return isSingle(layout) || layout.some((part) => part.kind === 'range' && part.keys.every(agrees));
}

/** After a broadcast inner join, a partitioning on the streamed side's keys holds for the built side's too. */
export function withEquivalents(layout: Layout, twins: ReadonlyMap<string, string>): Layout {
  const MAX_DESCRIPTIONS = 8;
  const extra = layout.flatMap((part) =>
    part.kind === 'hash' && part.keys.some((key) => twins.has(key))
      ? [{ ...part, keys: part.keys.map((key) => twins.get(key) ?? key) }]
      : [],
  );
  return [...layout, ...extra].slice(0, Math.max(layout.length, MAX_DESCRIPTIONS));
}
