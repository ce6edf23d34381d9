/** The order of the rows in Spark's own hash table, in which a shuffled hash join gives those that found no match. */

import { binaryRow } from "../../columns/binary-row.ts";
import { type Cell, type ColumnData, takeInts } from "../../columns/column.ts";
import { KeyIndex } from "../../columns/key-index.ts";
import { bucketRows, HASH_SEED, hashBytes } from "../../columns/row-hash.ts";
import { type DataType, LongType } from "../../types/data-type.ts";

const FIRST_SLOTS = 128;
const KEY_BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, integer: 32, long: 64 };

/** Spark packs whole numbers into one long if they fit, and that is null if any of them is. */
function storedKey(cells: readonly Cell[], types: readonly DataType[]): Uint8Array {
  const widths = types.map(({ kind }) => KEY_BITS[kind] ?? Infinity);
  if (widths.reduce((sum, bits) => sum + bits) > 64) return binaryRow(cells, types);
  if (cells.includes(null)) return binaryRow([null], [LongType]);
  const packed = cells
    .map((cell) => BigInt(cell as number | bigint))
    .reduce((all, next, k) => (all << BigInt(widths[k])) | BigInt.asUintN(widths[k], next));
  return binaryRow([packed], [LongType]);
}

/** Each probe takes a longer step than the last. */
function place(slots: Int32Array, key: number, hash: number): void {
  const mask = slots.length - 1;
  let slot = hash & mask;
  for (let step = 1; slots[slot] >= 0; step++) slot = (slot + step) & mask;
  slots[slot] = key;
}

/** Slot by slot, and each key's rows from last to first. The table doubles when it is half full. */
export function tableOrder(keys: readonly ColumnData[], types: readonly DataType[], length: number): Int32Array {
  const { groups, firstRows } = new KeyIndex(keys, types, length);
  const cellsAt = (row: number): Cell[] => keys.map((key) => key.get(row));
  const hashes = firstRows.map((row) => hashBytes(storedKey(cellsAt(row), types), HASH_SEED));
  let slots = new Int32Array(FIRST_SLOTS).fill(-1);
  for (let key = 0; key < hashes.length; key++) {
    place(slots, key, hashes[key]);
    if (2 * (key + 1) < slots.length) continue;
    const grown = new Int32Array(2 * slots.length).fill(-1);
    for (const held of slots) if (held >= 0) place(grown, held, hashes[held]);
    slots = grown;
  }
  // Buckets keep their rows in order, so the slots are numbered from the last, and all is turned round at the end.
  const fromLast = new Int32Array(hashes.length);
  for (const [slot, key] of slots.entries()) if (key >= 0) fromLast[key] = slots.length - 1 - slot;
  return bucketRows(takeInts(fromLast, groups), slots.length).rows.reverse();
}
