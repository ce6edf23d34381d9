/** Scala arrays: typed arrays for the primitive numbers, plain arrays of boxed values for everything else. */

import { boxByte, boxChar, boxDouble, boxFloat, boxShort, unbox } from "./boxes.ts";
import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from "./exceptions.ts";
import type { RuntimeType } from "./runtime-type.ts";

export type PrimitiveArray =
  Int32Array | Float64Array | BigInt64Array | Float32Array | Uint16Array | Int16Array | Int8Array;
export type ScalaArray<T = unknown> = T[] | PrimitiveArray;

const PRIMITIVE_ARRAYS = new Map<string, new (length: number) => PrimitiveArray>([
  ["scala.Int", Int32Array],
  ["scala.Double", Float64Array],
  ["scala.Long", BigInt64Array],
  ["scala.Float", Float32Array],
  ["scala.Char", Uint16Array],
  ["scala.Short", Int16Array],
  ["scala.Byte", Int8Array],
]);

export const isArray = (value: unknown): value is ScalaArray => Array.isArray(value) || ArrayBuffer.isView(value);

export function newArray(element: RuntimeType, length: number): ScalaArray {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  const Primitive = PRIMITIVE_ARRAYS.get(element.key);
  if (Primitive) return new Primitive(length);
  return new Array<unknown>(length).fill(element.key === "scala.Boolean" ? false : null);
}

/** An array of these boxed values. It may be `values` itself. */
export function arrayOf(element: RuntimeType, values: unknown[]): ScalaArray {
  const Primitive = PRIMITIVE_ARRAYS.get(element.key);
  if (!Primitive) return values;
  return filledFrom(new Primitive(values.length), values);
}

/** Stores boxed values in a primitive array of their number. */
export function filledFrom(array: PrimitiveArray, values: readonly unknown[]): PrimitiveArray {
  if (array instanceof Float64Array) for (let i = 0; i < values.length; i++) array[i] = unbox(values[i]);
  else array.set(values as number[] & bigint[]);
  return array;
}

/** Whether an array holds elements of this class; arrays of references are not told apart. */
export function isArrayOf(value: unknown, elementKey: string): boolean {
  const Primitive = PRIMITIVE_ARRAYS.get(elementKey);
  return Primitive ? value instanceof Primitive : Array.isArray(value);
}

/** The function that boxes this array's elements, if they need it. */
export function elementBoxer(array: ScalaArray): ((element: number) => unknown) | undefined {
  if (Array.isArray(array) || array instanceof Int32Array || array instanceof BigInt64Array) return undefined;
  if (array instanceof Float64Array) return boxDouble;
  if (array instanceof Uint16Array) return boxChar;
  if (array instanceof Float32Array) return boxFloat;
  return array instanceof Int16Array ? boxShort : boxByte;
}

/** The boxed elements. The result may be the array itself, so it is not to be changed. */
export function arrayElements(array: ScalaArray): readonly unknown[] {
  if (Array.isArray(array)) return array;
  const box = elementBoxer(array);
  const elements = new Array<unknown>(array.length);
  for (let i = 0; i < array.length; i++) elements[i] = box ? box(array[i] as number) : array[i];
  return elements;
}

export function outOfBounds(index: number, length: number): never {
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function arrayGet(array: ScalaArray, index: number): unknown {
  if (index >>> 0 >= array.length) outOfBounds(index, array.length);
  const box = elementBoxer(array);
  return box ? box(array[index] as number) : array[index];
}

export function arraySet(array: ScalaArray, index: number, boxed: unknown): void {
  if (index >>> 0 >= array.length) outOfBounds(index, array.length);
  (array as unknown[])[index] = boxed;
}
