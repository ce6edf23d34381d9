/** Vectors and matrices as the structs that files hold them in. */

import { newLibraryObject } from "../../../scala/runtime/host.ts";
import type { Cell } from "../../columns/column.ts";
import type { VectorCell } from "../../columns/vector-column.ts";
import * as types from "../../types/data-type.ts";
import { StructField, StructType } from "../../types/struct-type.ts";

const [SPARSE, DENSE] = [0, 1];
const INTS = new types.ArrayType(types.IntegerType, false);
const DOUBLES = new types.ArrayType(types.DoubleType, false);

export interface LinearStorage {
  readonly struct: StructType;
  store(cell: Cell): Cell[];
  restore(fields: readonly Cell[]): Cell;
}

const listed = (numbers?: Iterable<number> | null): Cell => (numbers ? [...numbers] : null);
const ints = (cell: Cell): Int32Array => new Int32Array(cell as number[]);

const VECTOR: LinearStorage = {
  struct: new StructType([
    new StructField("type", types.ByteType, false),
    new StructField("size", types.IntegerType),
    new StructField("indices", INTS),
    new StructField("values", DOUBLES),
  ]),
  store(cell) {
    const { size, indices, values } = cell as VectorCell;
    return [indices ? SPARSE : DENSE, indices && size, listed(indices), listed(values)];
  },
  restore([kind, size, indices, numbers]) {
    const values = new Float64Array(numbers as number[]);
    if (kind === DENSE) return { size: values.length, indices: null, values };
    return { size: size as number, indices: ints(indices), values };
  },
};

const MATRIX_STRUCT = new StructType([
  new StructField("type", types.ByteType, false),
  new StructField("numRows", types.IntegerType, false),
  new StructField("numCols", types.IntegerType, false),
  new StructField("colPtrs", INTS),
  new StructField("rowIndices", INTS),
  new StructField("values", DOUBLES),
  new StructField("isTransposed", types.BooleanType, false),
]);

interface Matrix extends Omit<MatrixParts, "numRows" | "numCols"> {
  numRows(): number;
  numCols(): number;
}

/** A sparse matrix has `colPtrs` and `rowIndices`. */
interface MatrixParts {
  readonly colPtrs?: Int32Array;
  readonly rowIndices?: Int32Array;
  readonly values: Float64Array;
  readonly isTransposed: boolean;
}

const matrixStorage = (type: types.MatrixUDT): LinearStorage => ({
  struct: MATRIX_STRUCT,
  store(cell) {
    const matrix = cell as unknown as Matrix;
    const { colPtrs, rowIndices, values, isTransposed } = matrix;
    const kind = colPtrs ? SPARSE : DENSE;
    return [
      kind,
      matrix.numRows(),
      matrix.numCols(),
      listed(colPtrs),
      listed(rowIndices),
      listed(values),
      isTransposed,
    ];
  },
  restore: ([kind, numRows, numCols, colPtrs, rowIndices, values, isTransposed]) =>
    newLibraryObject(
      `${type.packageName}.${kind === SPARSE ? "Sparse" : "Dense"}Matrix`,
      numRows,
      numCols,
      ...(kind === SPARSE ? [ints(colPtrs), ints(rowIndices)] : []),
      new Float64Array(values as number[]),
      isTransposed,
    ) as Cell,
});

/** Undefined for a type that is neither a vector nor a matrix. */
export function linearStorage(type: types.DataType): LinearStorage | undefined {
  if (type instanceof types.MatrixUDT) return matrixStorage(type);
  return type.kind === "vector" ? VECTOR : undefined;
}
