/** Turns the server's Arrow batches into the engine's columns. */
import { type Batch as ArrowBatch, tableFromIPC } from "@uwdata/flechette";
import { Batch } from "../../sql/columns/batch.ts";
import { columnOf } from "../../sql/columns/build.ts";
import type { Cell } from "../../sql/columns/column.ts";
import { linearStorage } from "../../sql/io/common/linear-storage.ts";
import { ArrayType, type DataType, MapType } from "../../sql/types/data-type.ts";
import { StructType } from "../../sql/types/struct-type.ts";

type Values = ArrowBatch<unknown>;
type Reader = (row: number) => Cell;

const MS_PER_DAY = 86_400_000;
const EXACT = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };

function elementsAt({ offsets }: Values, row: number, read: Reader): Cell[] {
  const start = Number(offsets[row]);
  return Array.from({ length: Number(offsets[row + 1]) - start }, (_, i) => read(start + i));
}

/** Fields are found by position, since their names may repeat. */
function presentReader(type: DataType, values: Values): Reader {
  const storage = linearStorage(type);
  if (storage) {
    const read = presentReader(storage.struct, values);
    return (row) => storage.restore(read(row) as Cell[]);
  }
  if (type instanceof StructType) {
    const fields = type.fields.map((field, i) => readerOf(field.dataType, values.children[i]));
    return (row) => fields.map((read) => read(row));
  }
  if (type instanceof ArrayType) {
    const element = readerOf(type.elementType, values.children[0]);
    return (row) => elementsAt(values, row, element);
  }
  if (type instanceof MapType) {
    const [key, value] = [type.keyType, type.valueType].map((part, i) =>
      readerOf(part, values.children[0].children[i]),
    );
    return (row) => ({ keys: elementsAt(values, row, key), values: elementsAt(values, row, value) });
  }
  if (type.kind === "date") return (row) => (values.at(row) as number) / MS_PER_DAY;
  if (type.kind === "binary") return (row) => new Int8Array(values.at(row) as Uint8Array);
  if (type.kind === "interval") return (row) => BigInt(values.at(row) as number | bigint);
  return (row) => values.at(row) as Cell;
}

function readerOf(type: DataType, values: Values): Reader {
  if (type.kind === "void") return () => null;
  const read = presentReader(type, values);
  return values.nullCount === 0 ? read : (row) => (values.isValid(row) ? read(row) : null);
}

/** `data` is a whole Arrow stream, with its schema. */
export function batchFromArrow(data: Uint8Array, length: number, types: readonly DataType[]): Batch {
  if (length === 0 || types.length === 0) return Batch.ofRows(types, new Array(length).fill([]));
  // The copy starts at a multiple of eight, as typed arrays over it must.
  const table = tableFromIPC(new Uint8Array(data), EXACT);
  return new Batch(length, (index) => {
    const cells: Cell[] = [];
    for (const values of table.getChildAt(index).data) {
      const read = readerOf(types[index], values);
      for (let row = 0; row < values.length; row++) cells.push(read(row));
    }
    return columnOf(types[index], cells);
  });
}
