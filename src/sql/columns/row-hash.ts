/** Spark's Murmur3 hash of columns, and with it the partition to which a shuffle sends each row. */
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { finalizeHash, mix, mixLast } from "../../scala/runtime/murmur.ts";
import { application } from "../application/application.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type ArrayType, type DataType, DecimalType, type MapType } from "../types/data-type.ts";
import type { StructType } from "../types/struct-type.ts";
import {
  type Cell,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  type MapCell,
  NumberColumn,
  StringColumn,
  type Validity,
} from "./column.ts";
import { halvesOf } from "./longs.ts";
import type { VectorCell } from "./vector-column.ts";

export const HASH_SEED = 42;
const MAX_LONG_DIGITS = 18;

export const hashInt = (value: number, seed: number): number => finalizeHash(mix(seed, value), 4);

/** The hash of a long, given as its two halves. */
export const hashWords = (low: number, high: number, seed: number): number =>
  finalizeHash(mix(mix(seed, low), high), 8);

/** Unlike standard Murmur3, each byte after the last whole word counts as a signed word of its own. */
export function hashBytes(bytes: Uint8Array | Int8Array, seed: number, length = bytes.length): number {
  let state = seed;
  let i = 0;
  for (; i + 4 <= length; i += 4)
    state = mix(
      state,
      (bytes[i] & 255) | ((bytes[i + 1] & 255) << 8) | ((bytes[i + 2] & 255) << 16) | (bytes[i + 3] << 24),
    );
  for (; i < length; i++) state = mix(state, (bytes[i] << 24) >> 24);
  return finalizeHash(state, length);
}

const words = new Int32Array(2);
const asDouble = new Float64Array(words.buffer);
const asFloat = new Float32Array(words.buffer);
const asLong = new BigInt64Array(words.buffer);
const encoder = new TextEncoder();
let utf8 = new Uint8Array(256);

export function hashLong(value: bigint, seed: number): number {
  asLong[0] = value;
  return hashWords(words[0], words[1], seed);
}

function hashDouble(value: number, seed: number): number {
  if (Number.isNaN(value)) return hashWords(0, 0x7ff80000, seed);
  asDouble[0] = value === 0 ? 0 : value;
  return hashWords(words[0], words[1], seed);
}

function hashFloat(value: number, seed: number): number {
  asFloat[0] = value === 0 ? 0 : value;
  return hashInt(Number.isNaN(value) ? 0x7fc00000 : words[0], seed);
}

export function hashText(text: string, seed: number): number {
  if (utf8.length < text.length * 3) utf8 = new Uint8Array(text.length * 6);
  return hashBytes(utf8, seed, encoder.encodeInto(text, utf8).written);
}

/** Standard Murmur3 of the UTF-8 bytes, which is what ML hashes terms with. */
export function hashStandardText(text: string, seed: number): number {
  if (utf8.length < text.length * 3) utf8 = new Uint8Array(text.length * 6);
  const length = encoder.encodeInto(text, utf8).written;
  let state = seed;
  let word = 0;
  for (let i = 0; i < length; i++) {
    word |= utf8[i] << (8 * (i & 3));
    if ((i & 3) < 3) continue;
    state = mix(state, word);
    word = 0;
  }
  return finalizeHash(mixLast(state, word), length);
}

/** The shortest two's complement form, high byte first. */
export function bigIntegerBytes(value: bigint): Int8Array {
  const length = ((value < 0n ? ~value : value).toString(2).replace(/^0/, "").length >> 3) + 1;
  return Int8Array.from({ length }, (_, i) => Number(BigInt.asIntN(8, value >> BigInt(8 * (length - 1 - i)))));
}

function hashVector({ size, indices, values }: VectorCell, seed: number): number {
  let hash = indices ? hashInt(size, hashInt(0, seed)) : hashInt(1, seed);
  for (const index of indices ?? []) hash = hashInt(index, hash);
  for (const value of values) hash = hashDouble(value, hash);
  return hash;
}

