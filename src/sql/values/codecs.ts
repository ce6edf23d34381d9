/** Converts between cells and the Scala values that stand for them in a Row. */

import { mapOf, wrappedArrayOf } from "../../scala/collection/build.ts";
import type { Tuple2 } from "../../scala/core/tuples.ts";
import { BigNumber } from "../../scala/math/big-number.ts";
import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { arrayElements, isArray } from "../../scala/runtime/arrays.ts";
import { boxByte, boxDouble, boxFloat, boxShort, unbox } from "../../scala/runtime/boxes.ts";
import { classNameOf, isInstance } from "../../scala/runtime/classes.ts";
import { notSupported, RuntimeException } from "../../scala/runtime/exceptions.ts";
import { newLibraryObject } from "../../scala/runtime/host.ts";
import { encodable } from "../../scala/runtime/surrogates.ts";
import { Instant, LocalDate } from "../../scala/time/date-times.ts";
import { Date as SqlDate, Timestamp } from "../../scala/time/sql-dates.ts";
import type { Cell, MapCell } from "../columns/column.ts";
import type { VectorCell } from "../columns/vector-column.ts";
import type { ArrayType, DataType, DecimalType, MapType, MatrixUDT, TypeKind, VectorUDT } from "../types/data-type.ts";
import { rescale } from "../types/decimal.ts";
import type { StructType } from "../types/struct-type.ts";
import { Row } from "./row.ts";

/** Values are boxed, as in `Any`. */
export interface Codec {
  readonly dataType: DataType;
  toValue(cell: Cell): unknown;
  toCell(value: unknown): Cell;
}

/** A codec that passes null on, from conversions that need not expect it. */
export function nullSafe<C extends Cell, V>(
  dataType: DataType,
  toValue: (cell: C) => unknown,
  toCell: (value: V) => Cell,
): Codec {
  return {
    dataType,
    toValue: (cell) => (cell === null ? null : toValue(cell as C)),
    toCell: (value) => (value === null ? null : toCell(value as V)),
  };
}

const same = <T>(value: T): T => value;

/** The Scala class of each simple type's values, and how a cell becomes one. */
const SIMPLE: Partial<Record<TypeKind, readonly [key: string, box: (cell: never) => unknown]>> = {
  void: ["scala.Null", same],
  boolean: ["scala.Boolean", same],
  byte: ["scala.Byte", boxByte],
  short: ["scala.Short", boxShort],
  integer: ["scala.Int", (cell: number) => cell | 0],
  long: ["scala.Long", same],
  float: ["scala.Float", boxFloat],
  double: ["scala.Double", boxDouble],
  string: ["java.lang.String", same],
  binary: ["scala.Array", (cell: Int8Array) => cell.slice()],
};

function wrongValue(value: unknown, type: DataType): RuntimeException {
  return new RuntimeException(
    `A row has a ${classNameOf(value)} where the schema says ${type.simpleString()}`,
  ).$withHint("Convert the value, or change that field's type in the schema.");
}

export const elementsOf = (value: unknown): readonly unknown[] =>
  isArray(value) ? arrayElements(value) : [...(value as Iterable<unknown>)];

export function mapCodec(type: DataType, key: Codec, value: Codec): Codec {
  return nullSafe(
    type,
    ({ keys, values }: MapCell) => mapOf(keys.map((cell, i) => [key.toValue(cell), value.toValue(values[i])])),
    (map: Iterable<Tuple2>) => ({
      keys: Array.from(map, (pair) => key.toCell(pair._1)),
      values: Array.from(map, (pair) => value.toCell(pair._2)),
    }),
  );
}

/** The cell's arrays may be views of a column, so they are copied. */
export function vectorValueOf({ packageName }: VectorUDT, { size, indices, values }: VectorCell): unknown {
  return indices
    ? newLibraryObject(`${packageName}.SparseVector`, size, indices.slice(), values.slice())
    : newLibraryObject(`${packageName}.DenseVector`, values.slice());
}

function rowCodec(type: StructType): Codec {
  const fields = type.fields.map((field) => codecOf(field.dataType));
  return nullSafe(
    type,
    (cells: Cell[]) =>
      new Row(
        cells.map((cell, i) => fields[i].toValue(cell)),
        type,
      ),
    (row) => {
      if (!(row instanceof Row)) throw wrongValue(row, type);
      return fields.map((field, i) => field.toCell(row.get(i)));
    },
  );
}

function decimalCodec(type: DecimalType): Codec {
  return nullSafe(
    type,
    (cell: bigint) => new BigDecimal(cell, type.scale),
    (given) => {
      const value = given instanceof BigNumber ? given.$decimal() : given;
      if (!(value instanceof BigDecimal)) throw wrongValue(value, type);
      return rescale(value.unscaled, value.scale(), type);
    },
  );
}

export function codecOf(type: DataType): Codec {
  switch (type.kind) {
    case "struct":
      return rowCodec(type as StructType);
    case "decimal":
      return decimalCodec(type as DecimalType);
    case "date":
      return nullSafe(type, SqlDate.ofDays, (value) => {
        if (value instanceof LocalDate) return value.$moment.days;
        if (!(value instanceof SqlDate)) throw wrongValue(value, type);
        return value.moment().days;
      });
    case "timestamp":
      return nullSafe(type, Timestamp.ofMicros, (value) => {
        if (value instanceof Instant) return value.$micros();
        if (!(value instanceof Timestamp)) throw wrongValue(value, type);
        return value.micros();
      });
    case "map":
      return mapCodec(type, codecOf((type as MapType).keyType), codecOf((type as MapType).valueType));
    case "array": {
      const { toValue, toCell } = codecOf((type as ArrayType).elementType);
      return nullSafe(
        type,
        (cells: Cell[]) => wrappedArrayOf(cells.map(toValue)),
        (value) => elementsOf(value).map(toCell),
      );
    }
    case "matrix":
      return nullSafe(type, same, (value) => {
        if (!isInstance(value, `${(type as MatrixUDT).packageName}.Matrix`)) throw wrongValue(value, type);
        return value as Cell;
      });
    case "vector":
      return nullSafe(
        type,
        (cell: VectorCell) => vectorValueOf(type as VectorUDT, cell),
        (vector: { $cell(): VectorCell }) => vector.$cell(),
      );
  }
  const simple = SIMPLE[type.kind];
  const refuse = (): never => {
    throw notSupported(`A Scala value of type ${type.simpleString()}`);
  };
  if (!simple) return nullSafe(type, refuse, refuse);
  const [key, box] = simple;
  return nullSafe(type, box, (value) => {
    if (!isInstance(value, key)) throw wrongValue(value, type);
    if (typeof value === "string") return encodable(value);
    return typeof value === "object" && !isArray(value) ? unbox(value) : (value as Cell);
  });
}
