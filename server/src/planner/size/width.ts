import { exactly, plus, type Range } from '../../support/range';
import type { Attribute } from '../logical/scalar';

const ROW_OVERHEAD = 8;
/** From an int to a string. */
const UNTYPED: Range = { min: 4, max: 20 };
/** The columns of an unknown schema that the code never names: up to 50 strings, or 125 longs. */
const REMAINDER: Range = { min: 0, max: 1000 };
/** Spark counts a string as 20 bytes; a bound on real data allows for this many times more. */
const VARIABLE_WIDTH_ALLOWANCE = 5;

function widthOf({ type, existence }: Attribute): Range {
  if (existence === 'remainder') return REMAINDER;
  const width = type ? exactly(type.width) : UNTYPED;
  return existence === 'possible' ? { min: 0, max: width.max } : width;
}

const total = (widths: readonly Range[]): Range => widths.reduce(plus, exactly(0));

/** The bytes that Spark's estimates count for a row. */
export const rowWidth = (columns: readonly Attribute[]): Range =>
  plus(exactly(ROW_OVERHEAD), total(columns.map(widthOf)));

const hasFixedWidth = ({ type }: Attribute): boolean =>
  type !== undefined && !['string', 'binary', 'complex'].includes(type.family);

/** The bytes of real data in a row. */
export function dataWidth(columns: readonly Attribute[]): Range {
  return total(
    columns.map((column) => {
      const width = widthOf(column);
      return hasFixedWidth(column)
        ? width
        : { min: 0, max: width.max * (column.existence === 'remainder' ? 1 : VARIABLE_WIDTH_ALLOWANCE) };
    }),
  );
}

/** The bytes of a row as Spark holds it in a shuffle: a word for the nulls, one for each column, then any text. */
export function unsafeRowWidth(columns: readonly Attribute[]): number | undefined {
  if (columns.some((column) => !column.type)) return undefined;
  return columns.reduce((sum, column) => sum + 8 + (hasFixedWidth(column) ? 0 : 16), ROW_OVERHEAD);
}

/** By how much a row's width changes between two sets of columns. Columns in both have the same width in both. */
export function widthRatio(from: readonly Attribute[], to: readonly Attribute[]): Range {
  const [before, after] = [new Set(from), new Set(to)];
  const kept = rowWidth(to.filter((column) => before.has(column)));
  const added = total(to.filter((column) => !before.has(column)).map(widthOf));
  const dropped = total(from.filter((column) => !after.has(column)).map(widthOf));
  const ratios = (gain: number, loss: number): number[] =>
    [kept.min, kept.max].map((base) => (base + gain) / (base + loss));
  return { min: Math.min(...ratios(added.min, dropped.max)), max: Math.max(...ratios(added.max, dropped.min)) };
}

/** Middling widths for what a schema does not tell. */
const TYPICAL = { certain: 12, possible: 6, remainder: 100 };

/** The likely change in a row's width, unless columns that the code never names are among those dropped or added. */
export function likelyWidthRatio(from: readonly Attribute[], to: readonly Attribute[]): number | undefined {
  const remainders = (columns: readonly Attribute[]): string =>
    columns.flatMap(({ existence, id }) => (existence === 'remainder' ? id : [])).join();
  const width = (columns: readonly Attribute[]): number =>
    columns.reduce((sum, { type, existence }) => sum + (type?.width ?? TYPICAL[existence]), ROW_OVERHEAD);
  return remainders(from) === remainders(to) ? width(to) / width(from) : undefined;
}
