/** Dense and sparse vectors as Scala code sees them, one object each. Columns hold theirs in flat blocks. */

import { optionOf } from "../../../scala/core/option.ts";
import { tupleOf } from "../../../scala/core/tuples.ts";
import { outOfBounds } from "../../../scala/runtime/arrays.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { doubleHash } from "../../../scala/runtime/equality.ts";
import {
  IndexOutOfBoundsException,
  NegativeArraySizeException,
  requireThat,
} from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { CaseClass } from "../../../scala/runtime/product.ts";
import { type VectorCell, vectorText } from "../../../sql/columns/vector-column.ts";
import { MatrixType, VectorType } from "../../../sql/types/data-type.ts";
import { argmax } from "../../algorithms/linalg/arrays.ts";
import { fusedDot } from "../../algorithms/linalg/fused-multiply-add.ts";

const MOST_HASHED_ENTRIES = 128;

export abstract class Vector {
  abstract readonly values: Float64Array;
  /** Absent in a dense vector. */
  abstract readonly indices?: Int32Array;

  abstract size(): number;
  abstract apply(index: number): number;
  /** A dense vector gives its own storage. */
  abstract toArray(): Float64Array;
  abstract copy(): Vector;

  $cell(): VectorCell {
    return { size: this.size(), indices: this.indices ?? null, values: this.values };
  }

  toString(): string {
    return vectorText(this.$cell());
  }

  $eachActive(visit: (index: number, value: number) => void): void {
    const { indices, values } = this;
    for (let k = 0; k < values.length; k++) visit(indices ? indices[k] : k, values[k]);
  }

  foreachActive(visit: (index: number, value: unknown) => void): void {
    this.$eachActive((index, value) => visit(index, boxDouble(value)));
  }

  numActives(): number {
    return this.values.length;
  }

  numNonzeros(): number {
    return this.values.reduce((count, value) => count + +(value !== 0), 0);
  }

  toSparse(): SparseVector {
    const indices: number[] = [];
    this.$eachActive((index, value) => value !== 0 && indices.push(index));
    const values = this.values.filter((value) => value !== 0);
    return new SparseVector(this.size(), Int32Array.from(indices), values);
  }

  toDense(): DenseVector {
    return new DenseVector(this.toArray());
  }

  compressed(): Vector {
    return 1.5 * (this.numNonzeros() + 1) < this.size() ? this.toSparse() : this.toDense();
  }

  argmax(): number {
    return this.size() === 0 ? -1 : argmax(this.toArray(), 0, this.size());
  }

  dot(that: Vector): number {
    requireThat(
      this.size() === that.size(),
      () => `dot needs vectors of one size, not ${this.size()} and ${that.size()}.`,
    );
    if (!this.indices && !that.indices) return fusedDot(this.values, 0, that.values, 0, this.size());
    const [sparser, other] = this.indices ? [this, that] : [that, this];
    let sum = 0;
    sparser.$eachActive((index, value) => {
      sum += value * other.apply(index);
    });
    return sum;
  }

  equals(that: unknown): boolean {
    if (!(that instanceof Vector) || that.size() !== this.size()) return false;
    // Two dense vectors compare as Java arrays do: NaN equals itself, and the two zeros differ.
    if (!this.indices && !that.indices) return this.values.every((value, i) => Object.is(value, that.values[i]));
    const [a, b] = [this.toSparse(), that.toSparse()];
    const sameEntry = (value: number, k: number): boolean => value === b.values[k] && a.indices[k] === b.indices[k];
    return a.values.length === b.values.length && a.values.every(sameEntry);
  }

  hashCode(): number {
    let hash = 31 + this.size();
    let hashed = 0;
    this.$eachActive((index, value) => {
      if (value !== 0 && hashed++ < MOST_HASHED_ENTRIES)
        hash = (Math.imul(31, Math.imul(31, hash) + index) + doubleHash(value)) | 0;
    });
    return hash;
  }
}

export class DenseVector extends Vector {
  declare readonly indices: undefined;

  constructor(readonly values: Float64Array) {
    super();
  }

  static unapply(vector: DenseVector): unknown {
    return optionOf(vector.values);
  }

  size(): number {
    return this.values.length;
  }

