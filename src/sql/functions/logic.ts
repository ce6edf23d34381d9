/** Three-valued logic, and the tests for null and NaN. */
import { trueRows } from "../columns/batch.ts";
import { BooleanColumn, type ColumnData, type NumberColumn } from "../columns/column.ts";
import type { Computation } from "../expressions/bound.ts";
import { BooleanType, DoubleType } from "../types/data-type.ts";
import { anyNullable, type Binder, coerce, columnwise, expectArguments, type Family, infix } from "./definition.ts";

function flagRows(length: number, test: (row: number) => boolean): BooleanColumn {
  const flags = new Uint8Array(length);
  for (let row = 0; row < length; row++) flags[row] = test(row) ? 1 : 0;
  return new BooleanColumn(flags);
}

/** AND, which a 0 on either side decides, or OR, which a 1 does. */
function connective(decisive: 0 | 1): Binder {
  return (args) => {
    const [left, right] = coerce(args, [BooleanType, BooleanType]);
    const evaluate: Computation["evaluate"] = (batch, task) => {
      const first = left.evaluate(batch, task) as BooleanColumn;
      const open = trueRows(flagRows(batch.length, (row) => first.values[row] !== decisive || first.isNull(row)));
      const guarded = right.mayFail || right.stateful;
      const second = right.evaluate(guarded ? batch.keep(open) : batch, task) as BooleanColumn;
      const values = first.values.slice();
      const valid = first.valid || second.valid ? (first.valid?.slice() ?? new Uint8Array(batch.length).fill(1)) : null;
      for (let i = 0; i < open.length; i++) {
        const row = open[i];
        const at = guarded ? i : row;
        if (valid && second.isNull(at)) valid[row] = 0;
        else if (second.values[at] === decisive) {
          values[row] = decisive;
          if (valid) valid[row] = 1;
        }
      }
      return new BooleanColumn(values, valid);
    };
    return { dataType: BooleanType, nullable: anyNullable(args), evaluate };
  };
}

function nullTest(wanted: boolean): Binder {
  return (args) => {
    expectArguments(args, 1);
    const test = (column: ColumnData): ColumnData => flagRows(column.length, (row) => column.isNull(row) === wanted);
    return columnwise(args, BooleanType, test, false);
  };
}

const invert = ({ values, valid }: BooleanColumn): ColumnData =>
  new BooleanColumn(
    values.map((bit) => bit ^ 1),
    valid,
  );

const flagNaN = (column: NumberColumn): ColumnData =>
  flagRows(column.length, (row) => Number.isNaN(column.values[row]) && !column.isNull(row));

export const logic: Family = {
  and: { doc: "Whether both hold.", text: infix("AND"), bind: connective(0) },
  or: { doc: "Whether either holds.", text: infix("OR"), bind: connective(1) },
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
