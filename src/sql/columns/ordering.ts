/** Spark's order of values and rows: NaN above every number, text by code point, structures field by field. */
import { unsignedBytes } from "../../platform/bytes.ts";
import { ArrayType, type DataType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { type Cell, type ColumnData, ObjectColumn, StringColumn } from "./column.ts";
import { type VectorCell, VectorColumn } from "./vector-column.ts";

export type RowOrder = (left: number, right: number) => number;

export function isOrderable(type: DataType): boolean {
  if (type instanceof ArrayType) return isOrderable(type.elementType);
  return type instanceof StructType ? type.fields.every((field) => isOrderable(field.dataType)) : type.kind !== "map";
}

export function compareNumbers(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

const isSurrogate = (unit: number): boolean => (unit & 0xf800) === 0xd800;

export function compareText(left: string, right: string): number {
  if (left === right) return 0;
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const a = left.charCodeAt(i);
    const b = right.charCodeAt(i);
    if (a !== b) return isSurrogate(a) === isSurrogate(b) ? a - b : isSurrogate(a) ? 1 : -1;
  }
  return left.length - right.length;
}

function compareLists(left: ArrayLike<Cell>, right: ArrayLike<Cell>): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const order = compareCells(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Compares two cells of one orderable type; null comes first. */
export function compareCells(left: Cell, right: Cell): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (typeof left === "number") return compareNumbers(left, right as number);
  if (typeof left === "string") return compareText(left, right as string);
  if (typeof left !== "object") return left === right ? 0 : left < (right as typeof left) ? -1 : 1;
  if (Array.isArray(left)) return compareLists(left, right as Cell[]);
  if (left instanceof Int8Array) return compareLists(unsignedBytes(left), unsignedBytes(right as Int8Array));
  const [a, b] = [left as VectorCell, right as VectorCell];
  if (!a.indices || !b.indices) return a.indices ? -1 : b.indices ? 1 : compareLists(a.values, b.values);
  return a.size - b.size || compareLists(a.indices, b.indices) || compareLists(a.values, b.values);
}

/** The order of `compareCells`, without making cells: sparse before dense, then size, indices and values. */
function vectorOrder({ sizes, offsets, values, indices, sparse }: VectorColumn): RowOrder {
  const compareRuns = (items: Int32Array | Float64Array, left: number, right: number): number => {
    const leftCount = offsets[left + 1] - offsets[left];
    const rightCount = offsets[right + 1] - offsets[right];
    const end = offsets[left] + Math.min(leftCount, rightCount);
    for (let i = offsets[left], j = offsets[right]; i < end; i++, j++) {
      const order = items[i] === items[j] ? 0 : compareNumbers(items[i], items[j]);
      if (order !== 0) return order;
    }
    return leftCount - rightCount;
  };
  return (left, right) => {
    if (!sparse || !indices || !(sparse[left] || sparse[right])) return compareRuns(values, left, right);
    const byForm = sparse[right] - sparse[left] || sizes[left] - sizes[right];
    return byForm || compareRuns(indices, left, right) || compareRuns(values, left, right);
  };
}

/** The place in order of each entry of the dictionary, if it has few enough for that to pay. */
export function textRanks({ codes, dictionary }: StringColumn): Int32Array | undefined {
  if (dictionary.length * 4 > codes.length) return undefined;
  const rankOf = new Map(dictionary.toSorted(compareText).map((text, rank) => [text, rank]));
  return Int32Array.from(dictionary, (text) => rankOf.get(text) as number);
}

function textOrder(column: StringColumn): RowOrder {
  const { codes, dictionary } = column;
  const ranks = textRanks(column);
  if (!ranks) return (left, right) => compareText(dictionary[codes[left]], dictionary[codes[right]]);
  return (left, right) => ranks[codes[left]] - ranks[codes[right]];
}

function valueOrder(column: ColumnData): RowOrder {
  if (column instanceof StringColumn) return textOrder(column);
  if (column instanceof VectorColumn) return vectorOrder(column);
  if (column instanceof ObjectColumn) return (left, right) => compareCells(column.values[left], column.values[right]);
  const { values } = column;
  if (values instanceof Float64Array) return (left, right) => compareNumbers(values[left], values[right]);
  return (left, right) => (values[left] < values[right] ? -1 : values[left] > values[right] ? 1 : 0);
}

export function columnOrder(column: ColumnData, ascending: boolean, nullsFirst: boolean): RowOrder {
  const upward = valueOrder(column);
  const order: RowOrder = ascending ? upward : (left, right) => upward(right, left);
  const { valid } = column;
  if (!valid) return order;
  const nullSide = nullsFirst ? 1 : -1;
  return (left, right) => (valid[left] && valid[right] ? order(left, right) : (valid[left] - valid[right]) * nullSide);
}

/** Orders by each key in turn. A key is made only when a tie reaches it, so its column may never be computed. */
export function orderByKeys(keys: readonly (() => RowOrder)[]): RowOrder {
  const made: RowOrder[] = [];
  return (left, right) => {
    for (let i = 0; i < keys.length; i++) {
      made[i] ??= keys[i]();
      const order = made[i](left, right);
      if (order !== 0) return order;
    }
    return 0;
  };
}
