/** Maps from a block of vectors to another. Unless one says otherwise, a sparse row stays sparse. */
import { VectorColumn, VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { eachVector } from "../data/instances.ts";

/** The same rows with other stored values. */
const withValues = ({ sizes, offsets, indices, sparse }: VectorColumn, values: Float64Array): VectorColumn =>
  new VectorColumn(sizes, offsets, values, indices, sparse);

export function scaled(block: VectorColumn, factors: Float64Array): VectorColumn {
  const { offsets, indices, values, length } = block;
  const result = new Float64Array(offsets[length]);
  for (let row = 0; row < length; row++)
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      result[k] = values[k] * factors[indices ? indices[k] : k - offsets[row]];
  return withValues(block, result);
}

/** Dense rows of `map(value, index)`, zeros included. */
export function mappedDensely(
  block: VectorColumn,
  size: number,
  map: (value: number, index: number) => number,
): VectorColumn {
  const result = new Float64Array(block.length * size);
  eachVector(block, size, (values, at, row) => {
    for (let j = 0; j < size; j++) result[row * size + j] = map(values[at + j], j);
  });
  return VectorColumn.dense(result, size, block.length);
}

/** Subtracts the centres, which makes every row dense, and divides by the spreads; a spread of 0 gives 0. */
export function standardized(block: VectorColumn, centres?: Float64Array, spreads?: Float64Array): VectorColumn {
  const factors = spreads?.map((spread) => (spread === 0 ? 0 : 1 / spread));
  if (!centres) return factors ? scaled(block, factors) : block;
  return mappedDensely(block, centres.length, (value, j) => (value - centres[j]) * (factors ? factors[j] : 1));
}

function normOf(values: Float64Array, start: number, end: number, p: number): number {
  let total = 0;
  for (let k = start; k < end; k++) {
    const size = Math.abs(values[k]);
    if (p === Infinity) total = Math.max(total, size || 0);
    else total += p === 2 ? size * size : size ** p;
  }
  if (p === 2) return Math.sqrt(total);
  return p === Infinity ? total : total ** (1 / p);
}

export function normalized(block: VectorColumn, p: number): VectorColumn {
  const { offsets, values, length } = block;
  const result = new Float64Array(offsets[length]);
  for (let row = 0; row < length; row++) {
    const norm = normOf(values, offsets[row], offsets[row + 1], p);
    for (let k = offsets[row]; k < offsets[row + 1]; k++) result[k] = norm === 0 ? values[k] : values[k] / norm;
  }
  return withValues(block, result);
}

/** The entries at these distinct indices, in the order given. */
export function sliced({ offsets, indices, values, sparse, length }: VectorColumn, chosen: Int32Array): VectorColumn {
  const result = new VectorColumnBuilder(length);
  const placeOf = new Map(Array.from(chosen, (index, place) => [index, place]));
  const entries = new Float64Array(chosen.length);
  const found = new Int32Array(chosen.length);
  for (let row = 0; row < length; row++) {
    const isSparse = indices !== null && sparse?.[row] === 1;
    if (isSparse) {
      let count = 0;
      for (let k = offsets[row]; k < offsets[row + 1]; k++) {
        const place = placeOf.get(indices[k]);
        if (place === undefined) continue;
        entries[place] = values[k];
        found[count++] = place;
      }
      for (const place of found.subarray(0, count).sort()) result.add(place, entries[place]);
    } else for (let place = 0; place < chosen.length; place++) result.add(place, values[offsets[row] + chosen[place]]);
    result.endRow(chosen.length, isSparse);
  }
  return result.build();
}

/** 1 for each entry above the threshold. A negative threshold stores every entry, since it passes the zeros too. */
export function binarized(block: VectorColumn, threshold: number): VectorColumn {
  if (threshold >= 0)
    return withValues(
      block,
      block.values.map((value) => +(value > threshold)),
    );
  const { sizes, offsets, indices, values, length } = block;
  const result = new VectorColumnBuilder(length);
  for (let row = 0; row < length; row++) {
    for (let j = 0, k = offsets[row]; j < sizes[row]; j++) {
      const isStored = k < offsets[row + 1] && (!indices || indices[k] === j);
      result.add(j, isStored && values[k++] <= threshold ? 0 : 1);
    }
    result.endRow(sizes[row], false);
  }
  return result.build();
}

/** Dense rows of the dot products with `count` axes, which lie end to end. */
export function projected(block: VectorColumn, axes: Float64Array, count: number): VectorColumn {
  const { offsets, indices, values, length } = block;
  const size = axes.length / count;
  const result = new Float64Array(length * count);
  for (let row = 0; row < length; row++)
    for (let axis = 0; axis < count; axis++) {
      let sum = 0;
      for (let k = offsets[row]; k < offsets[row + 1]; k++)
        sum += values[k] * axes[axis * size + (indices ? indices[k] : k - offsets[row])];
      result[row * count + axis] = sum;
    }
  return VectorColumn.dense(result, count, length);
}
