/** Bitwise aggregates of whole numbers. */

import type { Cell, ColumnData } from "../columns/column.ts";
import type { AggregateBinder } from "../functions/aggregation.ts";
import { ArgumentMismatch, expectArguments, type Family } from "../functions/definition.ts";
import { isIntegral, LongType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { aggregateFunction } from "./definition.ts";
import { folding, type Step } from "./states.ts";

function bitwise(name: string, doc: string, combine: (left: bigint, right: bigint) => bigint): Family {
  const take =
    ([column]: readonly ColumnData[]): Step<bigint | null> =>
    (held, row) => {
      if (column.isNull(row)) return held;
      const bits = BigInt(column.get(row) as number | bigint);
      return held === null ? bits : combine(held, bits);
    };
  const aggregate: AggregateBinder = (inputs) => {
    expectArguments(inputs, 1);
    const [{ dataType }] = inputs;
    if (!isIntegral(dataType)) throw new ArgumentMismatch("whole numbers");
    const result = (bits: bigint | null): Cell => (bits === null || dataType === LongType ? bits : Number(bits));
    return folding(
      { dataType, nullable: true, inputs, state: [new StructField(name, dataType)], ignoresOrder: () => true },
      { zero: () => null, add: take, merge: take, partial: (bits) => [result(bits)], result },
    );
  };
  return { [name]: aggregateFunction({ doc, api: ["e: Column"], aggregate }) };
}

export const bitTotals: Family = {
  ...bitwise("bit_and", "The bits that every value has.", (left, right) => left & right),
  ...bitwise("bit_or", "The bits that any value has.", (left, right) => left | right),
  ...bitwise("bit_xor", "The bits that an odd number of values have.", (left, right) => left ^ right),
};
