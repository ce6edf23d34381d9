/** A row in Spark's binary layout. `repartition(n)` deals rows in the order of the hashes of these bytes. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { bigIntegerBytes } from "../hashing/row-hash.ts";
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
import type { Cell, MapCell } from "./column.ts";
import type { VectorCell } from "./vector-column.ts";

const WORD = 8;
const NARROW: Readonly<Record<string, number>> = { boolean: 1, byte: 1, short: 2, integer: 4, date: 4, float: 4 };
const VECTOR_FIELDS = [ByteType, IntegerType, new ArrayType(IntegerType), new ArrayType(DoubleType)];

const padded = (bytes: number): number => Math.ceil(bytes / WORD) * WORD;
const isWideDecimal = (type: DataType): boolean => type instanceof DecimalType && type.precision > 18;

/** The bytes of a value that does not fit in its slot. */
function outOfLine(cell: Cell, type: DataType): Buffer | undefined {
  if (cell === null) return undefined;
  if (type.kind === "string" || type.kind === "binary") return Buffer.from(cell as string);
  if (isWideDecimal(type)) return Buffer.from(bigIntegerBytes(cell as bigint));
  if (type instanceof ArrayType) return binaryArray(cell as Cell[], type.elementType);
  if (type instanceof StructType)
    return binaryRow(
      cell as Cell[],
      type.fields.map((field) => field.dataType),
    );
  if (type instanceof MapType) {
    const keys = binaryArray((cell as MapCell).keys, type.keyType);
    const joined = Buffer.concat([Buffer.alloc(WORD), keys, binaryArray((cell as MapCell).values, type.valueType)]);
    joined.writeInt32LE(keys.length);
    return joined;
  }
  if (type.kind === "matrix") throw notSupported("Repartitioning a column of matrices");
  if (type.kind !== "vector") return undefined;
  const { size, indices, values } = cell as VectorCell;
  return binaryRow(indices ? [0, size, [...indices], [...values]] : [1, null, null, [...values]], VECTOR_FIELDS);
}

function writeInline(bytes: Buffer, at: number, cell: Cell, { kind }: DataType): void {
  if (typeof cell === "bigint") bytes.writeBigInt64LE(cell, at);
  else if (kind === "double") bytes.writeDoubleLE(cell as number, at);
  else if (kind === "float") bytes.writeFloatLE(cell as number, at);
  else bytes.writeIntLE(Number(cell), at, NARROW[kind]);
}

/** After a header come a bit for each null, a slot for each value, and the values that do not fit. */
function layOut(cells: readonly Cell[], typeAt: (index: number) => DataType, header: number, slot: number): Buffer {
  const slots = header + WORD * Math.ceil(cells.length / 64);
  const extras = cells.map((cell, i) => outOfLine(cell, typeAt(i)));
  // A row, unlike an array, sets two words aside for every wide decimal.
  const isReserved = (i: number): boolean => header === 0 && isWideDecimal(typeAt(i));
  const room = extras.map((extra, i) => (isReserved(i) ? 2 * WORD : padded(extra?.length ?? 0)));
  let end = slots + padded(slot * cells.length);
  const bytes = Buffer.alloc(room.reduce((sum, size) => sum + size, end));
  for (const [i, cell] of cells.entries()) {
    const at = slots + i * slot;
    if (cell === null) bytes[header + (i >> 3)] |= 1 << (i & 7);
    if (extras[i] || isReserved(i)) {
      bytes.writeInt32LE(extras[i]?.copy(bytes, end) ?? 0, at);
      bytes.writeInt32LE(end, at + 4);
      end += room[i];
    } else if (cell !== null) writeInline(bytes, at, cell, typeAt(i));
  }
  return bytes;
}

function binaryArray(cells: readonly Cell[], type: DataType): Buffer {
  const bytes = layOut(cells, () => type, WORD, NARROW[type.kind] ?? WORD);
  bytes.writeInt32LE(cells.length);
  return bytes;
}

export const binaryRow = (cells: readonly Cell[], types: readonly DataType[]): Buffer =>
  layOut(cells, (i) => types[i], 0, WORD);
