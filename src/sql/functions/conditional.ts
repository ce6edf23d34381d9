/** Functions that choose among their arguments. Each argument is computed only for the rows that reach it. */

import { type Batch, rowRange } from "../columns/batch.ts";
import { columnOf, concatColumns } from "../columns/build.ts";
import { type BooleanColumn, bothValid, type ColumnData, maskOf, takeInts } from "../columns/column.ts";
import { flaggedRows, notFlags } from "../columns/flags.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { BooleanType, type DataType } from "../types/data-type.ts";
import { ArgumentMismatch, anyNullable, coerceToWidest, expectArguments, type Family } from "./definition.ts";
import { operand } from "./operands.ts";

/** Gives each of these rows its place among all the pieces' cells. A piece of one cell serves them all. */
function numberRows(numbers: Int32Array, rows: Int32Array, first: number, mask: number): void {
  for (let i = 0; i < rows.length; i++) numbers[rows[i]] = first + (i & mask);
}

/** Assembles a column from pieces that each settle some rows. Rows that none settles are null. */
class Patchwork {
  /** The rows not settled yet; absent while that is all of them. */
  private open: Int32Array | undefined;
  private readonly sources: Int32Array;
  private readonly pieces: ColumnData[] = [];
  private cellCount = 0;

  constructor(
    private readonly type: DataType,
    private readonly batch: Batch,
  ) {
    this.sources = new Int32Array(batch.length);
  }

  openRows(): Batch {
    return this.open ? this.batch.keep(this.open) : this.batch;
  }

  /** Settles the open rows that are flagged, or all of them. `pieceFor` is told their places among the open rows. */
  settle(flags: Uint8Array | null, pieceFor: (places: Int32Array) => ColumnData): void {
    const { open } = this;
    const rowsAt = (places: Int32Array): Int32Array => (open ? takeInts(open, places) : places);
    const places = flags ? flaggedRows(flags) : rowRange(0, (open ?? this.batch).length);
    const piece = pieceFor(places);
    numberRows(this.sources, flags || !open ? rowsAt(places) : open, this.cellCount, maskOf(piece));
    this.cellCount += piece.length;
    this.pieces.push(piece);
    this.open = flags ? rowsAt(flaggedRows(notFlags(flags))) : new Int32Array(0);
  }

  build(): ColumnData {
    if (this.open?.length !== 0) this.settle(null, () => columnOf(this.type, [null]));
    return concatColumns(this.pieces).take(this.sources);
  }
}

/** The arguments are conditions and values in turn, and perhaps a last value for the remaining rows. */
function bindWhen(args: readonly Bound[]): Computation {
  expectArguments(args, 2, Infinity);
  const isCondition = (i: number): boolean => i % 2 === 0 && i + 1 < args.length;
  const conditions = args.filter((_, i) => isCondition(i));
  if (conditions.some(({ dataType }) => dataType !== BooleanType)) throw new ArgumentMismatch("boolean conditions");
  const values = coerceToWidest(args.filter((_, i) => !isCondition(i)));
  const { dataType } = values[0];
  const operands = values.map(operand);
  const evaluate: Computation["evaluate"] = (batch, task) => {
    const result = new Patchwork(dataType, batch);
    operands.forEach((value, i) => {
      const open = result.openRows();
      const holds = conditions[i]?.evaluate(open, task) as BooleanColumn | undefined;
      result.settle(holds ? bothValid(holds.values, holds.valid) : null, (places) => value(open.keep(places), task));
    });
    return result.build();
  };
  return { dataType, nullable: values.length === conditions.length || anyNullable(values), evaluate };
}

function whenText(args: readonly string[]): string {
  const keyword = (i: number): string => (i % 2 === 1 ? "THEN" : i + 1 < args.length ? "WHEN" : "ELSE");
  return `CASE ${args.map((arg, i) => `${keyword(i)} ${arg}`).join(" ")} END`;
}

function bindCoalesce(args: readonly Bound[]): Computation {
  expectArguments(args, 1, Infinity);
  const values = coerceToWidest(args);
  const { dataType } = values[0];
  const others = values.slice(1).map(operand);
  const evaluate: Computation["evaluate"] = (batch, task) => {
    const first = values[0].evaluate(batch, task);
    if (!first.hasNulls()) return first;
    const result = new Patchwork(dataType, batch);
    const settle = (column: ColumnData): void =>
      result.settle(column.valid, (places) => (column.valid ? column.take(places) : column));
    settle(first);
    for (const value of others) settle(value(result.openRows(), task));
    return result.build();
  };
  return { dataType, nullable: values.every((value) => value.nullable), evaluate };
}

export const conditional: Family = {
  when: {
    doc: "The value after the first condition that holds.",
    api: ["condition: Column, value: Any"],
    text: whenText,
    bind: bindWhen,
  },
  coalesce: { doc: "The first value that is not null.", api: ["e: Column*"], bind: bindCoalesce },
};
