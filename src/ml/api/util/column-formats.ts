/** The types of a saved model's columns: how each is laid out, and which value a model sees. */
import type { Cell, MapCell } from "../../../sql/columns/column.ts";
import type { VectorCell } from "../../../sql/columns/vector-column.ts";
import * as types from "../../../sql/types/data-type.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import type { Matrix } from "../linalg/matrices.ts";
import { type Vector, vectorOfCell } from "../linalg/vectors.ts";

export interface Stored<T> {
  readonly type: types.DataType;
  toCell(value: T): Cell;
  /** `column` is for the message when a value is missing. */
  fromCell(cell: Cell, column: string): T;
}

/** Columns by name, in Spark's order. */
export type Columns = Readonly<Record<string, Stored<unknown>>>;
export type RowOf<C extends Columns> = { [K in keyof C]: C[K] extends Stored<infer T> ? T : never };

/** What is wrong with a saved stage. The loader turns it into an exception that names the folder. */
export class CorruptModelError extends Error {}

export function requireIntact(condition: unknown, cause: string): asserts condition {
  if (!condition) throw new CorruptModelError(cause);
}

function kind<T>(type: types.DataType, toCell: (value: T) => Cell, read: (cell: Cell, column: string) => T): Stored<T> {
  return {
    type,
    toCell,
    fromCell(cell, column) {
      requireIntact(cell !== null, `its data has no value for ${column}`);
      return read(cell, column);
    },
  };
}

const plain = <T>(type: types.DataType): Stored<T> =>
  kind(
    type,
    (value) => value as Cell,
    (cell) => cell as T,
  );

const numbers = <T extends Iterable<number>>(element: types.DataType, Typed: new (from: number[]) => T): Stored<T> =>
  kind(
    new types.ArrayType(element, false),
    (values) => [...values],
    (cell) => new Typed(cell as number[]),
  );

const vector = (type: types.DataType): Stored<Vector> =>
  kind(
    type,
    (value) => value.$cell(),
    (cell) => vectorOfCell(cell as VectorCell),
  );

export const schemaOf = (columns: Columns): StructType =>
  new StructType(Object.entries(columns).map(([name, { type }]) => new StructField(name, type)));

export const stored = {
  boolean: plain<boolean>(types.BooleanType),
  int: plain<number>(types.IntegerType),
  long: plain<bigint>(types.LongType),
  float: plain<number>(types.FloatType),
  double: plain<number>(types.DoubleType),
  string: plain<string>(types.StringType),
  ints: numbers<Int32Array>(types.IntegerType, Int32Array),
  floats: numbers<Float32Array>(types.FloatType, Float32Array),
  doubles: numbers<Float64Array>(types.DoubleType, Float64Array),
  vector: vector(types.VectorType),
  /** Marked in the file as a vector of `spark.mllib`. */
  oldVector: vector(types.OldVectorType),
  matrix: plain<Matrix>(types.MatrixType),
  oldMatrix: plain<Matrix>(types.OldMatrixType),

  /** Cells of a type that only the model knows. */
  cell: (type: types.DataType): Stored<Cell> => plain(type),

  list: <T>(element: Stored<T>): Stored<readonly T[]> =>
    kind<readonly T[]>(
      new types.ArrayType(element.type),
      (values) => values.map((value) => element.toCell(value)),
      (cell, column) => (cell as Cell[]).map((item) => element.fromCell(item, column)),
    ),

  map: <K, V>(key: Stored<K>, value: Stored<V>): Stored<ReadonlyMap<K, V>> =>
    kind<ReadonlyMap<K, V>>(
      new types.MapType(key.type, value.type),
      (map) => ({ keys: [...map.keys()].map(key.toCell), values: [...map.values()].map(value.toCell) }),
      (cell, column) => {
        const { keys, values } = cell as MapCell;
        return new Map(keys.map((own, i) => [key.fromCell(own, column), value.fromCell(values[i], column)]));
      },
    ),

  struct<C extends Columns>(columns: C): Stored<RowOf<C>> {
    const fields = Object.entries(columns);
    return kind<RowOf<C>>(
      schemaOf(columns),
      (row) => fields.map(([name, field]) => field.toCell(row[name])),
      (cell) =>
        Object.fromEntries(
          fields.map(([name, field], i) => [name, field.fromCell((cell as Cell[])[i], name)]),
        ) as RowOf<C>,
    );
  },

  /** Null, or absent from the files of an older Spark. */
  optional: <T>(present: Stored<T>): Stored<T | null> => ({
    type: present.type,
    toCell: (value) => (value === null ? null : present.toCell(value)),
    fromCell: (cell, column) => (cell === null ? null : present.fromCell(cell, column)),
  }),
};
