/** Counts, sums, means and products. */

import { type BooleanColumn, bothValid, type ColumnData, type Validity } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { type Expression, literal } from "../expressions/expression.ts";
import type { Aggregation, States } from "../functions/aggregation.ts";
import { coerce, expectArguments, type Family } from "../functions/definition.ts";
import {
  BooleanType,
  DecimalType,
  DoubleType,
  IntegerType,
  isIntegral,
  isNumeric,
  LongType,
  MAX_PRECISION,
} from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { aggregateFunction } from "./definition.ts";
import { folding, type Step } from "./states.ts";
import { addsExactly, Counts, DecimalSums, DoubleSums, LongSums } from "./sums.ts";

const always = (): boolean => true;

export function counting(inputs: readonly Bound[], start = (): States => new Counts()): Aggregation {
  const state = [new StructField("count", LongType, false)];
  return { dataType: LongType, nullable: false, inputs, state, ignoresOrder: always, start };
}

function count(args: readonly Bound[]): Aggregation {
  expectArguments(args, 1, Infinity);
  return counting(args.filter((arg) => arg.constant == null));
}

function whereTrue([condition]: readonly ColumnData[]): Validity {
  return bothValid((condition as BooleanColumn).values, condition.valid);
}

function decimalTotal(inputs: readonly Bound[], { precision, scale }: DecimalType, mean: boolean): Aggregation {
  const bounded = (digits: number): number => Math.min(digits, MAX_PRECISION);
  const sumType = new DecimalType(bounded(precision + 10), scale);
  const meanType = mean ? new DecimalType(bounded(precision + 4), bounded(scale + 4)) : undefined;
  const tally = mean ? new StructField("count", LongType) : new StructField("isEmpty", BooleanType, false);
  return {
    dataType: meanType ?? sumType,
    nullable: true,
    inputs,
    state: [new StructField("sum", sumType), tally],
    ignoresOrder: always,
    start: () => new DecimalSums(sumType, meanType),
  };
}

/** Of the first input, over the rows in which none is null. */
export function doubleTotal(inputs: readonly Bound[], mean: boolean): Aggregation {
  const state = [new StructField("sum", DoubleType), ...(mean ? [new StructField("count", LongType)] : [])];
  return {
    dataType: DoubleType,
    nullable: true,
    inputs,
    state,
    ignoresOrder: addsExactly,
    start: () => new DoubleSums(mean),
  };
}

function total(args: readonly Bound[], mean: boolean): Aggregation {
  expectArguments(args, 1);
  const [{ dataType }] = args;
  if (dataType instanceof DecimalType) return decimalTotal(args, dataType, mean);
  if (!mean && isIntegral(dataType)) {
    const state = [new StructField("sum", LongType)];
    return {
      dataType: LongType,
      nullable: true,
      inputs: args,
      state,
      ignoresOrder: always,
      start: () => new LongSums(),
    };
  }
  if (isNumeric(dataType)) return doubleTotal(args, mean);
  return doubleTotal(dataType.kind === "timestamp" ? [cast(args[0], DoubleType)] : coerce(args, [DoubleType]), mean);
}

function product(args: readonly Bound[]): Aggregation {
  const multiply =
    ([column]: readonly ColumnData[]): Step<number | null> =>
    (held, row) =>
      column.isNull(row) ? held : (held ?? 1) * (column.get(row) as number);
  return folding<number | null>(
    {
      dataType: DoubleType,
      nullable: true,
      inputs: coerce(args, [DoubleType]),
      state: [new StructField("product", DoubleType)],
    },
    { zero: () => null, add: multiply, merge: multiply, partial: (held) => [held], result: (held) => held },
  );
}

const isBareStar = (arg: Expression): boolean => arg.kind === "star" && arg.parts.length === 0;
export const ONE_COLUMN = ["e: Column", "columnName: Name"];
const distinctText = (name: string) => (args: readonly string[]) => `${name}(DISTINCT ${args.join(", ")})`;

const countDistinct = { aggregate: count, distinct: true, text: distinctText("count") };
const sumDistinct = {
  aggregate: (args: readonly Bound[]) => total(args, false),
  distinct: true,
  text: distinctText("sum"),
};

export const totals: Family = {
  count: aggregateFunction({
    doc: "The number of rows in which the value is not null; of all rows, for `*`.",
    api: ONE_COLUMN,
    complete: (args) => (args.length === 1 && isBareStar(args[0]) ? [literal(1, IntegerType)] : args),
    aggregate: count,
  }),
  countDistinct: aggregateFunction({
    doc: "The number of different values, or combinations of values, that hold no null.",
    api: ["expr: Column, exprs: Column*", "columnName: Name, columnNames: Name*"],
    ...countDistinct,
  }),
  count_distinct: aggregateFunction({
    doc: "The same as `countDistinct`.",
    api: ["expr: Column, exprs: Column*"],
    ...countDistinct,
  }),
  count_if: aggregateFunction({
    doc: "The number of rows in which the condition is true.",
    api: ["e: Column"],
    aggregate: (args) => counting(coerce(args, [BooleanType]), () => new Counts(whereTrue)),
  }),
  sum: aggregateFunction({ doc: "The sum of the values.", api: ONE_COLUMN, aggregate: (args) => total(args, false) }),
  sumDistinct: aggregateFunction({ doc: "The same as `sum_distinct`.", api: ONE_COLUMN, ...sumDistinct }),
  sum_distinct: aggregateFunction({ doc: "The sum of the different values.", api: ["e: Column"], ...sumDistinct }),
  avg: aggregateFunction({ doc: "The mean of the values.", api: ONE_COLUMN, aggregate: (args) => total(args, true) }),
  mean: aggregateFunction({
    doc: "The same as `avg`.",
    api: ONE_COLUMN,
    apiCalls: "avg",
    aggregate: (args) => total(args, true),
  }),
  product: aggregateFunction({
    doc: "The product of the values.",
    api: ["e: Column"],
    aggregate: product,
  }),
};
