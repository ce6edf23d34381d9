/** XXH64, over the bytes that Spark gives each kind of cell. */
import { encode } from "../../platform/bytes.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import type { Cell } from "../columns/column.ts";
import { bigIntegerBytes } from "../columns/row-hash.ts";
import { ArrayType, type DataType, DecimalType, isAtomic } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";

const [P1, P2, P3, P4, P5] = [
  0x9e3779b185ebca87n,
  0xc2b2ae3d27d4eb4fn,
  0x165667b19e3779f9n,
  0x85ebca77c2b2ae63n,
  0x27d4eb2f165667c5n,
];

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => wrap(wrap(value) << by) | (wrap(value) >> (64n - by));
const absorb = (lane: bigint, word: bigint): bigint => wrap(rotate(lane + word * P2, 31n) * P1);

function xxHash(bytes: ArrayBufferView, seed: bigint): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const length = view.byteLength;
  let at = 0;
  let hash = seed + P5;
  if (length >= 32) {
    const lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
    for (; at < length - (length % 32); at += 8)
      lanes[(at / 8) % 4] = absorb(lanes[(at / 8) % 4], view.getBigUint64(at, true));
    hash = [1n, 7n, 12n, 18n].reduce((sum, by, i) => sum + rotate(lanes[i], by), 0n);
    for (const lane of lanes) hash = (hash ^ absorb(0n, lane)) * P1 + P4;
  }
  hash += BigInt(length);
  for (; at + 8 <= length; at += 8) hash = rotate(hash ^ absorb(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  for (; at + 4 <= length; at += 4) hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
  for (; at < length; at++) hash = rotate(hash ^ (BigInt(view.getUint8(at)) * P5), 11n) * P1;
  hash = wrap(hash);
  hash = wrap((hash ^ (hash >> 33n)) * P2);
  hash = wrap((hash ^ (hash >> 29n)) * P3);
  return BigInt.asIntN(64, hash ^ (hash >> 32n));
}

function bytesOf(cell: Cell, type: DataType): ArrayBufferView {
  if (!isAtomic(type)) throw notSupported(`xxhash64 of a ${type.simpleString()}`);
  if (typeof cell === "string") return encode(cell);
  if (cell instanceof Int8Array) return cell;
  if (typeof cell === "bigint")
    return type instanceof DecimalType && type.precision > 18 ? bigIntegerBytes(cell) : BigInt64Array.of(cell);
  // Adding zero makes -0.0 hash as 0.0.
  return (type.kind === "double" ? Float64Array : type.kind === "float" ? Float32Array : Int32Array).of(
    Number(cell) + 0,
  );
}

export function xxHashCell(cell: Cell, type: DataType, seed: bigint): bigint {
  if (cell === null) return seed;
  if (!(type instanceof ArrayType || type instanceof StructType)) return xxHash(bytesOf(cell, type), seed);
  const typeAt = (i: number): DataType => (type instanceof ArrayType ? type.elementType : type.fields[i].dataType);
  return (cell as Cell[]).reduce<bigint>((hash, item, i) => xxHashCell(item, typeAt(i), hash), seed);
}
