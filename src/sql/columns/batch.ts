/** A run of rows whose columns are computed when they are first read. */

import type { DataType } from "../types/data-type.ts";
import { columnOf, concatColumns } from "./build.ts";
import { type BooleanColumn, type Cell, type ColumnData, takeInts } from "./column.ts";
import { andFlags, flaggedRows } from "./flags.ts";

export function rowRange(start: number, end: number): Int32Array {
  const rows = new Int32Array(end - start);
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** The rows that are true, and so not null. */
export const trueRows = ({ values, valid }: BooleanColumn): Int32Array =>
  flaggedRows(valid ? andFlags(values, valid) : values);

export class Batch {
  private readonly known: (ColumnData | undefined)[] = [];

  constructor(
    readonly length: number,
    private readonly compute: (index: number) => ColumnData,
    /** Makes the batch of only these rows without computing the others. */
    private readonly narrow?: (rows: Int32Array) => Batch,
  ) {}

  static of(columns: readonly ColumnData[], length = columns[0].length): Batch {
    return new Batch(length, (index) => columns[index]);
  }

  static ofRows(types: readonly DataType[], rows: readonly (readonly Cell[])[]): Batch {
    const cells = (index: number): Cell[] => rows.map((row) => row[index]);
    return new Batch(rows.length, (index) => columnOf(types[index], cells(index)));
  }

  /** All the rows as one batch; the types are for the case that there are none. */
  static concat(types: readonly DataType[], batches: Iterable<Batch>): Batch {
    const parts = [...batches].filter((batch) => batch.length > 0);
    if (parts.length <= 1) return parts[0] ?? Batch.ofRows(types, []);
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    return new Batch(length, (index) => concatColumns(parts.map((part) => part.column(index))));
  }

  column(index: number): ColumnData {
    this.known[index] ??= this.compute(index);
    return this.known[index];
  }

  /** These rows, in this order. Columns that are not computed yet will be computed for these rows alone. */
  take(rows: Int32Array): Batch {
    let narrowed: Batch | undefined;
    const compute = (index: number): ColumnData => {
      if (this.known[index] || !this.narrow) return this.column(index).take(rows);
      narrowed ??= this.narrow(rows);
      return narrowed.column(index);
    };
    return new Batch(rows.length, compute, (subset) => this.take(takeInts(rows, subset)));
  }

  /** Like `take`, for rows in ascending order with none repeated. */
  keep(rows: Int32Array): Batch {
    return rows.length === this.length ? this : this.take(rows);
  }

  slice(start: number, end: number): Batch {
    return this.keep(rowRange(start, end));
  }
}

/** The first `width` columns of one batch, and then those of another of the same length. */
export function sideBySide(left: Batch, width: number, right: Batch): Batch {
  return new Batch(
    left.length,
    (index) => (index < width ? left.column(index) : right.column(index - width)),
    (rows) => sideBySide(left.take(rows), width, right.take(rows)),
  );
}

/** The columns at these places. */
export function selectColumns(batch: Batch, places: readonly number[]): Batch {
  return new Batch(
    batch.length,
    (index) => batch.column(places[index]),
    (rows) => selectColumns(batch.take(rows), places),
  );
}
