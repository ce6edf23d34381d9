/** Cells as keys of hash tables, with the hash codes that they have within Spark, so that tables keep Spark's order. */

import { boxDouble } from "../../scala/runtime/boxes.ts";
import { doubleHash, floatHash, hash, longHash } from "../../scala/runtime/equality.ts";
import { binaryRow } from "../columns/binary-row.ts";
import { cellKey } from "../columns/cell-key.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import { HASH_SEED, hashBytes, hashCell } from "../columns/row-hash.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";

/** Equal only to itself: `keysOf` makes one for each value. */
export class JvmKey {
  constructor(
    readonly cell: Cell,
    private readonly code: number,
  ) {}

  hashCode(): number {
    return this.code;
  }

  equals(that: unknown): boolean {
    return this === that;
  }
}

/** Java's `hashCode`. A struct is hashed by its bytes, as it is after a shuffle; an array's code is not Spark's. */
export function javaHash(cell: Cell, type: DataType): number {
  if (cell === null) return 0;
  if (type instanceof DecimalType) return hash(boxDouble(Number(cell) / 10 ** type.scale));
  if (type instanceof StructType)
    return hashBytes(
      binaryRow(
        cell as Cell[],
        type.fields.map((field) => field.dataType),
      ),
      HASH_SEED,
    );
  if (typeof cell === "boolean") return cell ? 1231 : 1237;
  if (typeof cell === "bigint") return longHash(cell);
  if (typeof cell !== "number") return hashCell(cell, type, HASH_SEED);
  return type.kind === "double" ? doubleHash(cell) : type.kind === "float" ? floatHash(cell) : cell;
}

/** Scala's `##`, under which equal numbers of different types agree. */
export function scalaHash(cell: Cell, type: DataType): number {
  if (typeof cell === "number") return hash(boxDouble(cell));
  return typeof cell === "bigint" && type.kind !== "decimal" ? hash(cell) : javaHash(cell, type);
}

/** Gives the key of a row of any column of this type. */
export function keysOf(type: DataType, hashOf = javaHash): (column: ColumnData, row: number) => JvmKey {
  const known = new Map<Cell, JvmKey>();
  return (column, row) => {
    const cell = column.get(row);
    const name = cellKey(cell);
    const key = known.get(name) ?? new JvmKey(cell, hashOf(cell, type));
    known.set(name, key);
    return key;
  };
}
