/** Short ways to define a function: by its types, with optional arguments, or as a call of other functions. */
import { columnOf } from "../columns/build.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import { type Bound, type Computation, constant, derive } from "../expressions/bound.ts";
import { type DataType, IntegerType, StringType } from "../types/data-type.ts";
import {
  ArgumentMismatch,
  anyNullable,
  type Binder,
  cellwise,
  coerce,
  columnwise,
  expectArguments,
  type FunctionDefinition,
} from "./definition.ts";

/** `api` holds the Scala overloads, parted by `|`; without it the function is SQL's alone. */
export const define = (
  doc: string,
  api: string | undefined,
  bind: Binder,
  text?: FunctionDefinition["text"],
): FunctionDefinition => ({ doc, api: api?.split("|").map((parameters) => parameters.trim()), bind, text });

/** The text of a call that Spark names differently from how it is written. */
export const spelled =
  (name: string) =>
  (args: readonly string[]): string =>
    `${name}(${args.join(", ")})`;

export const textConstant = (value: string): Bound => constant(value, StringType, value);
export const intConstant = (value: number): Bound => constant(value, IntegerType, String(value));

/** Supplies the last arguments when they are left out. They show in the column's name, as in Spark. */
export function withDefaults(least: number, defaults: readonly Bound[], plain: FunctionDefinition): FunctionDefinition {
  const missing = (count: number): Bound[] => defaults.slice(Math.max(count - least, 0));
  return {
    ...plain,
    hiddenArguments: (count) => missing(count).map((arg) => arg.text),
    bind(args) {
      expectArguments(args, least, least + defaults.length);
      return plain.bind([...args, ...missing(args.length)]);
    },
  };
}

/** Like `rowwise`, where only the first `least` arguments are needed. */
export function optional<Cells extends Cell[]>(
  least: number,
  parameters: readonly DataType[],
  result: DataType,
  compute: (...cells: Cells) => Cell,
  nullable?: true,
): Binder {
  return (args) => {
    expectArguments(args, least, parameters.length);
    return cellwise(coerce(args, parameters.slice(0, args.length)), result, compute, nullable);
  };
}

/** Like `cellwise`, for a function that is given the nulls too. */
export function withNulls<Cells extends Cell[]>(
  args: readonly Bound[],
  dataType: DataType,
  compute: (...cells: Cells) => Cell,
  nullable = anyNullable(args),
): Computation {
  const evaluate: Computation["evaluate"] = (batch, task): ColumnData => {
    const columns = args.map((arg) => arg.evaluate(batch, task));
    const row = (_: unknown, i: number): Cell => compute(...(columns.map((column) => column.get(i)) as Cells));
    return columnOf(dataType, Array.from({ length: batch.length }, row));
  };
  return { dataType, nullable, evaluate };
}

/** The binder of a function with no arguments, whose value is settled when its frame is built. */
export const settled =
  (dataType: DataType, value: () => Cell): Binder =>
  (args) => {
    expectArguments(args, 0);
    return withNulls([], dataType, value, false);
  };

/** Marks a function that throws on some values. */
export const failing =
  (bind: Binder): Binder =>
  (args) => ({ ...bind(args), mayFail: true });

/** The result of another function, to be used as an argument. */
export const applied = ({ bind }: Pick<FunctionDefinition, "bind">, ...args: Bound[]): Bound =>
  derive(bind(args), args, "");

/** An argument as the whole result, under the call's own name. */
export const passOn = (arg: Bound): Computation => ({
  ...columnwise([arg], arg.dataType, (column: ColumnData) => column),
  stateful: arg.stateful,
  mayFail: arg.mayFail,
});

export function constantOf<T extends Cell>(arg: Bound, type: DataType, what: string): T | null {
  const value = coerce([arg], [type])[0].constant;
  if (value === undefined) throw new ArgumentMismatch(`a constant ${what}`);
  return value as T | null;
}

/** Remembers the last result, for a pattern that is the same in most rows. */
export function lastRemembered<T>(compute: (key: string) => T): (key: string) => T {
  let last: { key: string; value: T } | undefined;
  return (key) => {
    if (last?.key !== key) last = { key, value: compute(key) };
    return last.value;
  };
}
