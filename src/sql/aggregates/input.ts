/** Reads a relation for aggregation: all its rows at once, each still knowing its partition. */
import { columnOf, concatColumns } from "../columns/build.ts";
import { type ColumnData, LongColumn, NumberColumn, takeInts } from "../columns/column.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import { gather, type Partition, type Relation } from "../plan/relation.ts";
import { type DataType, LongType } from "../types/data-type.ts";
import type { Input } from "./run.ts";

/** Spark groups -0.0 with 0.0, and shows the latter. */
function withoutNegativeZero(column: ColumnData, { kind }: DataType): ColumnData {
  if (kind !== "double" && kind !== "float") return column;
  const { values, valid } = column as NumberColumn;
  const normal = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) normal[row] = values[row] + 0;
  return new NumberColumn(normal, valid);
}

export function readInput(
  child: Relation,
  partitions: readonly Partition[],
  keys: readonly Bound[],
  shuffled: boolean,
  values: readonly Bound[],
): Input {
  // What depends on the task or the current file is computed while the rows pass.
  const passing = new Map(
    [...keys, ...values].filter((item) => item.stateful).map((item) => [item, [] as ColumnData[]]),
  );
  const batches = partitions.map((partition, index) => {
    const task = new Task(index);
    const read = Array.from(partition(), (batch) => {
      for (const [item, parts] of passing) parts.push(item.evaluate(batch, task));
      return batch;
    });
    return gather(child, read);
  });
  const ids = new Int32Array(batches.reduce((sum, batch) => sum + batch.length, 0));
  let start = 0;
  for (const [index, { length }] of batches.entries()) {
    ids.fill(index, start, start + length);
    start += length;
  }
  const known = new Map<number | Bound, ColumnData>();
  const evaluate = (expression: Bound): ColumnData => {
    const key = expression.attribute?.id ?? expression;
    const parts = (): ColumnData[] =>
      passing.get(expression) ??
      batches.flatMap((batch, index) => (batch.length > 0 ? expression.evaluate(batch, new Task(index)) : []));
    const column = known.get(key) ?? (ids.length > 0 ? concatColumns(parts()) : columnOf(expression.dataType, []));
    known.set(key, column);
    return column;
  };
  return {
    keys: {
      columns: keys.map((key) => withoutNegativeZero(evaluate(key), key.dataType)),
      types: keys.map((key) => key.dataType),
    },
    partitions: { ids, count: batches.length },
    shuffled,
    evaluate,
  };
}

/** Repeats each row for each grouping set, with null for the keys outside the set, and the set's id as a last key. */
export function expandSets(input: Input, sets: readonly (readonly number[])[]): Input {
  const { columns, types } = input.keys;
  const { length } = input.partitions.ids;
  const rows = new Int32Array(length * sets.length).map((_, i) => Math.floor(i / sets.length));
  const setOfRow = rows.map((_, i) => i % sets.length);
  const keys = columns.map((column, key) => {
    const inSet = sets.map((set) => set.includes(key));
    const padded = concatColumns([column, columnOf(types[key], [null])]);
    return padded.take(rows.map((row, i) => (inSet[setOfRow[i]] ? row : length)));
  });
  const ids = sets.map((set) => columns.reduce((id, _, key) => 2n * id + (set.includes(key) ? 0n : 1n), 0n));
  keys.push(new LongColumn(BigInt64Array.from(ids)).take(setOfRow));
  return {
    keys: { columns: keys, types: [...types, LongType] },
    partitions: { ids: takeInts(input.partitions.ids, rows), count: input.partitions.count },
    shuffled: input.shuffled,
    evaluate: (expression) => input.evaluate(expression).take(rows),
  };
}
