import * as v from 'valibot';
import { parseSize } from '../support/bytes';

/** A value that `read` can make sense of. */
export const parsed = <T>(wanted: string, read: (value: unknown) => T | undefined): v.GenericSchema<unknown, T> =>
  v.pipe(
    v.unknown(),
    v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => {
      const result = read(value);
      if (result === undefined) addIssue({ message: `must be ${wanted}, not ${JSON.stringify(value).slice(0, 60)}` });
      return result ?? NEVER;
    }),
  );

/** A number of bytes, or text such as `7MB`. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return parseSize(value);
  return typeof value === 'number' && value >= 0 && value < Infinity ? value : undefined;
}

/** Unlike `v.object`, this refuses a list. */
export const AnyObject = v.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'must be an object',
);

/** Unlike `v.record`, this keeps an entry that is named `constructor` or `prototype`. */
export const byName = <T>(entry: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, Map<string, T>> =>
  v.pipe(
    AnyObject,
    v.transform((object) => new Map(Object.entries(object))),
    v.map(v.string(), entry),
  );
