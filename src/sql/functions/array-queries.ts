/** Questions about arrays: their size, their elements and their extremes. */
import type { Cell, MapCell } from "../columns/column.ts";
import { SparkRuntimeException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { widerType } from "../types/coercion.ts";
import { ArrayType, BooleanType, IntegerType, LongType, MapType, StringType } from "../types/data-type.ts";
import {
  ArgumentMismatch,
  anyNullable,
  type Binder,
  cellwise,
  coerce,
  coerceToWidest,
  expectArguments,
  type Family,
  type FunctionDefinition,
} from "./definition.ts";
import { extraction } from "./extraction.ts";
import { extremeOf } from "./fallbacks.ts";
import { define, optional, withNulls } from "./signature.ts";
import { arrayTypeOf, positionOf } from "./structures.ts";

/** An array and a value, in the type that the value and the elements meet in. */
export function arrayAndElement(args: readonly Bound[]): Bound[] {
  expectArguments(args, 2);
  const { elementType, containsNull } = arrayTypeOf(args[0]);
  const type = widerType(elementType, args[1].dataType);
  if (!type) throw new ArgumentMismatch("an array and a value of its elements' type");
  return [cast(args[0], new ArrayType(type, containsNull)), cast(args[1], type)];
}

export function arraysOfOneType(args: readonly Bound[]): Bound[] {
  args.forEach(arrayTypeOf);
  return coerceToWidest(args);
}

const bindSize: Binder = (args) => {
  expectArguments(args, 1);
  if (args[0].dataType instanceof MapType)
    return withNulls(args, IntegerType, (map: MapCell | null) => map?.keys.length ?? -1, false);
  arrayTypeOf(args[0]);
  return withNulls(args, IntegerType, (items: Cell[] | null) => items?.length ?? -1, false);
};

function elementAt(items: Cell[], position: number): Cell {
  if (position === 0) throw new SparkRuntimeException("There is no element 0: elements count from 1, or back from -1");
  return items.at(position > 0 ? position - 1 : position) ?? null;
}

const bindElementAt: Binder = (args) => {
  if (args[0]?.dataType instanceof MapType) return extraction["[]"].bind(args);
  const type = arrayTypeOf(args[0]);
  return cellwise(coerce(args, [type, IntegerType]), type.elementType, elementAt, true);
};

const bindContains: Binder = (args) =>
  cellwise(
    arrayAndElement(args),
    BooleanType,
    (items: Cell[], wanted: Cell) => positionOf(items, wanted) >= 0 || (items.includes(null) ? null : false),
    anyNullable(args) || arrayTypeOf(args[0]).containsNull,
  );

function overlap(left: Cell[], right: Cell[]): boolean | null {
  if (left.some((item) => item !== null && positionOf(right, item) >= 0)) return true;
  return left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null)) ? null : false;
}

const bindOverlap: Binder = (args) => {
  expectArguments(args, 2);
  return cellwise(
    arraysOfOneType(args),
    BooleanType,
    overlap,
    anyNullable(args) || args.some((arg) => arrayTypeOf(arg).containsNull),
  );
};

const extreme = (doc: string, sign: number): FunctionDefinition =>
  define(doc, "e: Column", (args) => {
    const type = arrayTypeOf(args[0]);
    return cellwise(coerce(args, [type]), type.elementType, (items: Cell[]) => extremeOf(items, sign), true);
  });

const join = (items: Cell[], separator: string, forNull: string): string =>
  items.flatMap((item) => item ?? forNull ?? []).join(separator);

const size = define("The number of elements or entries; -1 for null.", "e: Column", bindSize);
const element_at = define(
  "An array's element, counted from 1 or back from -1, or a map's value.",
  "column: Column, value: Any",
  bindElementAt,
);

export const arrayQueries: Family = {
  size,
  cardinality: size,
  array_size: define("The number of elements.", "e: Column", (args) =>
    cellwise(coerce(args, [arrayTypeOf(args[0])]), IntegerType, (items: Cell[]) => items.length, true),
  ),
  element_at,
  try_element_at: { ...element_at, api: ["column: Column, value: Column"] },
  get: define("An array's element, counted from 0.", "column: Column, index: Column", (args) =>
    extraction["[]"].bind(coerce(args, [arrayTypeOf(args[0]), IntegerType])),
  ),
  array_contains: define("Whether the array has the value.", "column: Column, value: Any", bindContains),
  array_position: define("The value's first position, from 1, or 0.", "column: Column, value: Any", (args) =>
    cellwise(arrayAndElement(args), LongType, (items: Cell[], wanted: Cell) => BigInt(positionOf(items, wanted) + 1)),
  ),
  arrays_overlap: define("Whether the arrays share an element.", "a1: Column, a2: Column", bindOverlap),
  array_min: extreme("The least element.", -1),
  array_max: extreme("The greatest element.", 1),
  array_join: define(
    "The elements as one text.",
    "column: Column, delimiter: String | column: Column, delimiter: String, nullReplacement: String",
    optional(2, [new ArrayType(StringType), StringType, StringType], StringType, join),
  ),
};
