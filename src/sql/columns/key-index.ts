/** Numbers the distinct keys of some rows, and finds those keys again among other rows. Null equals null here. */

import type { DataType } from "../types/data-type.ts";
import { type ColumnData, DecimalColumn, LongColumn, NumberColumn, StringColumn } from "./column.ts";
import { compareCells } from "./ordering.ts";
import { hashRows } from "./row-hash.ts";

type RowTest = (left: number, right: number) => boolean;

function sameValue(left: ColumnData, right: ColumnData): RowTest {
  if (left instanceof NumberColumn && right instanceof NumberColumn) {
    const [a, b] = [left.values, right.values];
    return (i, j) => a[i] === b[j] || (Number.isNaN(a[i]) && Number.isNaN(b[j]));
  }
  if (left instanceof LongColumn && right instanceof LongColumn) return (i, j) => left.values[i] === right.values[j];
  if (left instanceof DecimalColumn && right instanceof DecimalColumn)
    return (i, j) => left.values[i] === right.values[j];
  if (left instanceof StringColumn && right instanceof StringColumn)
    return (i, j) => left.dictionary[left.codes[i]] === right.dictionary[right.codes[j]];
  return (i, j) => compareCells(left.get(i), right.get(j)) === 0;
}

/** Whether a row of the left columns equals one of the right. */
export function sameKey(left: readonly ColumnData[], right: readonly ColumnData[]): RowTest {
  const tests = left.map((a, k): RowTest => {
    const b = right[k];
    const same = sameValue(a, b);
    if (!a.valid && !b.valid) return same;
    return (i, j) => (a.isNull(i) || b.isNull(j) ? a.isNull(i) === b.isNull(j) : same(i, j));
  });
  if (tests.length === 1) return tests[0];
  return (i, j) => {
    for (let k = 0; k < tests.length; k++) if (!tests[k](i, j)) return false;
    return true;
  };
}

export class KeyIndex {
  /** The number of each row's key; keys are numbered as they first appear. */
  readonly groups: Int32Array;
  /** The first row of each key. */
  readonly firstRows: Int32Array;
  private readonly hashes: Int32Array;
  /** Open addressing: a slot holds the first row of a key, or -1. */
  private readonly slots: Int32Array;

  constructor(
    private readonly keys: readonly ColumnData[],
    private readonly types: readonly DataType[],
    length: number,
  ) {
    this.hashes = hashRows(keys, types, length);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 2))).fill(-1);
    this.groups = new Int32Array(length);
    const firstRows = new Int32Array(length);
    const same = sameKey(keys, keys);
    let count = 0;
    for (let row = 0; row < length; row++) {
      const slot = this.slotOf(this.hashes[row], row, same);
      if (this.slots[slot] >= 0) this.groups[row] = this.groups[this.slots[slot]];
      else {
        this.slots[slot] = row;
        this.groups[row] = count;
        firstRows[count++] = row;
      }
    }
    this.firstRows = firstRows.subarray(0, count);
  }

  /** The number of each of these rows' keys, or -1. */
  find(keys: readonly ColumnData[], length: number): Int32Array {
    const found = hashRows(keys, this.types, length);
    const same = sameKey(this.keys, keys);
    for (let row = 0; row < length; row++) {
      const first = this.slots[this.slotOf(found[row], row, same)];
      found[row] = first < 0 ? -1 : this.groups[first];
    }
    return found;
  }

  private slotOf(hash: number, row: number, same: RowTest): number {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] >= 0 && (hashes[slots[slot]] !== hash || !same(slots[slot], row))) slot = (slot + 1) & mask;
    return slot;
  }
}
