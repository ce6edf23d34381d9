/** Products of a range of rows with a linear model's coefficients. That of feature `j` for score `k` is at `j * width + k`. */

/** Row `r` holds `values[offsets[r]]` up to `values[offsets[r + 1]]`. `indices` is null if every row is dense. */
export interface Rows {
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  readonly indices: Int32Array | null;
}

/** The scores of the rows from `start` to `end`, one for each intercept, row after row. */
export function scoreRows(
  { offsets, values, indices }: Rows,
  start: number,
  end: number,
  coefficients: Float64Array,
  intercepts: Float64Array,
): Float64Array {
  const width = intercepts.length;
  const scores = new Float64Array((end - start) * width);
  for (let row = start, out = 0; row < end; row++) {
    const first = offsets[row];
    const last = offsets[row + 1];
    for (let k = 0; k < width; k++) {
      let sum = 0;
      if (indices) for (let at = first; at < last; at++) sum += values[at] * coefficients[indices[at] * width + k];
      else for (let at = first, j = k; at < last; at++, j += width) sum += values[at] * coefficients[j];
      scores[out++] = sum + intercepts[k];
    }
  }
  return scores;
}

/** Adds each row, times the slope of the loss in each of its scores, to the gradient. Its last `width` entries are the intercepts'. */
export function addRows(
  { offsets, values, indices }: Rows,
  start: number,
  end: number,
  slopes: Float64Array,
  width: number,
  gradient: Float64Array,
): void {
  const interceptsAt = gradient.length - width;
  for (let row = start, next = 0; row < end; row++) {
    const first = offsets[row];
    const last = offsets[row + 1];
    for (let k = 0; k < width; k++) {
      const slope = slopes[next++];
      if (slope === 0) continue;
      if (indices) for (let at = first; at < last; at++) gradient[indices[at] * width + k] += values[at] * slope;
      else for (let at = first, j = k; at < last; at++, j += width) gradient[j] += values[at] * slope;
      gradient[interceptsAt + k] += slope;
    }
  }
}
