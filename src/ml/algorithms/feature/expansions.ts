/** Vectors rewritten in another basis: monomials, or cosines. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { type VectorColumn, VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";

/** How many monomials of at most this degree there are, counting the constant. */
function countMonomials(numFeatures: number, degree: number): number {
  let count = 1;
  for (let i = 1; i <= degree; i++) count = (count * (numFeatures + i)) / i;
  return count;
}

/** Every monomial but the constant, ordered by the power of the last feature, then of the one before, and so on. */
export function polynomials(block: VectorColumn, degree: number): VectorColumn {
  const { sizes, offsets, indices, values, sparse, length } = block;
  const result = new VectorColumnBuilder(length);
  let [start, isSparse] = [0, false];
  /** Adds `product` times each monomial in the entries before `end`. The product itself stands at `place`. */
  const addMultiples = (product: number, place: number, end: number, spare: number): void => {
    for (let k = start; k < end && spare > 0; k++) {
      const index = indices ? indices[k] : k - start;
      for (let power = 1, term = product, at = place; power <= spare; power++) {
        at += countMonomials(index, spare - power + 1);
        term = term === 0 ? 0 : term * values[k] + 0;
        if (term === 0 && isSparse) break;
        result.add(at, term);
        addMultiples(term, at, k, spare - power);
      }
    }
  };
  for (let row = 0; row < length; row++) {
    const count = countMonomials(sizes[row], degree);
    requireThat(count < 2 ** 31, () => `${sizes[row]} features have too many products of degree ${degree}.`);
    start = offsets[row];
    isSparse = sparse?.[row] === 1;
    addMultiples(1, -1, offsets[row + 1], degree);
    result.endRow(count - 1, isSparse);
  }
  return result.build();
}

/** The orthonormal cosine transform of type II, or its inverse, as dense rows. */
export function cosineTransform(block: VectorColumn, inverse: boolean): VectorColumn {
  const { sizes, offsets, indices, values, length } = block;
  const result = new VectorColumnBuilder(length);
  let cosines = new Float64Array(0);
  for (let row = 0; row < length; row++) {
    const size = sizes[row];
    if (cosines.length !== 4 * size)
      cosines = new Float64Array(4 * size).map((_, i) =>
        i % (2 * size) === size ? 0 : Math.cos((Math.PI * i) / (2 * size)) * Math.sqrt(2 / size),
      );
    const level = Math.sqrt(1 / size);
    for (let out = 0; out < size; out++) {
      let sum = 0;
      for (let k = offsets[row]; k < offsets[row + 1]; k++) {
        const index = indices ? indices[k] : k - offsets[row];
        const frequency = inverse ? index : out;
        const time = inverse ? out : index;
        sum += values[k] * (frequency === 0 ? level : cosines[((2 * time + 1) * frequency) % cosines.length]);
      }
      result.add(out, sum);
    }
    result.endRow(size, false);
  }
  return result.build();
}
