// What the panel and the page inside it say to each other.

export interface Shown {
  readonly queries: readonly string[];
  readonly shown: number;
  /** SVG, in which every name is already escaped. */
  readonly first: string;
  readonly adaptive?: string;
  /** The targets whose code is on the cursor's line. */
  readonly atCursor: readonly number[];
}

/** A picture, or the reason that there is none. */
export type ToPage = Shown | { readonly notice: string };

export type FromPage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'choose'; readonly query: number }
  | { readonly kind: 'reveal'; readonly target: number };
