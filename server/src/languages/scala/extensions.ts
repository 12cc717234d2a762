// Which implicit class adds a method to a value.
import { ACTIONS } from '../dataframe/actions';
import { Column, isColumnMethod } from '../dataframe/column';
import { Frame } from '../dataframe/frame';
import { COMBINATIONS } from '../dataframe/joins';
import type { Spark } from '../dataframe/spark';
import { TRANSFORMATIONS } from '../dataframe/transformations';
import type { Call } from '../script/call';
import type { Value } from '../script/values';
import { extensionName } from './intrinsics';

const OBJECT_NAME = /(?:^|\.)\p{Lu}\w*$/u;

/** A method often hands its work to another of the same name. */
const isInside = (method: string, { place }: Call): boolean =>
  place.scope.chain.some(({ activation }) => activation?.closure.definition.name === method);

const isFrameMember = (frame: Frame, name: string): boolean =>
  [TRANSFORMATIONS, COMBINATIONS, ACTIONS].some((methods) => methods.has(name)) ||
  !(frame.member(name) instanceof Column);

/** Whether the receiver may be of the type that the class wraps, and has no such method of its own. */
function fits(spark: Spark, receiver: Value, type: string, name: string, call: Call): boolean {
  if (receiver instanceof Frame) return /DataFrame$|Dataset\[/.test(type) && !isFrameMember(receiver, name);
  if (receiver instanceof Column) return type.endsWith('Column') && !isColumnMethod(name);
  if (receiver === spark.sparkSession) return type.endsWith('SparkSession');
  if (receiver.kind === 'text') return type === 'String';
  return receiver.kind === 'unknown' && !receiver.foreign && !OBJECT_NAME.test(receiver.name) && !isInside(name, call);
}

export function extensionFor(spark: Spark, receiver: Value, name: string, call: Call): Value | undefined {
  const extension = call.place.scope.lookup(extensionName(name));
  if (extension?.kind !== 'function') return undefined;
  return fits(spark, receiver, extension.definition.parameters[0]?.type ?? '', name, call) ? extension : undefined;
}
