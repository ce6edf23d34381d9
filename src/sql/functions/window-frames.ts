/** Where each row of a sorted batch stands: in its window partition, among its peers, and in its frame. */

import type { ColumnData } from "../columns/column.ts";
import { sameKey } from "../columns/key-index.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";

/** For each row, a run of rows from `starts[row]` up to, but not including, `ends[row]`. */
export interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export interface OrderColumn {
  readonly column: ColumnData;
  readonly dataType: DataType;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

export interface Layout {
  readonly length: number;
  readonly partitions: Spans;
  /** The rows of the same partition that tie in the order. */
  readonly peers: Spans;
  readonly order: readonly OrderColumn[];
}

function equalRuns(keys: readonly ColumnData[], length: number): Spans {
  const same = sameKey(keys, keys);
  const starts = new Int32Array(length);
  const ends = new Int32Array(length);
  for (let start = 0, end = 1; start < length; start = end++) {
    while (end < length && same(start, end)) end++;
    for (let row = start; row < end; row++) {
      starts[row] = start;
      ends[row] = end;
    }
  }
  return { starts, ends };
}

export function layoutOf(partitionKeys: readonly ColumnData[], order: readonly OrderColumn[], length: number): Layout {
  const partitions = equalRuns(partitionKeys, length);
  const peers =
    order.length > 0 ? equalRuns([...partitionKeys, ...order.map((key) => key.column)], length) : partitions;
  return { length, order, partitions, peers };
}

/** For each row, the first row whose key is `offset` or more further along; or with `isEnd`, more than `offset`. */
function rangeEdges({ partitions, peers, order, length }: Layout, offset: number, isEnd: boolean): Int32Array {
  const [{ column, dataType, ascending, nullsFirst }] = order;
  const shift = ascending ? offset : -offset;
  const wholeShift = BigInt(Math.trunc(shift)) * 10n ** BigInt(dataType instanceof DecimalType ? dataType.scale : 0);
  const isBefore = (row: number, goal: number | bigint): boolean => {
    const value = column.get(row) as number | bigint | null;
    if (value === null) return nullsFirst;
    if (value === goal) return isEnd;
    return value < goal === ascending;
  };
  const edges = new Int32Array(length);
  for (let row = 0, edge = 0; row < length; row++) {
    const value = column.get(row) as number | bigint | null;
    if (value === null || Number.isNaN(value)) edge = (isEnd ? peers.ends : peers.starts)[row];
    else {
      const goal = typeof value === "bigint" ? value + wholeShift : value + shift;
      edge = Math.max(edge, partitions.starts[row]);
      while (edge < partitions.ends[row] && isBefore(edge, goal)) edge++;
    }
    edges[row] = edge;
  }
  return edges;
}

export function framesOf(layout: Layout, { unit, lower, upper }: WindowFrame): Spans {
  const { starts, ends } = layout.partitions;
  const edges = (offset: number, isEnd: boolean): Int32Array => {
    if (!Number.isFinite(offset)) return offset < 0 ? starts : ends;
    if (unit === "rows")
      return starts.map((start, row) => Math.min(Math.max(row + offset + Number(isEnd), start), ends[row]));
    return offset === 0 ? layout.peers[isEnd ? "ends" : "starts"] : rangeEdges(layout, offset, isEnd);
  };
  return { starts: edges(lower, false), ends: edges(upper, true) };
}
