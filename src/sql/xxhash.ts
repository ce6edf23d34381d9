/** XXH64, and the bytes that Spark feeds it for each type. Hashes are unsigned. */
import type { Cell, MapCell } from "./columns/column.ts";
import { AnalysisException } from "./errors.ts";
import { bigIntegerBytes } from "./shuffle.ts";
import { type ArrayType, type DataType, DecimalType, type MapType } from "./types/data-type.ts";
import type { StructType } from "./types/struct-type.ts";

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap(value << bits) | (wrap(value) >> (64n - bits));
const round = (state: bigint, word: bigint): bigint => wrap(rotate(state + word * P2, 31n) * P1);

function hashView(view: DataView, length: number, seed: bigint): bigint {
  let at = 0;
  let hash = seed + P5;
  if (length >= 32) {
    let lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
    for (; at + 32 <= length; at += 32)
      lanes = lanes.map((lane, i) => round(lane, view.getBigUint64(at + 8 * i, true)));
    hash = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
    for (const lane of lanes) hash = wrap((hash ^ round(0n, lane)) * P1 + P4);
  }
  hash = wrap(hash + BigInt(length));
  for (; at + 8 <= length; at += 8) hash = wrap(rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4);
  for (; at + 4 <= length; at += 4) hash = wrap(rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3);
  for (; at < length; at++) hash = wrap(rotate(hash ^ (BigInt(view.getUint8(at)) * P5), 11n) * P1);
  hash = wrap((hash ^ (hash >> 33n)) * P2);
  hash = wrap((hash ^ (hash >> 29n)) * P3);
  return hash ^ (hash >> 32n);
}

const hashBytes = (bytes: Uint8Array | Int8Array, seed: bigint): bigint =>
  hashView(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), bytes.length, seed);

const scratch = new DataView(new ArrayBuffer(8));
const encoder = new TextEncoder();

/** A null leaves the seed as it is. */
export function xxhashCell(cell: Cell, type: DataType, seed: bigint): bigint {
  if (cell === null) return seed;
  switch (type.kind) {
    case "double":
      if (Number.isNaN(cell)) scratch.setBigUint64(0, 0x7ff8n << 48n, true);
      else scratch.setFloat64(0, (cell as number) + 0, true);
      return hashView(scratch, 8, seed);
    case "float":
      if (Number.isNaN(cell)) scratch.setInt32(0, 0x7fc00000, true);
      else scratch.setFloat32(0, (cell as number) + 0, true);
      return hashView(scratch, 4, seed);
    case "string":
      return hashBytes(encoder.encode(cell as string), seed);
    case "binary":
      return hashBytes(cell as Int8Array, seed);
    case "long":
    case "timestamp":
    case "decimal":
      if (type instanceof DecimalType && type.precision > 18) return hashBytes(bigIntegerBytes(cell as bigint), seed);
      scratch.setBigInt64(0, cell as bigint, true);
      return hashView(scratch, 8, seed);
    case "array":
      return (cell as Cell[]).reduce<bigint>(
        (hash, item) => xxhashCell(item, (type as ArrayType).elementType, hash),
        seed,
      );
    case "struct":
      return (type as StructType).fields.reduce(
        (hash, field, i) => xxhashCell((cell as Cell[])[i], field.dataType, hash),
        seed,
      );
    case "map": {
      const { keys, values } = cell as MapCell;
      const { keyType, valueType } = type as MapType;
      return keys.reduce<bigint>(
        (hash, key, i) => xxhashCell(values[i], valueType, xxhashCell(key, keyType, hash)),
        seed,
      );
    }
    case "vector":
    case "matrix":
      throw new AnalysisException(`A ${type.simpleString()} cannot be hashed with xxhash64`);
    default:
      scratch.setInt32(0, Number(cell), true);
      return hashView(scratch, 4, seed);
  }
}
