/** The orders in which Spark's hash maps give back their keys. Sums and random draws that follow one must follow it here. */
import { hash } from "../../../scala/runtime/equality.ts";

/** The order of Scala's `toMap` on a mutable map that was given these keys in turn. */
export function groupedMapOrder(keys: readonly number[]): number[] {
  // Up to four keys keep the mutable table's order, which runs from the last bucket and the newest key backwards.
  const rank = keys.length <= 4 ? (code: number): number => -bucketOf(code) : triePathOf;
  const ranked = keys.map((key) => ({ key, rank: rank(hash(key)) })).reverse();
  return ranked.sort((a, b) => a.rank - b.rank).map(({ key }) => key);
}

function bucketOf(code: number): number {
  const x = Math.imul(code, 0x9e3775cd);
  const swapped = (x << 24) | ((x & 0xff00) << 8) | ((x >>> 8) & 0xff00) | (x >>> 24);
  return Math.imul(swapped, 0x9e3775cd) & 15;
}

/** A trie branches on five bits at a time, the lowest first. */
export function triePathOf(code: number): number {
  let bits = (code + ~(code << 9)) | 0;
  bits ^= bits >>> 14;
  bits = (bits + (bits << 4)) | 0;
  bits ^= bits >>> 10;
  let path = 0;
  for (let shift = 0; shift < 32; shift += 5) path = path * 32 + ((bits >>> shift) & 31);
  return path;
}
