/** Makes columns from cells and from other columns. */
import { encodable } from "../../scala/runtime/surrogates.ts";
import type { DataType } from "../types/data-type.ts";
import {
  BooleanColumn,
  type Cell,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  ObjectColumn,
  StringColumn,
  type Validity,
  validityOfCells,
} from "./column.ts";
import { type VectorCell, VectorColumn, VectorColumnBuilder } from "./vector-column.ts";

export class StringColumnBuilder {
  private readonly codes: Int32Array;
  private readonly known = new Map<string, number>();
  private valid: Validity = null;
  private rows = 0;

  constructor(maxRows: number) {
    this.codes = new Int32Array(maxRows);
  }

  append(given: string | null): void {
    if (given === null) {
      this.valid ??= new Uint8Array(this.codes.length).fill(1);
      this.valid[this.rows++] = 0;
      return;
    }
    // Spark keeps strings as UTF-8.
    const text = encodable(given);
    let code = this.known.get(text);
    if (code === undefined) {
      code = this.known.size;
      this.known.set(text, code);
    }
    this.codes[this.rows++] = code;
  }

  build(): StringColumn {
    const valid = this.valid?.subarray(0, this.rows) ?? null;
    return new StringColumn(this.codes.subarray(0, this.rows), [...this.known.keys()], valid);
  }
}

function decimalColumnOf(cells: readonly Cell[]): DecimalColumn | ObjectColumn {
  const values = new Float64Array(cells.length);
  for (let i = 0; i < cells.length; i++) {
    values[i] = Number(cells[i]);
    if (Math.abs(values[i]) > Number.MAX_SAFE_INTEGER) return new ObjectColumn(cells);
  }
  return new DecimalColumn(values, validityOfCells(cells));
}

export function columnOf(type: DataType, cells: readonly Cell[]): ColumnData {
  switch (type.kind) {
    case "byte":
    case "short":
    case "integer":
    case "float":
    case "double":
    case "date":
      return new NumberColumn(new Float64Array(cells as number[]), validityOfCells(cells));
    case "boolean":
      return new BooleanColumn(new Uint8Array(cells as number[]), validityOfCells(cells));
    case "long":
    case "interval":
    case "timestamp": {
      const values = new BigInt64Array(cells.length);
      for (let i = 0; i < cells.length; i++) values[i] = (cells[i] as bigint | null) ?? 0n;
      return new LongColumn(values, validityOfCells(cells));
    }
    case "decimal":
      return decimalColumnOf(cells);
    case "string": {
      const builder = new StringColumnBuilder(cells.length);
      for (const cell of cells) builder.append(cell as string | null);
      return builder.build();
    }
    case "vector": {
      const builder = new VectorColumnBuilder(cells.length);
      for (const cell of cells) builder.append(cell as VectorCell | null);
      return builder.build();
    }
    default:
      return new ObjectColumn(cells);
  }
}

export function constantColumn(type: DataType, cell: Cell, length: number): ColumnData {
  const one = columnOf(type, [cell]);
  if (one instanceof NumberColumn && cell !== null)
    return new NumberColumn(new Float64Array(length).fill(one.values[0]));
  if (one instanceof StringColumn && cell !== null) return new StringColumn(new Int32Array(length), one.dictionary);
  return one.take(new Int32Array(length));
}

export function cellsOf(column: ColumnData): Cell[] {
  const cells = new Array<Cell>(column.length);
  for (let row = 0; row < cells.length; row++) cells[row] = column.get(row);
  return cells;
}

interface Joinable<T> {
  readonly length: number;
  set(part: T, offset: number): void;
}

function join<T extends Joinable<T>>(Type: new (length: number) => NoInfer<T>, parts: readonly T[]): T {
  const joined = new Type(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** The rows of one or more columns of one type, in order. */
export function concatColumns(columns: readonly ColumnData[]): ColumnData {
  const [first] = columns;
  if (columns.length === 1) return first;
  if (columns.some((c) => c instanceof ObjectColumn)) return new ObjectColumn(columns.flatMap(cellsOf));
  const masks = columns.some((c) => c.valid) && columns.map((c) => c.valid ?? new Uint8Array(c.length).fill(1));
  const valid = masks ? join(Uint8Array, masks) : null;
  if (first instanceof StringColumn) return concatStrings(columns as StringColumn[], valid);
  if (first instanceof VectorColumn) return concatVectors(columns as VectorColumn[], valid);
  const values = (columns as (NumberColumn | LongColumn | DecimalColumn | BooleanColumn)[]).map(
    (column) => column.values,
  );
  if (first instanceof NumberColumn) return new NumberColumn(join(Float64Array, values as Float64Array[]), valid);
  if (first instanceof DecimalColumn) return new DecimalColumn(join(Float64Array, values as Float64Array[]), valid);
  if (first instanceof LongColumn) return new LongColumn(join(BigInt64Array, values as BigInt64Array[]), valid);
  return new BooleanColumn(join(Uint8Array, values as Uint8Array[]), valid);
}

function addToEach(codes: Int32Array, amount: number): void {
  for (let i = 0; i < codes.length; i++) codes[i] += amount;
}

function concatStrings(columns: readonly StringColumn[], valid: Validity): StringColumn {
  const starts = new Map<readonly string[], number>();
  const parts = columns.map((column) => column.codes);
  const codes = join(Int32Array, parts);
  let [entries, row] = [0, 0];
  for (const { dictionary, length } of columns) {
    if (!starts.has(dictionary)) {
      starts.set(dictionary, entries);
      entries += dictionary.length;
    }
    const start = starts.get(dictionary) as number;
    if (start > 0) addToEach(codes.subarray(row, row + length), start);
    row += length;
  }
  return new StringColumn(codes, ([] as string[]).concat(...starts.keys()), valid);
}

function concatVectors(columns: readonly VectorColumn[], valid: Validity): VectorColumn {
  const sizeParts = columns.map((column) => column.sizes);
  const valueParts = columns.map((column) => column.values);
  const sizes = join(Int32Array, sizeParts);
  const values = join(Float64Array, valueParts);
  const offsets = new Int32Array(sizes.length + 1);
  let row = 0;
  for (const { offsets: own, length } of columns)
    for (let i = 0; i < length; i++, row++) offsets[row + 1] = offsets[row] + own[i + 1] - own[i];
  if (columns.every((column) => column.indices === null))
    return new VectorColumn(sizes, offsets, values, null, null, valid);
  const indices = columns.map((column) => column.indices ?? denseIndices(column));
  const sparse = columns.map((column) => column.sparse ?? new Uint8Array(column.length));
  return new VectorColumn(sizes, offsets, values, join(Int32Array, indices), join(Uint8Array, sparse), valid);
}

function denseIndices({ offsets, values, length }: VectorColumn): Int32Array {
  const indices = new Int32Array(values.length);
  for (let row = 0; row < length; row++)
    for (let k = offsets[row]; k < offsets[row + 1]; k++) indices[k] = k - offsets[row];
  return indices;
}
