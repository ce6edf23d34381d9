/** The hash table of the hash joins: finds, for each row of a batch, the chain of held rows that have its key. */
import { bothValid, type ColumnData, type Validity } from "../../columns/column.ts";
import type { DataType } from "../../types/data-type.ts";
import { KeyWords, type Words } from "./key-words.ts";

/** Keys are marked in a bitmap while that takes no more bits than these, and these for each row. */
const FREE_BITS = 1 << 18;
const BITS_PER_ROW = 160;
/** What a table takes at most for a row with a key of one word. */
export const TABLE_BYTES_PER_ROW = 56;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** 0 for the rows that a null key keeps from matching anything. */
export const matchable = (keys: readonly ColumnData[]): Validity =>
  keys.reduce<Validity>((valid, key) => bothValid(valid, key.valid), null);

/** The high bits are the well mixed ones. */
function hashesOf(words: Words): Int32Array {
  const hashes = new Int32Array(words[0].length);
  for (const word of words)
    for (let row = 0; row < hashes.length; row++) {
      const mixed = Math.imul(hashes[row] ^ word[row], GOLDEN_RATIO);
      hashes[row] = Math.imul(mixed ^ (mixed >>> 15), GOLDEN_RATIO);
    }
  return hashes;
}

function boundsOf(word: Int32Array, valid: Validity): [least: number, greatest: number] {
  let least = 0x7fffffff;
  let greatest = -0x80000000;
  for (let row = 0; row < word.length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    if (word[row] < least) least = word[row];
    if (word[row] > greatest) greatest = word[row];
  }
  return least > greatest ? [0, 0] : [least, greatest];
}

function sameWords(left: Words, i: number, right: Words, j: number): boolean {
  for (let w = 0; w < left.length; w++) if (left[w][i] !== right[w][j]) return false;
  return true;
}

function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many marked bits come before this one. */
const rankOf = (marks: Int32Array, bit: number): number =>
  marks[((bit >>> 5) << 1) | 1] + bitCount(marks[(bit >>> 5) << 1] & ~(-1 << bit));

/**
 * Keys of one word that lie close together are not hashed. Each marks a bit, and its slot is its rank among the marked.
 * That is small, and rows that come in the order of their keys read it from one end to the other.
 */
export class HashTable {
  /** For each held row, the one before it with the same key, or -1: Spark too gives a key's rows from last to first. */
  readonly next: Int32Array;
  private readonly words: KeyWords;
  /** The last row of a key plus one, or 0. If keys are hashed, a slot is a pair whose second is the hash. */
  private readonly slots: Int32Array;
  /** Set if keys are marked: the key of the first bit. */
  private readonly least?: number;
  /**
   * Words of marked keys, each followed by the count of those before it; or else a bit for each held hash. Most probes
   * that would miss end here, within the processor's cache.
   */
  private readonly present: Int32Array;

  constructor(keys: readonly ColumnData[], types: readonly DataType[], length: number) {
    const valid = matchable(keys);
    this.words = new KeyWords(keys, types, length);
    this.next = new Int32Array(length);
    const { held } = this.words;
    const [least, greatest] = held.length === 1 ? boundsOf(held[0], valid) : [0, Infinity];
    if (greatest - least < Math.min(FREE_BITS + BITS_PER_ROW * length, 2 ** 31)) {
      this.least = least;
      this.present = new Int32Array(2 * (((greatest - least) >>> 5) + 1));
      this.slots = new Int32Array(length);
      this.mark(held[0], least, valid);
      this.addByRank(held[0], least, valid);
    } else {
      this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(2 * length + 2)));
      this.present = new Int32Array(Math.ceil(this.slots.length / 8));
      this.addByHash(held, valid);
    }
  }

  get bytes(): number {
    return this.slots.byteLength + this.present.byteLength + this.next.byteLength * (1 + this.words.held.length);
  }

  /** For each row, the last held row with its key, or -1. */
  find(keys: readonly ColumnData[], length: number): Int32Array {
    const found = new Int32Array(length);
    const valid = matchable(keys);
    if (valid) for (let row = 0; row < length; row++) found[row] = valid[row] - 1;
    const words = this.words.encode(keys, found);
    if (this.least === undefined) this.findByHash(words, found);
    else this.findByRank(words[0], this.least, found);
    return found;
  }

  private mark(word: Int32Array, least: number, valid: Validity): void {
    const { present } = this;
    for (let row = 0; row < word.length; row++)
      if (valid === null || valid[row] !== 0) present[((word[row] - least) >>> 5) << 1] |= 1 << (word[row] - least);
    for (let at = 2; at < present.length; at += 2) present[at + 1] = present[at - 1] + bitCount(present[at - 2]);
  }

  private addByRank(word: Int32Array, least: number, valid: Validity): void {
    const { slots, next, present } = this;
    for (let row = 0; row < word.length; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const slot = rankOf(present, word[row] - least);
      next[row] = slots[slot] - 1;
      slots[slot] = row + 1;
    }
  }

  private findByRank(word: Int32Array, least: number, found: Int32Array): void {
    const { slots, present } = this;
    const count = present.length;
    for (let row = 0; row < found.length; row++) {
      const bit = (word[row] - least) | 0;
      const at = (bit >>> 5) << 1;
      found[row] |= at < count && (present[at] & (1 << bit)) !== 0 ? slots[rankOf(present, bit)] - 1 : -1;
    }
  }

  private addByHash(words: Words, valid: Validity): void {
    const { slots, next, present } = this;
    const hashes = hashesOf(words);
    for (let row = 0; row < hashes.length; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const slot = this.slotOf(hashes[row], words, row);
      next[row] = slots[slot] - 1;
      slots[slot] = row + 1;
      slots[slot + 1] = hashes[row];
      present[(hashes[row] >>> 5) & (present.length - 1)] |= 1 << hashes[row];
    }
  }

  private findByHash(words: Words, found: Int32Array): void {
    const { slots, present } = this;
    const hashes = hashesOf(words);
    const mask = present.length - 1;
    for (let row = 0; row < found.length; row++) {
      const hash = hashes[row];
      const mayBeHeld = found[row] === 0 && (present[(hash >>> 5) & mask] & (1 << hash)) !== 0;
      found[row] = mayBeHeld ? slots[this.slotOf(hash, words, row)] - 1 : -1;
    }
  }

  /** The slot of this row's key, or the empty one where it belongs. No two keys of one word have the same hash. */
  private slotOf(hash: number, words: Words, row: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash >>> Math.clz32(mask)) & ~1;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask)
      if (slots[slot + 1] === hash && (words.length === 1 || sameWords(this.words.held, slots[slot] - 1, words, row)))
        break;
    return slot;
  }
}
