/** Bitwise aggregates of whole numbers. */

import { ArgumentMismatch, expectArguments, type Family, type FunctionDefinition } from "../functions/definition.ts";
import { isIntegral, LongType } from "../types/data-type.ts";
import { type AggregateBinder, aggregateFunction } from "./definition.ts";

function bitwise(doc: string, combine: (left: bigint, right: bigint) => bigint): FunctionDefinition {
  const aggregate: AggregateBinder = (inputs) => {
    expectArguments(inputs, 1);
    const [{ dataType }] = inputs;
    if (!isIntegral(dataType)) throw new ArgumentMismatch("whole numbers");
    return {
      dataType,
      nullable: true,
      inputs,
      start(columns, slots) {
        const bits = new BigInt64Array(slots);
        const seen = new Uint8Array(slots);
        const take = (slot: number, value: bigint): void => {
          bits[slot] = seen[slot] ? combine(bits[slot], value) : value;
          seen[slot] = 1;
        };
        return skippingNulls(columns, {
          add: (slot, row) => take(slot, BigInt(columns[0].get(row) as number | bigint)),
          merge(slot, from) {
            if (seen[from]) take(slot, bits[from]);
          },
          result: (slot) => (!seen[slot] ? null : dataType === LongType ? bits[slot] : Number(bits[slot])),
        });
      },
    };
  };
  return aggregateFunction({ doc, api: ["e: Column"], aggregate });
}

export const bitTotals: Family = {
  bit_and: bitwise("The bits that every value has.", (left, right) => left & right),
  bit_or: bitwise("The bits that any value has.", (left, right) => left | right),
  bit_xor: bitwise("The bits that an odd number of values have.", (left, right) => left ^ right),
};
