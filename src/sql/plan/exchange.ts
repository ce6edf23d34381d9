/** The order of rows after Spark's shuffles and sorts, once adaptive execution has merged the small partitions. */
import { Batch, rowRange } from "../columns/batch.ts";
import type { ColumnData } from "../columns/column.ts";
import { columnOrder, orderByKeys } from "../columns/ordering.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import type { Scope } from "../expressions/scope.ts";
import { bucketRows, shufflePartitionCount, shufflePartitions } from "../hashing/row-hash.ts";
import { type DataType, DecimalType, isAtomic } from "../types/data-type.ts";
import { gather, type Partition } from "./relation.ts";

export const typesOf = (items: readonly { dataType: DataType }[]): DataType[] => items.map((item) => item.dataType);

export const evaluateAll = (keys: readonly Bound[], batch: Batch, task = new Task(0)): ColumnData[] =>
  keys.map((key) => key.evaluate(batch, task));

/** The first `width` columns of one batch, and then those of another of the same length. */
export function sideBySide(left: Batch, width: number, right: Batch): Batch {
  return new Batch(
    left.length,
    (index) => (index < width ? left.column(index) : right.column(index - width)),
    (rows) => sideBySide(left.take(rows), width, right.take(rows)),
  );
}

/** All rows in one batch: source partition by source partition, and within each by the hash of the keys. */
export function shuffled(scope: Scope, partitions: readonly Partition[], keys: readonly Bound[]): Batch {
  const count = shufflePartitionCount();
  const parts = partitions.map((partition, index) => {
    const batch = gather(scope, partition());
    if (keys.length === 0 || batch.length === 0) return batch;
    const targets = shufflePartitions(evaluateAll(keys, batch, new Task(index)), typesOf(keys), batch.length, count);
    return batch.take(bucketRows(targets, count).rows);
  });
  return gather(scope, parts);
}

export interface SortKey {
  readonly column: ColumnData;
  readonly dataType: DataType;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

const fitsInAWord = (type: DataType): boolean =>
  type instanceof DecimalType
    ? type.precision <= 18
    : isAtomic(type) && type.kind !== "string" && type.kind !== "binary";

/** Spark's radix sort keeps nulls at the front as rows arrive, and each one sends the row in its way to the back. */
function arrivalOrder({ valid, length }: ColumnData): Int32Array {
  const rows = rowRange(0, length);
  let nulls = 0;
  for (let row = 0; valid && row < length; row++) {
    if (valid[row]) continue;
    rows[row] = rows[nulls];
    rows[nulls++] = row;
  }
  return rows;
}

/** The rows in sorted order, with ties as Spark leaves them. */
export function sortedRows(keys: readonly SortKey[], length: number): Int32Array {
  const rows = keys.length === 1 && fitsInAWord(keys[0].dataType) ? arrivalOrder(keys[0].column) : rowRange(0, length);
  if (keys.length === 0) return rows;
  return rows.sort(orderByKeys(keys.map((key) => () => columnOrder(key.column, key.ascending, key.nullsFirst))));
}
