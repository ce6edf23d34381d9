/**
 * Estimates the sizes of Spark's shuffle blocks, by which adaptive execution merges partitions. A block is what one map
 * task sends to one partition: rows that each follow their length, compressed with LZ4 in frames of 32 KB.
 */
import { concatBytes, dataViewOf } from "../../../platform/bytes.ts";
import type { Batch } from "../../columns/batch.ts";
import { binaryRow } from "../../columns/binary-row.ts";
import type { DataType } from "../../types/data-type.ts";

export const LENGTH_BYTES = 4;
const FRAME_BYTES = 1 << 15;
/** The header of the first frame, and the empty frame at the end. */
const BLOCK_OVERHEAD = 42;
const SHORTEST_MATCH = 4;
const HASH_BITS = 13;

/** The bytes that a length takes beyond the four bits in a sequence's first byte. */
const lengthBytes = (length: number): number => (length < 15 ? 0 : 1 + Math.floor((length - 15) / 255));

/** What a greedy LZ4 compressor would make of the bytes. */
function lz4Length(bytes: Uint8Array): number {
  const view = dataViewOf(bytes);
  const latest = new Int32Array(1 << HASH_BITS);
  let [size, literalsFrom] = [0, 0];
  for (let at = 1; at < bytes.length - 12; ) {
    const word = view.getInt32(at, true);
    const slot = Math.imul(word, 0x9e3779b1) >>> (32 - HASH_BITS);
    let match = latest[slot];
    latest[slot] = at;
    if (view.getInt32(match, true) !== word) {
      at++;
      continue;
    }
    for (; at > literalsFrom && match > 0 && bytes[at - 1] === bytes[match - 1]; match--) at--;
    let length = SHORTEST_MATCH;
    while (at + length < bytes.length - 5 && bytes[at + length] === bytes[match + length]) length++;
    size += 3 + at - literalsFrom + lengthBytes(at - literalsFrom) + lengthBytes(length - SHORTEST_MATCH);
    literalsFrom = at += length;
    latest[Math.imul(view.getInt32(at - 2, true), 0x9e3779b1) >>> (32 - HASH_BITS)] = at - 2;
  }
  return Math.min(size + 1 + bytes.length - literalsFrom, bytes.length);
}

function firstFrame(block: Iterable<Batch>, types: readonly DataType[]): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (const batch of block)
    for (let row = 0; row < batch.length; row++) {
      const bytes = binaryRow(
        types.map((_, index) => batch.column(index).get(row)),
        types,
      );
      pieces.push(Uint8Array.of(0, bytes.length >> 16, bytes.length >> 8, bytes.length), bytes);
      length += LENGTH_BYTES + bytes.length;
      if (length >= FRAME_BYTES) return concatBytes(pieces);
    }
  return concatBytes(pieces);
}

/** The share of its size that is left of a block, judged by the first frames of these. */
export function compressionRatio(blocks: readonly Iterable<Batch>[], types: readonly DataType[]): number {
  let [before, after] = [0, 0];
  for (const block of blocks) {
    const frame = firstFrame(block, types);
    before += frame.length;
    after += lz4Length(frame);
  }
  return after / before;
}

/** A map task reports each size rounded up to a power of 1.1. */
export function reportedBlockBytes(compressedBytes: number): number {
  return Math.floor(1.1 ** Math.ceil(Math.log(compressedBytes + BLOCK_OVERHEAD) / Math.log(1.1)));
}
