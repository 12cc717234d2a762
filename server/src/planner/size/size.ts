import { ANY_AMOUNT, exactly } from '../../support/range';
import type { Size } from '../prediction';

/** Spark's estimate for a relation of which it knows nothing. */
export const SPARK_UNKNOWN = exactly(2 ** 63);

/** The size of a relation of which we know nothing, whatever Spark may know. */
export const UNKNOWN_SIZE: Size = { estimate: ANY_AMOUNT, bytes: ANY_AMOUNT, rows: ANY_AMOUNT, basis: null };
