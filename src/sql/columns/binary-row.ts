/** A row in Spark's binary layout. `repartition(n)` deals rows in the order of the hashes of these bytes. */

import { concatBytes, encode, unsignedBytes } from "../../platform/bytes.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import {
  ArrayType,
  ByteType,
  type DataType,
  DecimalType,
  DoubleType,
  IntegerType,
  MapType,
} from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { type Cell, type MapCell, OpaqueCell } from "./column.ts";
import { bigIntegerBytes } from "./row-hash.ts";
import type { VectorCell } from "./vector-column.ts";

const WORD = 8;
const NARROW: Readonly<Record<string, number>> = { boolean: 1, byte: 1, short: 2, integer: 4, date: 4, float: 4 };
const VECTOR_FIELDS = [ByteType, IntegerType, new ArrayType(IntegerType), new ArrayType(DoubleType)];

const padded = (bytes: number): number => Math.ceil(bytes / WORD) * WORD;
const isWideDecimal = (type: DataType): boolean => type instanceof DecimalType && type.precision > 18;

/** The bytes of a value that does not fit in its slot. */
function outOfLine(cell: Cell, type: DataType): Uint8Array | undefined {
  if (cell === null) return undefined;
  if (type.kind === "string") return encode(cell as string);
  if (cell instanceof OpaqueCell) return new Uint8Array(cell.bytes);
  if (type.kind === "binary") return unsignedBytes(cell as Int8Array);
  if (isWideDecimal(type)) return Uint8Array.from(bigIntegerBytes(cell as bigint));
  if (type instanceof ArrayType) return binaryArray(cell as Cell[], type.elementType);
  if (type instanceof StructType)
    return binaryRow(
      cell as Cell[],
      type.fields.map((field) => field.dataType),
    );
  if (type instanceof MapType) {
    const keys = binaryArray((cell as MapCell).keys, type.keyType);
    const joined = concatBytes([new Uint8Array(WORD), keys, binaryArray((cell as MapCell).values, type.valueType)]);
    writeInteger(joined, 0, keys.length);
    return joined;
  }
  if (type.kind === "matrix") throw notSupported("Repartitioning a column of matrices");
  if (type.kind !== "vector") return undefined;
  const { size, indices, values } = cell as VectorCell;
  return binaryRow(indices ? [0, size, [...indices], [...values]] : [1, null, null, [...values]], VECTOR_FIELDS);
}

function writeInteger(bytes: Uint8Array, at: number, value: number): void {
  for (let i = 0; i < 4; i++) bytes[at + i] = value >> (8 * i);
}

/** A view of each row would cost more than copying a value from here. */
const scratch = new DataView(new ArrayBuffer(WORD));

function writeInline(bytes: Uint8Array, at: number, cell: Cell, { kind }: DataType): void {
  if (typeof cell === "bigint") scratch.setBigInt64(0, cell, true);
  else if (kind === "double") scratch.setFloat64(0, cell as number, true);
  else if (kind === "float") scratch.setFloat32(0, cell as number, true);
  else scratch.setInt32(0, Number(cell), true);
  const width = NARROW[kind] ?? WORD;
  for (let i = 0; i < width; i++) bytes[at + i] = scratch.getUint8(i);
}

/** After a header come a bit for each null, a slot for each value, and the values that do not fit. */
function layOut(cells: readonly Cell[], typeAt: (index: number) => DataType, header: number, slot: number): Uint8Array {
  const slots = header + WORD * Math.ceil(cells.length / 64);
  const extras = cells.map((cell, i) => outOfLine(cell, typeAt(i)));
  // A row, unlike an array, sets two words aside for every wide decimal.
  const isReserved = (i: number): boolean => header === 0 && isWideDecimal(typeAt(i));
  const room = extras.map((extra, i) => (isReserved(i) ? 2 * WORD : padded(extra?.length ?? 0)));
  let end = slots + padded(slot * cells.length);
  const bytes = new Uint8Array(room.reduce((sum, size) => sum + size, end));
  for (const [i, cell] of cells.entries()) {
    const at = slots + i * slot;
    if (cell === null) bytes[header + (i >> 3)] |= 1 << (i & 7);
    if (extras[i] || isReserved(i)) {
      bytes.set(extras[i] ?? [], end);
      writeInteger(bytes, at, extras[i]?.length ?? 0);
      writeInteger(bytes, at + 4, end);
      end += room[i];
    } else if (cell !== null) writeInline(bytes, at, cell, typeAt(i));
  }
  return bytes;
}

function binaryArray(cells: readonly Cell[], type: DataType): Uint8Array {
  const bytes = layOut(cells, () => type, WORD, NARROW[type.kind] ?? WORD);
  writeInteger(bytes, 0, cells.length);
  return bytes;
}

export const binaryRow = (cells: readonly Cell[], types: readonly DataType[]): Uint8Array =>
  layOut(cells, (i) => types[i], 0, WORD);

const VARYING = new Set(["string", "binary", "array", "map", "struct", "vector", "matrix"]);

export const hasFixedWidth = (type: DataType): boolean => !VARYING.has(type.kind);

/** The width of such a value in an array. */
export const slotBytes = (type: DataType): number => NARROW[type.kind] ?? WORD;

/** What every row of these types takes, apart from its values of varying width. */
export const fixedRowBytes = (types: readonly DataType[]): number =>
  WORD * (Math.ceil(types.length / 64) + types.length + 2 * types.filter(isWideDecimal).length);
