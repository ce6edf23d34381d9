/** Three-valued logic, and the tests for null and NaN. */

import type { Batch } from "../columns/batch.ts";
import { BooleanColumn, bothValid, type ColumnData, type NumberColumn } from "../columns/column.ts";
import { andFlags, flaggedRows, newFlags, notFlags, orFlags } from "../columns/flags.ts";
import type { Computation, Task } from "../expressions/bound.ts";
import { BooleanType, DoubleType } from "../types/data-type.ts";
import { anyNullable, type Binder, coerce, columnwise, expectArguments, type Family, infix } from "./definition.ts";

/** Flags the rows that have this value, and so are not null. */
function rowsThatAre(value: boolean, { values, valid }: BooleanColumn): Uint8Array {
  const flags = value ? values : notFlags(values);
  return valid ? andFlags(flags, valid) : flags;
}

function scatterFlags(flags: Uint8Array, rows: Int32Array, length: number): Uint8Array {
  const all = newFlags(length);
  for (let i = 0; i < rows.length; i++) all[rows[i]] = flags[i];
  return all;
}

/** AND, which false on either side decides, or OR, which true does. */
function connective(decisive: boolean): Binder {
  return (args) => {
    const [left, right] = coerce(args, [BooleanType, BooleanType]);
    const evaluateRight = (batch: Batch, task: Task, first: BooleanColumn): BooleanColumn => {
      if (!right.mayFail && !right.stateful) return right.evaluate(batch, task) as BooleanColumn;
      const open = flaggedRows(notFlags(rowsThatAre(decisive, first)));
      const { values, valid } = right.evaluate(batch.keep(open), task) as BooleanColumn;
      return new BooleanColumn(
        scatterFlags(values, open, batch.length),
        valid && scatterFlags(valid, open, batch.length),
      );
    };
    const evaluate: Computation["evaluate"] = (batch, task) => {
      const first = left.evaluate(batch, task) as BooleanColumn;
      const second = evaluateRight(batch, task, first);
      const bothKnown = bothValid(first.valid, second.valid);
      if (!bothKnown) return new BooleanColumn((decisive ? orFlags : andFlags)(first.values, second.values));
      const decided = orFlags(rowsThatAre(decisive, first), rowsThatAre(decisive, second));
      return new BooleanColumn(decisive ? decided : notFlags(decided), orFlags(decided, bothKnown));
    };
    return { dataType: BooleanType, nullable: anyNullable(args), evaluate };
  };
}

function nullTest(wanted: boolean): Binder {
  return (args) => {
    expectArguments(args, 1);
    const test = ({ valid, length }: ColumnData): ColumnData => {
      if (!valid) return new BooleanColumn(wanted ? newFlags(length) : newFlags(length).fill(1));
      return new BooleanColumn(wanted ? notFlags(valid) : valid);
    };
    return columnwise(args, BooleanType, test, false);
  };
}

const invert = ({ values, valid }: BooleanColumn): ColumnData => new BooleanColumn(notFlags(values), valid);

function flagNaN({ values, valid, length }: NumberColumn): ColumnData {
  const flags = newFlags(length);
  for (let row = 0; row < length; row++) flags[row] = +Number.isNaN(values[row]);
  return new BooleanColumn(valid ? andFlags(flags, valid) : flags);
}

export const logic: Family = {
  and: { doc: "Whether both hold.", text: infix("AND"), bind: connective(false) },
  or: { doc: "Whether either holds.", text: infix("OR"), bind: connective(true) },
  not: {
    doc: "The opposite of a condition.",
    api: ["e: Column"],
    text: ([value]) => `(NOT ${value})`,
    bind: (args) => columnwise(coerce(args, [BooleanType]), BooleanType, invert),
  },
  isnull: {
    doc: "Whether the value is null.",
    api: ["e: Column"],
    text: ([value]) => `(${value} IS NULL)`,
    bind: nullTest(true),
  },
  isnotnull: {
    doc: "Whether the value is not null.",
    api: ["col: Column"],
    text: ([value]) => `(${value} IS NOT NULL)`,
    bind: nullTest(false),
  },
  isnan: {
    doc: "Whether the value is NaN.",
    api: ["e: Column"],
    bind: (args) => columnwise(coerce(args, [DoubleType]), BooleanType, flagNaN, false),
  },
};
