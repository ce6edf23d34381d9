/** Counts, sums, means and products. */

import type { BooleanColumn, ColumnData, LongColumn, NumberColumn, Validity } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { type Expression, literal } from "../expressions/expression.ts";
import { coerce, expectArguments, type Family } from "../functions/definition.ts";
import {
  BooleanType,
  DecimalType,
  DoubleType,
  IntegerType,
  isIntegral,
  LongType,
  MAX_PRECISION,
} from "../types/data-type.ts";
import { rescale } from "../types/decimal.ts";
import { type Aggregation, aggregateFunction, type States, validInAll } from "./definition.ts";

function addToCounts(slots: Int32Array, valid: Validity, counts: Float64Array): void {
  for (let row = 0; row < slots.length; row++) if (valid === null || valid[row]) counts[slots[row]]++;
}

function counter(slots: number, weights?: Uint8Array): States {
  const counts = new Float64Array(slots);
  return {
    add(slot, row) {
      counts[slot] += weights ? weights[row] : 1;
    },
    addBatch: (slotOfRow, columns) => addToCounts(slotOfRow, validInAll(columns), counts),
    merge(slot, from) {
      counts[slot] += counts[from];
    },
    result: (slot) => BigInt(counts[slot]),
  };
}

function count(inputs: readonly Bound[]): Aggregation {
  expectArguments(inputs, 1, Infinity);
  return {
    dataType: LongType,
    nullable: false,
    inputs: inputs.filter((input) => input.constant == null),
    takesBatches: true,
    start: (columns, slots) => skippingNulls(columns, counter(slots)),
  };
}

function addToSums(slots: Int32Array, { values, valid }: NumberColumn, sums: Float64Array, counts: Float64Array): void {
  for (let row = 0; row < slots.length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    sums[slots[row]] += values[row];
    counts[slots[row]]++;
  }
}

export function doubleSums({ values, valid }: NumberColumn, slots: number, mean: boolean): States {
  const sums = new Float64Array(slots);
  const counts = new Float64Array(slots);
  return {
    add(slot, row) {
      if (valid !== null && valid[row] === 0) return;
      sums[slot] += values[row];
      counts[slot]++;
    },
    addBatch: (slotOfRow, [column]) => addToSums(slotOfRow, column as NumberColumn, sums, counts),
    merge(slot, from) {
      sums[slot] += sums[from];
      counts[slot] += counts[from];
    },
    result: (slot) => (counts[slot] === 0 ? null : mean ? sums[slot] / counts[slot] : sums[slot]),
  };
}

/** Wraps around on overflow. */
function longSums({ values, valid }: LongColumn, slots: number): States {
  const sums = new BigInt64Array(slots);
  const seen = new Uint8Array(slots);
  return {
    add(slot, row) {
      if (valid !== null && valid[row] === 0) return;
      sums[slot] = BigInt.asIntN(64, sums[slot] + values[row]);
      seen[slot] = 1;
    },
    merge(slot, from) {
      sums[slot] += sums[from];
      seen[slot] |= seen[from];
    },
    result: (slot) => (seen[slot] ? sums[slot] : null),
  };
}

/** Sums ints without making a bigint of each: whole multiples of 2^32 are carried out of the way in time. */
function intSums({ values, valid }: NumberColumn, slots: number): States {
  const CARRY = 2 ** 32;
  const low = new Float64Array(slots);
  const high = new Float64Array(slots);
  const seen = new Uint8Array(slots);
  const addTo = (slot: number, value: number): void => {
    low[slot] += value;
    if (Math.abs(low[slot]) < 2 ** 50) return;
    high[slot] += Math.trunc(low[slot] / CARRY);
    low[slot] %= CARRY;
  };
  return {
    add(slot, row) {
      if (valid !== null && valid[row] === 0) return;
      addTo(slot, values[row]);
      seen[slot] = 1;
    },
    merge(slot, from) {
      addTo(slot, low[from]);
      high[slot] += high[from];
      seen[slot] |= seen[from];
    },
    result: (slot) => (seen[slot] ? (BigInt(high[slot]) << 32n) + BigInt(low[slot]) : null),
  };
}

function exactSums(column: ColumnData, slots: number, finish: (sum: bigint, count: bigint) => bigint | null): States {
  const sums = new Array<bigint>(slots).fill(0n);
  const counts = new Float64Array(slots);
  return skippingNulls([column], {
    add(slot, row) {
      sums[slot] += column.get(row) as bigint;
      counts[slot]++;
    },
    merge(slot, from) {
      sums[slot] += sums[from];
      counts[slot] += counts[from];
    },
    result: (slot) => (counts[slot] === 0 ? null : finish(sums[slot], BigInt(counts[slot]))),
  });
}

function decimalTotal(input: Bound, { precision, scale }: DecimalType, mean: boolean): Aggregation {
  const bounded = (digits: number): number => Math.min(digits, MAX_PRECISION);
  const dataType = new DecimalType(bounded(precision + (mean ? 4 : 10)), bounded(scale + (mean ? 4 : 0)));
  const finish = (sum: bigint, count: bigint): bigint | null =>
    mean ? rescale((sum * 100000n) / count, scale + 5, dataType) : rescale(sum, scale, dataType);
  return { dataType, nullable: true, inputs: [input], start: ([column], slots) => exactSums(column, slots, finish) };
}

function total(args: readonly Bound[], mean: boolean): Aggregation {
  expectArguments(args, 1);
  const [{ dataType }] = args;
  if (dataType instanceof DecimalType) return decimalTotal(args[0], dataType, mean);
  if (!mean && isIntegral(dataType))
    return {
      dataType: LongType,
      nullable: true,
      inputs: args,
      start: ([column], slots) =>
        dataType === LongType ? longSums(column as LongColumn, slots) : intSums(column as NumberColumn, slots),
    };
  return {
    dataType: DoubleType,
    nullable: true,
    inputs: dataType.kind === "timestamp" ? [cast(args[0], DoubleType)] : coerce(args, [DoubleType]),
    takesBatches: true,
    start: ([column], slots) => doubleSums(column as NumberColumn, slots, mean),
  };
}

function products(column: NumberColumn, slots: number): States {
  const results = new Float64Array(slots).fill(1);
  const seen = new Uint8Array(slots);
  return skippingNulls([column], {
    add(slot, row) {
      results[slot] *= column.values[row];
      seen[slot] = 1;
    },
    merge(slot, from) {
      results[slot] *= results[from];
      seen[slot] |= seen[from];
    },
    result: (slot) => (seen[slot] ? results[slot] : null),
  });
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
    aggregate: (args) => ({
      dataType: LongType,
      nullable: false,
      inputs: coerce(args, [BooleanType]),
      start: (columns, slots) => skippingNulls(columns, counter(slots, (columns[0] as BooleanColumn).values)),
    }),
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
    aggregate: (args) => ({
      dataType: DoubleType,
      nullable: true,
      inputs: coerce(args, [DoubleType]),
      start: ([column], slots) => products(column as NumberColumn, slots),
    }),
  }),
};
