/** Functions that make arrays. */
import type { Cell } from "../columns/column.ts";
import { compareCells, isOrderable } from "../columns/ordering.ts";
import { SparkRuntimeException } from "../errors/exceptions.ts";
import { type Bound, type Computation, constant } from "../expressions/bound.ts";
import {
  ArrayType,
  BinaryType,
  BooleanType,
  type DataType,
  IntegerType,
  NullType,
  StringType,
} from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { arrayAndElement, arraysOfOneType } from "./array-queries.ts";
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
  rowwise,
} from "./definition.ts";
import { bindSequence } from "./sequence.ts";
import { define, withDefaults, withNulls } from "./signature.ts";
import { arrayTypeOf, positionOf } from "./structures.ts";

const bindArray: Binder = (args) => {
  const items = args.length > 0 ? coerceToWidest(args) : [];
  return withNulls(
    items,
    new ArrayType(items[0]?.dataType ?? NullType, anyNullable(items)),
    (...cells: Cell[]) => cells,
    false,
  );
};

const bindConcat: Binder = (args) => {
  if (args.some(({ dataType }) => dataType instanceof ArrayType)) {
    const arrays = arraysOfOneType(args);
    return cellwise(arrays, arrays[0].dataType, (...parts: Cell[][]) => parts.flat());
  }
  if (args.length > 0 && args.every(({ dataType }) => dataType === BinaryType))
    return cellwise(args, BinaryType, (...parts: Int8Array[]) => Int8Array.from(parts.flatMap((part) => [...part])));
  return rowwise(
    args.map(() => StringType),
    StringType,
    (...parts: string[]) => parts.join(""),
  )(args);
};

/** The binder of a function from an array, and further arguments of fixed types, to an array of the same type. */
export const reshaping =
  <Cells extends Cell[]>(more: DataType[], compute: (...cells: Cells) => Cell): Binder =>
  (args) => {
    const type = arrayTypeOf(args[0]);
    return cellwise(coerce(args, [type, ...more]), type, compute);
  };

const bindReverse: Binder = (args) =>
  (args[0]?.dataType instanceof ArrayType
    ? reshaping([], (items: Cell[]) => items.toReversed())
    : rowwise([StringType], StringType, (text: string) => [...text].reverse().join("")))(args);

export function sortedCells(items: readonly Cell[], sign: number, nullsFirst: boolean): Cell[] {
  const nulls = items.filter((item) => item === null);
  const sorted = items.filter((item) => item !== null).sort((a, b) => sign * compareCells(a, b));
  return nullsFirst ? [...nulls, ...sorted] : [...sorted, ...nulls];
}

const bindSort: Binder = (args) => {
  if (!isOrderable(arrayTypeOf(args[0]))) throw new ArgumentMismatch("elements that can be compared");
  return reshaping([BooleanType], (items: Cell[], upward: boolean) => sortedCells(items, upward ? 1 : -1, upward))(
    args,
  );
};

function slice(items: Cell[], position: number, length: number): Cell[] {
  if (position === 0 || length < 0)
    throw new SparkRuntimeException("A slice starts from 1 or back from -1, and its length is not negative");
  const start = position > 0 ? position - 1 : items.length + position;
  return start < 0 ? [] : items.slice(start, start + length);
}

function distinct(items: readonly Cell[]): Cell[] {
  if (items.every((item) => item === null || typeof item !== "object")) return [...new Set(items)];
  return items.filter((item, i) => positionOf(items, item) === i);
}

const setOperation = (
  doc: string,
  hasNull: (left: boolean, right: boolean) => boolean,
  compute: (left: Cell[], right: Cell[]) => Cell[],
): FunctionDefinition =>
  define(doc, "col1: Column, col2: Column", (args) => {
    expectArguments(args, 2);
    const arrays = arraysOfOneType(args);
    const [left, right] = args.map((arg) => arrayTypeOf(arg).containsNull);
    const type = new ArrayType(arrayTypeOf(arrays[0]).elementType, hasNull(left, right));
    return cellwise(arrays, type, (a: Cell[], b: Cell[]) => distinct(compute(a, b)));
  });

/** A position beyond either end fills the gap with nulls. */
function insert(items: Cell[], position: number, value: Cell): Cell[] {
  if (position === 0) throw new SparkRuntimeException("There is no position 0: they count from 1, or back from -1");
  if (position < 0) return insert(items.toReversed(), -position, value).reverse();
  return [
    ...items.slice(0, position - 1),
    ...Array(Math.max(position - 1 - items.length, 0)).fill(null),
    value,
    ...items.slice(position - 1),
  ];
}