/** A null leaves the seed as it is. */
export function hashCell(cell: Cell, type: DataType, seed: number): number {
  if (cell === null) return seed;
  switch (type.kind) {
    case "double":
      return hashDouble(cell as number, seed);
    case "float":
      return hashFloat(cell as number, seed);
    case "string":
      return hashText(cell as string, seed);
    case "binary":
      return hashBytes(cell as Int8Array, seed);
    case "long":
    case "timestamp":
    case "decimal":
      return type instanceof DecimalType && type.precision > MAX_LONG_DIGITS
        ? hashBytes(bigIntegerBytes(cell as bigint), seed)
        : hashLong(cell as bigint, seed);
    case "array":
      return (cell as Cell[]).reduce<number>(
        (hash, item) => hashCell(item, (type as ArrayType).elementType, hash),
        seed,
      );
    case "struct":
      return (type as StructType).fields.reduce(
        (hash, field, i) => hashCell((cell as Cell[])[i], field.dataType, hash),
        seed,
      );
    case "map": {
      const { keys, values } = cell as MapCell;
      const { keyType, valueType } = type as MapType;
      return keys.reduce<number>((hash, key, i) => hashCell(values[i], valueType, hashCell(key, keyType, hash)), seed);
    }
    case "vector":
      return hashVector(cell as VectorCell, seed);
    case "matrix":
      throw new AnalysisException("A column of matrices cannot be hashed");
    default:
      return hashInt(Number(cell), seed);
  }
}

function hashLongs(hashes: Int32Array, halves: Int32Array, valid: Validity): void {
  for (let row = 0; row < hashes.length; row++)
    if (valid === null || valid[row] !== 0)
      hashes[row] = hashWords(halves[row << 1], halves[(row << 1) | 1], hashes[row]);
}

function hashInto(hashes: Int32Array, column: ColumnData, type: DataType): void {
  const { valid, length } = column;
  if (column instanceof NumberColumn) {
    const { values } = column;
    const hash = type.kind === "double" ? hashDouble : type.kind === "float" ? hashFloat : hashInt;
    for (let row = 0; row < length; row++) if (!valid || valid[row]) hashes[row] = hash(values[row], hashes[row]);
  } else if (column instanceof LongColumn) {
    hashLongs(hashes, halvesOf(column.values), valid);
  } else if (column instanceof DecimalColumn && (type as DecimalType).precision <= MAX_LONG_DIGITS) {
    const { values } = column;
    for (let row = 0; row < length; row++)
      if (!valid || valid[row])
        hashes[row] = hashWords(values[row] | 0, Math.floor(values[row] / 2 ** 32), hashes[row]);
  } else if (column instanceof StringColumn && column.dictionary.length < length) {
    // Text that repeats under one seed, as it always does in the first key, is hashed once.
    const { codes, dictionary } = column;
    const seeds = new Float64Array(dictionary.length).fill(Number.NaN);
    const known = new Int32Array(dictionary.length);
    for (let row = 0; row < length; row++) {
      if (valid && !valid[row]) continue;
      const code = codes[row];
      if (seeds[code] !== hashes[row]) known[code] = hashText(dictionary[code], hashes[row]);
      seeds[code] = hashes[row];
      hashes[row] = known[code];
    }
  } else for (let row = 0; row < length; row++) hashes[row] = hashCell(column.get(row), type, hashes[row]);
}

/** Each row's hash, in which one column's hash seeds the next. */
export function hashRows(
  columns: readonly ColumnData[],
  types: readonly DataType[],
  length: number,
  seed = HASH_SEED,
): Int32Array {
  const hashes = new Int32Array(length).fill(seed);
  for (const [i, column] of columns.entries()) hashInto(hashes, column, types[i]);
  return hashes;
}

export function shufflePartitionCount(): number {
  const setting = application().setting("spark.sql.shuffle.partitions");
  const count = Number(setting);
  if (Number.isInteger(count) && count > 0) return count;
  throw new IllegalArgumentException(`spark.sql.shuffle.partitions must be a positive whole number, not ${setting}`);
}

function reduceModulo(hashes: Int32Array, count: number): void {
  for (let row = 0; row < hashes.length; row++) hashes[row] -= Math.imul(Math.floor(hashes[row] / count), count);
}

/** The partition of each row, by its keys. */
export function shufflePartitions(
  keys: readonly ColumnData[],
  types: readonly DataType[],
  length: number,
  count = shufflePartitionCount(),
): Int32Array {
  const partitions = hashRows(keys, types, length);
  reduceModulo(partitions, count);
  return partitions;
}

/** Rows grouped by a number below `count`, in their own order: bucket `b` runs from `starts[b]` to `starts[b + 1]`. */
export function bucketRows(buckets: Int32Array | Uint8Array, count: number): { rows: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < buckets.length; row++) starts[buckets[row] + 1]++;
  for (let bucket = 0; bucket < count; bucket++) starts[bucket + 1] += starts[bucket];
  const next = starts.slice();
  const rows = new Int32Array(buckets.length);
  for (let row = 0; row < buckets.length; row++) rows[next[buckets[row]]++] = row;
  return { rows, starts };
}
