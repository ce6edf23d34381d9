/** What defines a function, and the helpers that most definitions are made from. */

import { columnOf } from "../columns/build.ts";
import type { Cell, ColumnData, NumberColumn } from "../columns/column.ts";
import { mapCells, mapNumbers } from "../columns/map.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { Expression } from "../expressions/expression.ts";
import { castsImplicitly, widestType } from "../types/coercion.ts";
import { type DataType, DoubleType } from "../types/data-type.ts";
import type { AggregateBinder } from "./aggregation.ts";
import type { GeneratorBinder } from "./generators.ts";
import type { WindowBinder } from "./window-function.ts";

/** `seed` is given to a function whose `needsSeed` asks for one. */
export type Binder = (args: readonly Bound[], seed?: bigint) => Computation;

export interface FunctionDefinition {
  /** One sentence. */
  readonly doc: string;
  /** Further names in SQL. */
  readonly aliases?: readonly string[];
  /** The parameter list of each overload in `functions`; absent for operators and for functions of SQL alone. */
  readonly api?: readonly string[];
  /** Adds the arguments that are settled when the call is written, such as a message that quotes it. */
  complete?(args: Expression[]): Expression[];
  /** What the overload in `functions` that takes nothing passes, where SQL passes nothing. */
  apiDefaults?(): Expression[];
  /** The text of the arguments that a call with only so many leaves to their defaults. */
  hiddenArguments?(count: number): string[];
  /** The generated column name, when it is not `name(a, b)`. */
  text?(args: readonly string[]): string;
  /** The function that the overloads in `functions` call, where SQL keeps this name and the Column API does not. */
  readonly apiCalls?: string | ((argumentCount: number) => string);
  /** Of a function of the user's: whether a parameter is primitive. A null there gives null without a call. */
  rejectsNull?(place: number): boolean;
  readonly bind: Binder;
  /** Whether a call with so many arguments gets a seed as it is analysed, so that every action draws the same. */
  needsSeed?(argumentCount: number): boolean;
  /** Set for a function that needs a window, whose `bind` only refuses. */
  readonly window?: WindowBinder;
  /** Set for a generator, whose `bind` only refuses. */
  readonly generate?: GeneratorBinder;
  /** Set for an aggregate function, whose `bind` only refuses. */
  readonly aggregate?: AggregateBinder;
  /** Set for an aggregate function that always sees each value once. */
  readonly distinct?: boolean;
}

/** Functions by their name, which SQL reads in any case. */
export type Family = Readonly<Record<string, FunctionDefinition>>;

/** Thrown by a binder; the caller, which knows the whole call, makes an AnalysisException of it. */
export class ArgumentMismatch {
  constructor(readonly wanted: string) {}
}

export function expectArguments(args: readonly Bound[], least: number, most = least): void {
  if (args.length >= least && args.length <= most) return;
  const count = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  throw new ArgumentMismatch(`${count} argument${least === 1 && most === 1 ? "" : "s"}`);
}

export function coerce(args: readonly Bound[], types: readonly DataType[]): Bound[] {
  expectArguments(args, types.length);
  if (args.every((arg, i) => castsImplicitly(arg.dataType, types[i]))) return args.map((arg, i) => cast(arg, types[i]));
  throw new ArgumentMismatch(`(${types.map((type) => type.simpleString()).join(", ")})`);
}

export function coerceToWidest(args: readonly Bound[]): Bound[] {
  const type = widestType(args.map((arg) => arg.dataType));
  if (!type) throw new ArgumentMismatch("values of one type");
  return args.map((arg) => cast(arg, type));
}

export const anyNullable = (args: readonly Bound[]): boolean => args.some((arg) => arg.nullable);

export const infix =
  (operator: string) =>
  (args: readonly string[]): string =>
    `(${args.join(` ${operator} `)})`;

/** Computes a column from the whole columns of the arguments. */
export function columnwise<Columns extends ColumnData[]>(
  args: readonly Bound[],
  dataType: DataType,
  compute: (...columns: Columns) => ColumnData,
  nullable = anyNullable(args),
): Computation {
  return {
    dataType,
    nullable,
    evaluate: (batch, task) => compute(...(args.map((arg) => arg.evaluate(batch, task)) as Columns)),
  };
}

/** Computes each row from the cells of the arguments, and gives null where one of them is null. */
export function cellwise<Cells extends Cell[]>(
  args: readonly Bound[],
  dataType: DataType,
  compute: (...cells: Cells) => Cell,
  nullable = anyNullable(args),
): Computation {
  const varying = args.flatMap((arg, i) => (arg.constant === undefined ? [i] : []));
  const evaluate: Computation["evaluate"] = (batch, task) => {
    const cells = args.map((arg) => arg.constant ?? null);
    const columns = varying.map((i) => args[i].evaluate(batch, task));
    const apply = (): Cell => (cells.includes(null) ? null : compute(...(cells as Cells)));
    if (columns.length === 1)
      return mapCells(columns[0], dataType, (cell) => {
        cells[varying[0]] = cell;
        return apply();
      });
    const results = new Array<Cell>(batch.length);
    for (let row = 0; row < results.length; row++) {
      for (let k = 0; k < columns.length; k++) cells[varying[k]] = columns[k].get(row);
      results[row] = apply();
    }
    return columnOf(dataType, results);
  };
  return { dataType, nullable, evaluate };
}

/** The binder of a function with fixed types. Pass `nullable` if Spark's schema allows null whatever the arguments. */
export function rowwise<Cells extends Cell[]>(
  parameters: readonly DataType[],
  result: DataType,
  compute: (...cells: Cells) => Cell,
  nullable?: true,
): Binder {
  return (args) => cellwise(coerce(args, parameters), result, compute, nullable);
}

/** The binder of a function from a double to a double. */
export function ofDouble(compute: (value: number) => number): Binder {
  return (args) =>
    columnwise(coerce(args, [DoubleType]), DoubleType, (column: NumberColumn) => mapNumbers(column, compute), true);
}
