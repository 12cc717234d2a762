/** What is known of a quantity: it lies between `min` and `max`, both included. `max` may be Infinity. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

export const ANY_AMOUNT: Range = { min: 0, max: Infinity };

export const exactly = (value: number): Range => ({ min: value, max: value });
export const atMost = (max: number): Range => ({ min: 0, max });
export const isExact = (range: Range): boolean => range.min === range.max;
export const isBounded = (range: Range): boolean => Number.isFinite(range.max);

/** The smallest range that holds both. */
export const hull = (a: Range, b: Range): Range => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) });
export const plus = (a: Range, b: Range): Range => ({ min: a.min + b.min, max: a.max + b.max });
export const least = (a: Range, b: Range): Range => ({ min: Math.min(a.min, b.min), max: Math.min(a.max, b.max) });

/** Applies a function that never decreases to both ends. */
export const mapRange = (range: Range, map: (value: number) => number): Range => ({
  min: map(range.min),
  max: map(range.max),
});

const product = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);
export const times = (a: Range, b: Range): Range => ({ min: product(a.min, b.min), max: product(a.max, b.max) });

/** Whether `a <= b`; undefined when the ranges allow both answers. */
export function isAtMost(a: Range, b: Range): boolean | undefined {
  if (a.max <= b.min) return true;
  return a.min > b.max ? false : undefined;
}

/** Whether `a < b`; undefined when the ranges allow both answers. */
export function isBelow(a: Range, b: Range): boolean | undefined {
  if (a.max < b.min) return true;
  return a.min >= b.max ? false : undefined;
}
