/** Params, arguments and attributes as the protocol's literals, and back. */
import { DenseMatrix, Matrix, SparseMatrix } from "../../ml/api/linalg/matrices.ts";
import { DenseVector, SparseVector } from "../../ml/api/linalg/vectors.ts";
import { MatrixType, NullType, VectorType } from "../../sql/types/data-type.ts";
import { typeMessage } from "../protocol/data-types.ts";
import type { Message, TypeMessage } from "../protocol/messages.ts";

/** Holds one kind, by its field's name. */
export interface Literal extends Message {
  readonly long?: string;
  readonly array?: { readonly elementType: TypeMessage; readonly elements: readonly Literal[] };
  readonly struct?: { readonly structType: TypeMessage; readonly elements: readonly Literal[] };
  readonly specializedArray?: Readonly<Record<"ints" | "doubles", { readonly values: number[] } | undefined>>;
}

const FIELDS: Readonly<Record<string, string>> = {
  Int: "integer",
  Long: "long",
  Double: "double",
  Boolean: "boolean",
  String: "string",
};
const [SPARSE, DENSE] = [0, 1];
const ABSENT = { null: typeMessage(NullType) };

export const elementTypeOf = (type: string): string | undefined => /^Array\[(.*)\]$/.exec(type)?.[1];

function typeNamed(type: string): Message {
  const element = elementTypeOf(type);
  return element ? { array: { elementType: typeNamed(element) } } : { [FIELDS[type]]: {} };
}

const packed = (kind: string, values: Iterable<number>): Message => ({
  specializedArray: { [kind]: { values: [...values] } },
});

function vectorLiteral(vector: DenseVector | SparseVector): Message {
  const places =
    vector instanceof SparseVector
      ? [{ byte: SPARSE }, { integer: vector.size() }, packed("ints", vector.indices)]
      : [{ byte: DENSE }, ABSENT, ABSENT];
  return { struct: { structType: typeMessage(VectorType), elements: [...places, packed("doubles", vector.values)] } };
}

function matrixLiteral(matrix: Matrix): Message {
  const isSparse = matrix instanceof SparseMatrix;
  const elements = [
    { byte: isSparse ? SPARSE : DENSE },
    { integer: matrix.numRows() },
    { integer: matrix.numCols() },
    ...(isSparse ? [packed("ints", matrix.colPtrs), packed("ints", matrix.rowIndices)] : [ABSENT, ABSENT]),
    packed("doubles", matrix.values),
    { boolean: matrix.isTransposed },
  ];
  return { struct: { structType: typeMessage(MatrixType), elements } };
}

/** `type` is the Scala type of the unboxed value. */
export function literalOf(type: string, value: unknown): Message {
  if (value === null) return ABSENT;
  if (value instanceof DenseVector || value instanceof SparseVector) return vectorLiteral(value);
  if (value instanceof Matrix) return matrixLiteral(value);
  const element = elementTypeOf(type);
  if (!element) return { [FIELDS[type]]: type === "Long" ? String(value) : value };
  const elements = Array.from(value as Iterable<unknown>, (item) => literalOf(element, item));
  return { array: { elementType: typeNamed(element), elements } };
}

function linearOf(parts: unknown[], isMatrix: boolean): unknown {
  const [kind, ...rest] = parts;
  if (!isMatrix) {
    const [size, indices, values] = rest as [number, Int32Array, Float64Array];
    return kind === DENSE ? new DenseVector(values) : new SparseVector(size, indices, values);
  }
  const [rows, columns, starts, indices, values, isTransposed] = rest as ConstructorParameters<typeof SparseMatrix>;
  return kind === DENSE
    ? new DenseMatrix(rows, columns, values, isTransposed)
    : new SparseMatrix(rows, columns, starts, indices, values, isTransposed);
}

/** The unboxed value. */
export function valueIn(literal: Literal): unknown {
  const { long, array, struct, specializedArray: packedArray } = literal;
  if (long !== undefined) return BigInt(long);
  if (struct) return linearOf(struct.elements.map(valueIn), /Matrix/.test(struct.structType.udt?.jvmClass ?? ""));
  if (packedArray?.ints) return Int32Array.from(packedArray.ints.values);
  if (packedArray?.doubles) return Float64Array.from(packedArray.doubles.values);
  if (!array) return "null" in literal ? null : Object.values(literal)[0];
  const items = array.elements.map(valueIn);
  if ("double" in array.elementType) return Float64Array.from(items as number[]);
  if ("integer" in array.elementType) return Int32Array.from(items as number[]);
  return "long" in array.elementType ? BigInt64Array.from(items as bigint[]) : items;
}
