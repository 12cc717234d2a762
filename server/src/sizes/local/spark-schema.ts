import * as v from 'valibot';
import { complexType, parseType, type DataType, type Field } from '../../plan/data-type';
import { parseOrUndefined } from '../import/cell-output';

const Struct = v.object({ fields: v.array(v.object({ name: v.string(), type: v.unknown() })) });
const List = v.object({ elementType: v.unknown() });
const Mapping = v.object({ keyType: v.unknown(), valueType: v.unknown() });

/** Reads a schema in the JSON that Spark leaves in Parquet footers and Delta logs. */
export function readSparkSchema(json: string | undefined): Field[] | undefined {
  const struct = parseOrUndefined(json ?? '');
  return v.is(Struct, struct) ? struct.fields.map(({ name, type }) => ({ name, type: typeOf(type) })) : undefined;
}

function typeOf(type: unknown): DataType | undefined {
  if (typeof type === 'string') return parseType(type);
  if (v.is(List, type)) return composed('array', [type.elementType]);
  if (v.is(Mapping, type)) return composed('map', [type.keyType, type.valueType]);
  const parts = v.is(Struct, type) ? type.fields.map((field) => field.type) : undefined;
  return parts && composed('struct', parts);
}

function composed(kind: 'array' | 'map' | 'struct', parts: readonly unknown[]): DataType | undefined {
  const types = parts.map(typeOf);
  return types.every((type) => type !== undefined) ? complexType(kind, types) : undefined;
}
