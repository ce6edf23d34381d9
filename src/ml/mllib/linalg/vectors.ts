/** mllib's vectors: those of spark.ml under other names, with their text forms. */

import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { VectorCell } from "../../../sql/columns/vector-column.ts";
import * as ml from "../../api/linalg/vectors.ts";
import { cannotParse, type Numeric, parseNumeric } from "./numeric-parser.ts";
import { converting, separateFromMl } from "./shared-methods.ts";

export type Vector = DenseVector | SparseVector;

export const fromML = (vector: ml.Vector): Vector =>
  vector.indices ? new SparseVector(vector.size(), vector.indices, vector.values) : new DenseVector(vector.values);

const jsonList = (values: Float64Array): string =>
  `[${Array.from(values, (value) => (Number.isFinite(value) ? doubleToString(value) : `"${value}"`))}]`;

const isOld = (value: unknown): boolean => value instanceof DenseVector || value instanceof SparseVector;

export class DenseVector extends ml.DenseVector {
  static fromML = fromML;

  asML(): ml.DenseVector {
    return new ml.DenseVector(this.values);
  }

  toJson(): string {
    return `{"type":1,"values":${jsonList(this.values)}}`;
  }

  override equals(that: unknown): boolean {
    return isOld(that) && super.equals(that);
  }
}

export class SparseVector extends ml.SparseVector {
  static fromML = fromML;

  asML(): ml.SparseVector {
    return new ml.SparseVector(this.size(), this.indices, this.values);
  }

  toJson(): string {
    return `{"type":0,"size":${this.size()},"indices":[${this.indices}],"values":${jsonList(this.values)}}`;
  }

  override equals(that: unknown): boolean {
    return isOld(that) && super.equals(that);
  }
}

for (const twin of [DenseVector, SparseVector])
  separateFromMl(twin, ["Vector", "DenseVector", "SparseVector"], ["copy", "toSparse", "toDense"], fromML);

export const vectorOfCell = (cell: VectorCell): Vector => fromML(ml.vectorOfCell(cell));

export function vectorOfNumeric(parsed: Numeric, text: string): Vector {
  if (parsed instanceof Float64Array) return new DenseVector(parsed);
  const [size, indices, values] = Array.isArray(parsed) && parsed.length === 3 ? parsed : [];
  if (typeof size === "number" && indices instanceof Float64Array && values instanceof Float64Array)
    return new SparseVector(size, Int32Array.from(indices), values);
  throw cannotParse(text);
}

function fromJson(json: string): Vector {
  try {
    const { type, size, indices, values } = JSON.parse(json);
    const numbers = Float64Array.from(values, Number);
    if (type === 1) return new DenseVector(numbers);
    if (type === 0) return new SparseVector(size, Int32Array.from(indices), numbers);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
  }
  throw new IllegalArgumentException(`This JSON describes no vector: ${json}`);
}

export const Vectors = {
  ...ml.Vectors,
  dense: (values: Float64Array): Vector => new DenseVector(values),
  denseOf: converting(ml.Vectors.denseOf, fromML),
  sparse: converting(ml.Vectors.sparse, fromML),
  sparseOf: converting(ml.Vectors.sparseOf, fromML),
  zeros: converting(ml.Vectors.zeros, fromML),
  parse: (text: string): Vector => vectorOfNumeric(parseNumeric(text), text),
  fromJson,
  fromML,
};

/** The vector with a last entry of 1. */
export function appendBias(vector: Vector): Vector {
  const values = new Float64Array(vector.values.length + 1).fill(1);
  values.set(vector.values);
  if (!vector.indices) return new DenseVector(values);
  return new SparseVector(vector.size() + 1, Int32Array.from([...vector.indices, vector.size()]), values);
}
