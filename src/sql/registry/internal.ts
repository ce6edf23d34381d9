/** Functions that only plans call: the optimizer and analysis use them, and no user can name one. */

import { pivoting } from "../aggregates/pivot-first.ts";
import { BooleanColumn, type ColumnData, NumberColumn } from "../columns/column.ts";
import { comparison } from "../functions/comparison.ts";
import { type Binder, cellwise, type Family } from "../functions/definition.ts";
import { type GeneratorBinder, generator } from "../functions/generators.ts";
import { bindParse } from "../functions/time-conversion.ts";
import { BooleanType, DecimalType, LongType } from "../types/data-type.ts";
import { rescale } from "../types/decimal.ts";
import { StructField } from "../types/struct-type.ts";

const bindMakeDecimal: Binder = ([unscaled, precision, scale]) => {
  const type = new DecimalType(precision.constant as number, scale.constant as number);
  return cellwise([unscaled], type, (value: bigint) => rescale(value, type.scale, type), true);
};

const replicateRows: GeneratorBinder = (inputs) => ({
  fields: inputs.slice(1).map(({ dataType, nullable }, i) => new StructField(`col${i}`, dataType, nullable)),
  inputs,
  rows: ([count, ...cells]) => new Array(Number(count)).fill(cells),
});

function countPresent(counts: Int32Array, column: ColumnData): void {
  const { valid } = column;
  const numbers = column instanceof NumberColumn ? column.values : undefined;
  for (let row = 0; row < counts.length; row++)
    if ((valid === null || valid[row]) && !(numbers && Number.isNaN(numbers[row]))) counts[row]++;
}

const bindAtLeastPresent: Binder = ([least, ...values]) => ({
  dataType: BooleanType,
  nullable: false,
  evaluate(batch, task) {
    const counts = new Int32Array(batch.length);
    for (const value of values) countPresent(counts, value.evaluate(batch, task));
    const flags = new Uint8Array(batch.length);
    for (let row = 0; row < flags.length; row++) flags[row] = Number(counts[row] >= (least.constant as number));
    return new BooleanColumn(flags, null);
  },
});

export const internalFunctions: Family = {
  atleastnnonnulls: { doc: "Whether so many of the other values are neither null nor NaN.", bind: bindAtLeastPresent },
  ...pivoting,
  inset: comparison.in,
  gettimestamp: { doc: "The timestamp that a text stands for in a pattern, or null.", bind: bindParse },
  knownnotnull: {
    doc: "A value that has been tested for null already.",
    bind: ([value]) => ({ dataType: value.dataType, nullable: false, evaluate: value.evaluate }),
  },
  unscaledvalue: {
    doc: "The digits of a small decimal, as a whole number.",
    bind: (args) => cellwise(args, LongType, (digits: bigint) => digits),
  },
  makedecimal: {
    doc: "The decimal of these digits, precision and scale, or null if they do not fit.",
    bind: bindMakeDecimal,
  },
  replicaterows: generator("So many copies of a row of the other values.", replicateRows, []),
};
