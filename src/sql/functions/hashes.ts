/** Digests of bytes, and hashes of whole rows. */

import { decode } from "../../platform/bytes.ts";
import { crc32 } from "../../platform/crc32.ts";
import { type DigestName, platform } from "../../platform/platform.ts";
import type { Cell } from "../columns/column.ts";
import { HASH_SEED, hashCell } from "../columns/row-hash.ts";
import { BinaryType, type DataType, IntegerType, LongType, StringType } from "../types/data-type.ts";
import {
  ArgumentMismatch,
  type Binder,
  expectArguments,
  type Family,
  type FunctionDefinition,
  rowwise,
} from "./definition.ts";
import { define, withNulls } from "./signature.ts";
import { xxHashCell } from "./xxhash.ts";

const digest = (algorithm: DigestName, bytes: Int8Array): string =>
  decode(platform().crypto.digest(algorithm, bytes), "hex");

const digester = (algorithm: DigestName, title: string): FunctionDefinition =>
  define(
    `The ${title} digest, in hexadecimal.`,
    "e: Column",
    rowwise([BinaryType], StringType, (bytes: Int8Array) => digest(algorithm, bytes)),
  );

const sha2 = (bytes: Int8Array, bits: number): string | null =>
  [0, 224, 256, 384, 512].includes(bits) ? digest(`sha${bits || 256}` as DigestName, bytes) : null;

/** Each column's hash is the seed of the next. */
function chained<T extends number | bigint>(
  result: DataType,
  seed: T,
  step: (cell: Cell, type: DataType, seed: T) => T,
): Binder {
  return (args) => {
    expectArguments(args, 1, Infinity);
    if (args.some(({ dataType }) => dataType.kind === "map")) throw new ArgumentMismatch("values other than maps");
    return withNulls(
      args,
      result,
      (...cells: Cell[]) =>
        cells.reduce<T>((hash, cell, i) => (cell === null ? hash : step(cell, args[i].dataType, hash)), seed),
      false,
    );
  };
}

export const hashes: Family = {
  hash: define("The Murmur3 hash of the values.", "cols: Column*", chained<number>(IntegerType, HASH_SEED, hashCell)),
  xxhash64: define(
    "The 64-bit xxHash of the values.",
    "cols: Column*",
    chained(LongType, BigInt(HASH_SEED), xxHashCell),
  ),
  md5: digester("md5", "MD5"),
  sha1: digester("sha1", "SHA-1"),
  sha: { ...digester("sha1", "SHA-1"), api: ["col: Column"] },
  sha2: define(
    "The SHA-2 digest of 224, 256, 384 or 512 bits.",
    "e: Column, numBits: Int",
    rowwise([BinaryType, IntegerType], StringType, sha2, true),
  ),
  crc32: define(
    "The CRC-32 checksum.",
    "e: Column",
    rowwise([BinaryType], LongType, (bytes: Int8Array) => BigInt(crc32(bytes))),
  ),
};