function inserting(array: Bound, position: Bound, value: Bound): Computation {
  const [items, element] = arrayAndElement([array, value]);
  const compute = (cells: Cell[] | null, at: number | null, cell: Cell): Cell =>
    cells === null || at === null ? null : insert(cells, at, cell);
  return withNulls(
    [items, ...coerce([position], [IntegerType]), element],
    new ArrayType(element.dataType),
    compute,
    anyNullable([array, position]),
  );
}

const atEnd = (doc: string, position: number): FunctionDefinition =>
  define(doc, "column: Column, element: Any", (args) => {
    expectArguments(args, 2);
    const longer = inserting(args[0], constant(position, IntegerType, ""), args[1]);
    const { elementType } = longer.dataType as ArrayType;
    return {
      ...longer,
      dataType: new ArrayType(elementType, position > 0 || arrayTypeOf(args[0]).containsNull || args[1].nullable),
    };
  });

const bindInsert: Binder = (args) => {
  expectArguments(args, 3);
  return inserting(args[0], args[1], args[2]);
};

const bindRemove: Binder = (args) => {
  const operands = arrayAndElement(args);
  return cellwise(operands, operands[0].dataType, (items: Cell[], unwanted: Cell) =>
    items.filter((item) => positionOf([item], unwanted) < 0),
  );
};

const bindFlatten: Binder = (args) => {
  expectArguments(args, 1);
  const { elementType, containsNull } = arrayTypeOf(args[0]);
  if (!(elementType instanceof ArrayType)) throw new ArgumentMismatch("an array of arrays");
  return cellwise(
    args,
    elementType,
    (parts: Cell[][]) => (parts.some((part) => part === null) ? null : parts.flat()),
    args[0].nullable || containsNull,
  );
};

const bindRepeat: Binder = (args) => {
  expectArguments(args, 2);
  const { dataType, nullable } = args[0];
  const repeat = (cell: Cell, count: number | null): Cell =>
    count === null ? null : Array(Math.max(count, 0)).fill(cell);
  return withNulls(coerce(args, [dataType, IntegerType]), new ArrayType(dataType, nullable), repeat, args[1].nullable);
};

const bindZip: Binder = (args) => {
  const fields = args.map((arg, i) => new StructField(arg.name ?? String(i), arrayTypeOf(arg).elementType));
  const zip = (...arrays: Cell[][]): Cell =>
    Array.from({ length: Math.max(0, ...arrays.map((items) => items.length)) }, (_, i) =>
      arrays.map((items) => items[i] ?? null),
    );
  return cellwise(args, new ArrayType(new StructType(fields), false), zip);
};

export const arrays: Family = {
  array: define("An array of these values.", "cols: Column* | colName: Name, colNames: Name*", bindArray),
  array_repeat: define(
    "An array of one value so many times.",
    "left: Column, right: Column | e: Column, count: Int",
    bindRepeat,
  ),
  sequence: define(
    "The whole numbers or times from one to another.",
    "start: Column, stop: Column | start: Column, stop: Column, step: Column",
    bindSequence,
  ),
  concat: define("Texts, bytes or arrays joined end to end.", "exprs: Column*", bindConcat),
  reverse: define("A text or an array back to front.", "e: Column", bindReverse),
  flatten: define("The elements of an array's arrays.", "e: Column", bindFlatten),
  slice: define(
    "So many elements from a position.",
    "x: Column, start: Int, length: Int | x: Column, start: Column, length: Column",
    reshaping([IntegerType, IntegerType], slice),
  ),
  sort_array: withDefaults(
    1,
    [constant(true, BooleanType, "true")],
    define("The array sorted, with nulls least.", "e: Column | e: Column, asc: Boolean", bindSort),
  ),
  array_distinct: define("The array without repeats.", "e: Column", reshaping([], distinct)),
  array_compact: define(
    "The array without nulls.",
    "column: Column",
    reshaping([], (items: Cell[]) => items.filter((item) => item !== null)),
  ),
  array_remove: define("The array without a value.", "column: Column, element: Any", bindRemove),
  array_append: atEnd("The array with a value at its end.", -1),
  array_prepend: atEnd("The array with a value at its start.", 1),
  array_insert: define("The array with a value at a position.", "arr: Column, pos: Column, value: Column", bindInsert),
  array_union: setOperation(
    "The distinct elements of either array.",
    (a, b) => a || b,
    (a, b) => [...a, ...b],
  ),
  array_intersect: setOperation(
    "The distinct elements of both arrays.",
    (a, b) => a && b,
    (a, b) => a.filter((item) => positionOf(b, item) >= 0),
  ),
  array_except: setOperation(
    "The distinct elements of only the first array.",
    (a) => a,
    (a, b) => a.filter((item) => positionOf(b, item) < 0),
  ),
  arrays_zip: define("A struct of the arrays' elements at each position.", "e: Column*", bindZip),
};
