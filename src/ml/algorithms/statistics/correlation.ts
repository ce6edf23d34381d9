/** Covariance and correlation between the entries of vectors. Each result is a full square matrix in one flat array. */

import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { eachInstance, eachVector, type Points } from "../data/instances.ts";
import { columnStart } from "../linalg/symmetric.ts";
import { addScaled } from "../linalg/vector-math.ts";
import { ColumnSummary } from "./column-summary.ts";

const MOST_COLUMNS = 65535;
/** A smaller variance is rounding error in a constant column. */
const LEAST_VARIANCE = 1e-12;

/** Whether at least half of every vector is zero. */
function isSparse({ blocks, numFeatures }: Points): boolean {
  for (const { offsets, values, length } of blocks)
    for (let row = 0; row < length; row++) {
      let nonzero = 0;
      for (let at = offsets[row]; at < offsets[row + 1]; at++) if (values[at] !== 0) nonzero++;
      if (2 * nonzero > numFeatures) return false;
    }
  return true;
}

/** The packed sums of the products of each pair of entries, measured from `origin`. */
function productsAbout(origin: Float64Array, blocks: readonly VectorColumn[]): Float64Array {
  const size = origin.length;
  const sums = new Float64Array(columnStart(size));
  const [part, moved] = [sums.slice(), new Float64Array(size)];
  for (const block of blocks) {
    part.fill(0);
    eachVector(block, size, (values, at) => {
      for (let col = 0; col < size; col++) {
        const value = values[at + col] - origin[col];
        moved[col] = value;
        if (value !== 0)
          for (let row = 0, to = columnStart(col); row <= col; row++) part[to + row] += moved[row] * value;
      }
    });
    addScaled(sums, 1, part);
  }
  return sums;
}

export function covarianceOf(data: Points): Float64Array {
  const { numRows, numFeatures: size } = data;
  requireThat(numRows > 1, `A covariance needs at least 2 rows, not ${numRows}.`);
  requireThat(size <= MOST_COLUMNS, `A covariance takes ${MOST_COLUMNS} columns at most, not ${size}.`);
  const means = ColumnSummary.of(data).mean();
  // Centring first is more accurate, and centring last skips the zeros.
  const centreLast = isSparse(data);
  const sums = productsAbout(centreLast ? new Float64Array(size) : means, data.blocks);
  const matrix = new Float64Array(size * size);
  for (let col = 0, at = 0; col < size; col++)
    for (let row = 0; row <= col; row++, at++) {
      const shift = centreLast ? (numRows / (numRows - 1)) * means[row] * means[col] : 0;
      matrix[col * size + row] = matrix[row * size + col] = sums[at] / (numRows - 1) - shift;
    }
  return matrix;
}

function pearson(data: Points): Float64Array {
  const size = data.numFeatures;
  const covariance = covarianceOf(data);
  const deviations = Float64Array.from({ length: size }, (_, i) => {
    const variance = covariance[i * size + i];
    return Math.abs(variance) <= LEAST_VARIANCE ? NaN : Math.sqrt(variance);
  });
  return covariance.map((value, at) => {
    const [col, row] = [Math.floor(at / size), at % size];
    return row === col ? 1 : value / (deviations[row] * deviations[col]);
  });
}

/** Each entry replaced by its rank within its column. Ties share the mean of their ranks. */
function ranked(data: Points): Points {
  const { numRows, numFeatures: size } = data;
  const table = new Float64Array(numRows * size);
  eachInstance(data, (values, at, row) => {
    for (let col = 0; col < size; col++) table[row * size + col] = values[at + col];
  });
  const sorted = new Float64Array(numRows);
  for (let col = 0; col < size; col++) {
    for (let row = 0; row < numRows; row++) sorted[row] = table[row * size + col];
    sorted.sort();
    const ranks = new Map<number, number>();
    for (let first = 0, last = 0; last < numRows; last++) {
      if (sorted[last + 1] === sorted[last]) continue;
      ranks.set(sorted[last], (first + last) / 2);
      first = last + 1;
    }
    for (let at = col; at < table.length; at += size) table[at] = ranks.get(table[at]) as number;
  }
  return { ...data, partitionEnds: [numRows], blocks: [VectorColumn.dense(table, size, numRows)] };
}

export const correlationOf = (data: Points, method: string): Float64Array =>
  pearson(knownMethod(method) === "spearman" ? ranked(data) : data);

export function knownMethod(method: string): string {
  if (method === "pearson" || method === "spearman") return method;
  throw new IllegalArgumentException(`The correlation method must be pearson or spearman, not ${method}.`);
}
