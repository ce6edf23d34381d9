/** Fits what a Parquet file holds to the schema that it is read with, and merges the schemas of several files. */

import { decode, encode, unsignedBytes } from "../../../platform/bytes.ts";
import type { Cell, MapCell } from "../../columns/column.ts";
import { SparkException } from "../../errors/exceptions.ts";
import { sameName } from "../../expressions/attribute.ts";
import { ArrayType, type DataType, DecimalType, MapType } from "../../types/data-type.ts";
import { rescale } from "../../types/decimal.ts";
import { StructField, StructType } from "../../types/struct-type.ts";
import { linearStorage } from "../common/linear-storage.ts";

type Adapter = (cell: Cell) => Cell;

/** These share a physical type. */
const SMALL_INTEGERS = ["byte", "short", "integer"];

function adapterOfValues(held: DataType, wanted: DataType, column: string): Adapter {
  const storage = linearStorage(wanted);
  if (storage) {
    const adapt = adapterOfValues(held, storage.struct, column);
    return (cell) => storage.restore(adapt(cell) as Cell[]);
  }
  if (held.equals(wanted)) return (cell) => cell;
  if (held instanceof ArrayType && wanted instanceof ArrayType) {
    const adapt = adapter(held.elementType, wanted.elementType, column);
    return (cell) => (cell as Cell[]).map(adapt);
  }
  if (held instanceof MapType && wanted instanceof MapType) {
    const key = adapter(held.keyType, wanted.keyType, column);
    const value = adapter(held.valueType, wanted.valueType, column);
    return (cell) => ({ keys: (cell as MapCell).keys.map(key), values: (cell as MapCell).values.map(value) });
  }
  if (held instanceof StructType && wanted instanceof StructType) {
    const getters = wanted.fields.map(({ name, dataType }): Adapter => {
      const index = held.fields.findIndex((field) => sameName(field.name, name));
      if (index < 0) return () => null;
      const adapt = adapter(held.fields[index].dataType, dataType, `${column}.${name}`);
      return (cell) => adapt((cell as Cell[])[index]);
    });
    return (cell) => getters.map((get) => get(cell));
  }
  if (held instanceof DecimalType && wanted instanceof DecimalType && held.scale === wanted.scale)
    return (cell) => rescale(cell as bigint, held.scale, wanted);
  if (held.kind === "binary" && wanted.kind === "string") return (cell) => decode(unsignedBytes(cell as Int8Array));
  if (held.kind === "string" && wanted.kind === "binary") return (cell) => new Int8Array(encode(cell as string));
  if (SMALL_INTEGERS.includes(held.kind) && SMALL_INTEGERS.includes(wanted.kind)) {
    const spareBits = 32 - (8 << SMALL_INTEGERS.indexOf(wanted.kind));
    return (cell) => ((cell as number) << spareBits) >> spareBits;
  }
  throw new SparkException(
    `The Parquet column ${column} holds ${held.simpleString()}, and cannot be read as ${wanted.simpleString()}`,
  ).$withHint("Read it as its own type, and cast it afterwards.");
}

/** Fields are matched by name, and one that the file lacks is null. */
export function adapter(held: DataType, wanted: DataType, column: string): Adapter {
  const adapt = adapterOfValues(held, wanted, column);
  return (cell) => (cell === null ? null : adapt(cell));
}

export function mergedType<T extends DataType>(left: T, right: T): T;
export function mergedType(left: DataType, right: DataType): DataType {
  if (left.sameType(right)) return left;
  if (left instanceof ArrayType && right instanceof ArrayType)
    return new ArrayType(mergedType(left.elementType, right.elementType));
  if (left instanceof MapType && right instanceof MapType)
    return new MapType(mergedType(left.keyType, right.keyType), mergedType(left.valueType, right.valueType));
  if (left instanceof DecimalType && right instanceof DecimalType && left.scale === right.scale)
    return left.precision > right.precision ? left : right;
  if (!(left instanceof StructType && right instanceof StructType))
    throw new SparkException(
      `Cannot merge schemas: one has ${left.simpleString()} and another ${right.simpleString()}`,
    );
  const widened = left.fields.map(({ name, dataType, metadata }) => {
    const other = right.fields.find((field) => sameName(field.name, name));
    return new StructField(name, mergedType(dataType, other?.dataType ?? dataType), true, metadata);
  });
  const added = right.fields.filter(({ name }) => !left.fields.some((field) => sameName(field.name, name)));
  return new StructType([...widened, ...added]);
}
