/** Turns a join's keys into 32-bit words that are equal when the keys are, so that one hash table serves every type. */
import { type ColumnData, LongColumn, NumberColumn } from "../../columns/column.ts";
import { KeyIndex } from "../../columns/key-index.ts";
import { halvesOf } from "../../columns/longs.ts";
import type { DataType } from "../../types/data-type.ts";

/** The words of some rows' keys, an array for each word. */
export type Words = Int32Array[];

const INT_KINDS: readonly string[] = ["byte", "short", "integer", "date"];

export const isInt = (type: DataType): boolean => INT_KINDS.includes(type.kind);

function half(column: LongColumn, which: 0 | 1): Int32Array {
  const halves = halvesOf(column.values);
  const words = new Int32Array(column.length);
  for (let row = 0; row < words.length; row++) words[row] = halves[2 * row + which];
  return words;
}

function fitsInInts(column: LongColumn): boolean {
  const halves = halvesOf(column.values);
  for (let i = 0; i < halves.length; i += 2) if (halves[i + 1] !== halves[i] >> 31) return false;
  return true;
}

/** The low halves. A value that needs its high half too is marked in `found` with -1. */
function narrowed(column: LongColumn, found: Int32Array): Int32Array {
  const halves = halvesOf(column.values);
  const words = new Int32Array(column.length);
  for (let row = 0; row < words.length; row++) {
    const low = halves[2 * row];
    words[row] = low;
    if (halves[2 * row + 1] !== low >> 31) found[row] = -1;
  }
  return words;
}

/** An int is one word. A long is two, or one if every held value is small. All other keys share a word, their number. */
export class KeyWords {
  /** The words of the held rows. */
  readonly held: Words = [];
  private readonly encoders: ((keys: readonly ColumnData[], found: Int32Array) => Int32Array)[] = [];

  constructor(keys: readonly ColumnData[], types: readonly DataType[], length: number) {
    const others: number[] = [];
    for (const [k, key] of keys.entries()) {
      if (key instanceof NumberColumn && isInt(types[k])) {
        this.held.push(new Int32Array(key.values));
        this.encoders.push((sought) => new Int32Array((sought[k] as NumberColumn).values));
      } else if (!(key instanceof LongColumn)) others.push(k);
      else if (fitsInInts(key)) {
        this.held.push(half(key, 0));
        this.encoders.push((sought, found) => narrowed(sought[k] as LongColumn, found));
      } else
        for (const which of [0, 1] as const) {
          this.held.push(half(key, which));
          this.encoders.push((sought) => half(sought[k] as LongColumn, which));
        }
    }
    if (others.length === 0) return;
    const pick = <T>(items: readonly T[]): T[] => others.map((k) => items[k]);
    const index = new KeyIndex(pick(keys), pick(types), length);
    this.held.push(index.groups);
    this.encoders.push((sought, found) => index.find(pick(sought), found.length));
  }

  /** The words of other rows. Those that can equal no held row may be marked in `found` with -1 instead. */
  encode(keys: readonly ColumnData[], found: Int32Array): Words {
    return this.encoders.map((encode) => encode(keys, found));
  }
}