  apply(index: number): number {
    return this.values[index] ?? outOfBounds(index, this.values.length);
  }

  toArray(): Float64Array {
    return this.values;
  }

  copy(): DenseVector {
    return new DenseVector(this.values.slice());
  }
}

export class SparseVector extends Vector {
  constructor(
    private readonly $size: number,
    readonly indices: Int32Array,
    readonly values: Float64Array,
  ) {
    super();
    requireThat($size >= 0, () => `A vector cannot have the size ${$size}.`);
    requireThat(
      indices.length === values.length,
      () => `Each index needs one value, but there are ${indices.length} indices and ${values.length} values.`,
    );
    for (let k = 0; k < indices.length; k++) {
      const index = indices[k];
      if (index >>> 0 >= $size)
        requireThat(false, `A vector of ${$size} entries has no index ${index}; indices start at 0.`);
      if (k > 0 && index <= indices[k - 1])
        requireThat(false, `Indices must ascend, but ${index} follows ${indices[k - 1]}.`);
    }
  }

  static unapply(vector: SparseVector): unknown {
    return optionOf(tupleOf(vector.$size, vector.indices, vector.values));
  }

  size(): number {
    return this.$size;
  }

  apply(index: number): number {
    if (index >>> 0 >= this.$size)
      throw new IndexOutOfBoundsException(
        `A vector of ${this.$size} entries has no index ${index}; indices start at 0.`,
      );
    let low = 0;
    for (let high = this.indices.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.indices[middle] < index) low = middle + 1;
      else high = middle;
    }
    return this.indices[low] === index ? this.values[low] : 0;
  }

  toArray(): Float64Array {
    const all = new Float64Array(this.$size);
    for (let k = 0; k < this.indices.length; k++) all[this.indices[k]] = this.values[k];
    return all;
  }

  copy(): SparseVector {
    return new SparseVector(this.$size, this.indices.slice(), this.values.slice());
  }
}

export const vectorOfCell = ({ size, indices, values }: VectorCell): Vector =>
  indices ? new SparseVector(size, indices.slice(), values.slice()) : new DenseVector(values.slice());

/** A sparse vector from pairs of index and value, in any order. */
export function sparseFromEntries(size: number, entries: Iterable<readonly [number, number]>): SparseVector {
  const sorted = [...entries].sort((a, b) => a[0] - b[0]);
  const values = Float64Array.from(sorted, ([, value]) => value);
  return new SparseVector(
    size,
    Int32Array.from(sorted, ([index]) => index),
    values,
  );
}

export const Vectors = {
  dense: (values: Float64Array): Vector => new DenseVector(values),

  denseOf: (first: number, others: readonly unknown[]): Vector =>
    new DenseVector(Float64Array.from([first, ...others], unbox)),

  sparse: (size: number, indices: Int32Array, values: Float64Array): Vector => new SparseVector(size, indices, values),

  sparseOf: (size: number, elements: Iterable<CaseClass>): Vector =>
    sparseFromEntries(
      size,
      Array.from(elements, (pair) => [unbox(pair.productElement(0)), unbox(pair.productElement(1))]),
    ),

  zeros(size: number): Vector {
    if (size < 0) throw new NegativeArraySizeException(String(size));
    return new DenseVector(new Float64Array(size));
  },

  norm({ values }: Vector, p: number): number {
    requireThat(p >= 1, () => `A p-norm needs p of at least 1, not ${doubleToString(p)}.`);
    if (p === Infinity) return values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
    if (p === 2) return Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));
    return values.reduce((sum, value) => sum + Math.abs(value) ** p, 0) ** (1 / p);
  },

  sqdist(a: Vector, b: Vector): number {
    requireThat(a.size() === b.size(), () => `sqdist needs vectors of one size, not ${a.size()} and ${b.size()}.`);
    const addSquare = (sum: number, index: number): number => sum + (a.apply(index) - b.apply(index)) ** 2;
    if (a.indices && b.indices)
      return Int32Array.from(new Set([...a.indices, ...b.indices]))
        .sort()
        .reduce(addSquare, 0);
    let sum = 0;
    for (let index = 0; index < a.size(); index++) sum = addSquare(sum, index);
    return sum;
  },
};

export const SQLDataTypes = { VectorType, MatrixType };
