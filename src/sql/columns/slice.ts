/** Runs of rows as views, which cost no copy. */
import { Batch, rowRange } from "./batch.ts";
import {
  BooleanColumn,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  ObjectColumn,
  StringColumn,
} from "./column.ts";

export function sliceColumn(column: ColumnData, start: number, end: number): ColumnData {
  if (end - start === column.length) return column;
  const valid = column.valid?.subarray(start, end) ?? null;
  if (column instanceof NumberColumn) return new NumberColumn(column.values.subarray(start, end), valid);
  if (column instanceof LongColumn) return new LongColumn(column.values.subarray(start, end), valid);
  if (column instanceof DecimalColumn) return new DecimalColumn(column.values.subarray(start, end), valid);
  if (column instanceof BooleanColumn) return new BooleanColumn(column.values.subarray(start, end), valid);
  if (column instanceof StringColumn)
    return new StringColumn(column.codes.subarray(start, end), column.dictionary, valid);
  if (column instanceof ObjectColumn) return new ObjectColumn(column.values.slice(start, end));
  return column.take(rowRange(start, end));
}

function shifted(rows: Int32Array, by: number): Int32Array {
  const moved = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) moved[i] = rows[i] + by;
  return moved;
}

/** For a batch whose columns are computed already: unlike `Batch.slice`, it asks for whole columns. */
export const viewOfRows = (batch: Batch, start: number, end: number): Batch =>
  end - start === batch.length
    ? batch
    : new Batch(
        end - start,
        (index) => sliceColumn(batch.column(index), start, end),
        (rows) => batch.take(shifted(rows, start)),
      );
