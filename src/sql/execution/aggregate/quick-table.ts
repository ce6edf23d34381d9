/**
 * The order of groups in Spark's generated code for a partial aggregate. It offers each key to a quick table of fixed size,
 * whose groups come out first. A key goes to the usual table instead if it holds a null, if both of its two places are
 * taken, or if the quick table is full.
 */

import { encode } from "../../../platform/bytes.ts";
import { validInAll } from "../../aggregates/definition.ts";
import { doublesOf, WORD } from "../../aggregates/states.ts";
import { rowRange } from "../../columns/batch.ts";
import { type ColumnData, DecimalColumn, LongColumn, NumberColumn } from "../../columns/column.ts";
import { doublesToLongs, halvesOf } from "../../columns/longs.ts";
import { bigIntegerBytes, bucketRows } from "../../columns/row-hash.ts";
import { typesOf } from "../../expressions/attribute.ts";
import { type DataType, DecimalType, isAtomic } from "../../types/data-type.ts";
import type { Groups } from "./groups.ts";
import type { Recipe } from "./steps.ts";

const CAPACITY = 1 << 16;
const PLACES = 2 * CAPACITY;
const GOLDEN = 0x9e3779b9 | 0;
const LONG_DIGITS = 18;
/** Spark generates no code for a row with more fields. */
const MOST_FIELDS = 100;

const isWideDecimal = (type: DataType): boolean => type instanceof DecimalType && type.precision > LONG_DIGITS;

export function hasQuickTable({ keyTypes, steps }: Recipe): boolean {
  const stateTypes = steps.flatMap((step) => typesOf(step.aggregation.state));
  return (
    steps.every((step) => !step.finishes && !step.aggregation.interpreted) &&
    keyTypes.every((type) => isAtomic(type) && type.kind !== "binary" && type.kind !== "void") &&
    !stateTypes.some(isWideDecimal) &&
    keyTypes.length + stateTypes.length <= MOST_FIELDS
  );
}

const stir = (hash: number, value: number): number => ((hash ^ GOLDEN) + value + (hash << 6) + (hash >>> 2)) | 0;

function stirBytes(bytes: ArrayLike<number>): number {
  let hash = 0;
  for (let i = 0; i < bytes.length; i++) hash = stir(hash, (bytes[i] << 24) >> 24);
  return hash;
}

function stirText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 127) return stirBytes(encode(text));
    hash = stir(hash, unit);
  }
  return hash;
}

/** The low and the high half of the long that each value adds to its key's hash. */
function summands(column: ColumnData, type: DataType): Int32Array {
  if (column instanceof LongColumn) return halvesOf(column.values);
  if (column instanceof DecimalColumn && !isWideDecimal(type)) return halvesOf(doublesToLongs(column.values));
  if (type.kind === "double") return new Int32Array(doublesOf(column).slice().buffer);
  if (type.kind === "float")
    return halvesOf(doublesToLongs(new Float64Array(new Int32Array(new Float32Array(doublesOf(column)).buffer))));
  if (column instanceof NumberColumn) return halvesOf(doublesToLongs(column.values));
  const longs = new BigInt64Array(column.length);
  const halves = halvesOf(longs);
  for (let row = 0; row < longs.length; row++) {
    const cell = column.get(row) ?? false;
    if (typeof cell === "bigint" && !isWideDecimal(type)) longs[row] = cell;
    else {
      const value =
        typeof cell === "string"
          ? stirText(cell)
          : typeof cell === "bigint"
            ? stirBytes(bigIntegerBytes(cell))
            : Number(cell);
      halves[2 * row] = value;
      halves[2 * row + 1] = value >> 31;
    }
  }
  return halves;
}

/** `stir` in 64 bits, on halves. */
function stirLongs(hashes: Int32Array, values: Int32Array): void {
  for (let at = 0; at < hashes.length; at += 2) {
    const low = hashes[at];
    const high = hashes[at + 1];
    const sum = ((low ^ GOLDEN) >>> 0) + (values[at] >>> 0) + ((low << 6) >>> 0) + (((low >>> 2) | (high << 30)) >>> 0);
    hashes[at] = sum;
    hashes[at + 1] = ~high + values[at + 1] + ((high << 6) | (low >>> 26)) + (high >>> 2) + Math.floor(sum / WORD);
  }
}

export function quickTableOrder(groups: Groups, { keyTypes }: Recipe): Int32Array {
  const isTaken = new Int32Array(PLACES / 32);
  const take = (place: number): boolean => {
    const word = (place & (PLACES - 1)) >> 5;
    const before = isTaken[word];
    isTaken[word] |= 1 << (place & 31);
    return isTaken[word] !== before;
  };
  const tableOf = new Int32Array(groups.count).fill(1);
  for (let start = 0, held = 0; start < groups.count && held < CAPACITY; start += CAPACITY / 4) {
    const some = rowRange(start, Math.min(start + CAPACITY / 4, groups.count));
    const keys = groups.keys(some);
    const valid = validInAll(keys);
    const hashes = new Int32Array(2 * some.length);
    for (const [i, key] of keys.entries()) stirLongs(hashes, summands(key, keyTypes[i]));
    for (let i = 0; i < some.length && held < CAPACITY; i++) {
      if ((valid !== null && valid[i] === 0) || !(take(hashes[2 * i]) || take(hashes[2 * i] + 1))) continue;
      tableOf[start + i] = 0;
      held++;
    }
  }
  return bucketRows(tableOf, 2).rows;
}
