/** Training data with each feature scaled to a deviation of 1, cut into ranges whose losses are independent of each other. */
import type { Instances } from "../numeric/instances.ts";
import { Moments } from "../numeric/moments.ts";
import type { Loss } from "./losses.ts";
import { addRows, type Rows, scoreRows } from "./rows.ts";

/** Fixed, so that the order of sums never depends on who computes them. */
const RANGE_ROWS = 8192;

export interface RowRange {
  readonly rows: Rows;
  readonly start: number;
  readonly end: number;
  /** Of this range's rows alone. */
  readonly labels: Float64Array;
  readonly weights: Float64Array | undefined;
}

export interface Design {
  readonly ranges: readonly RowRange[];
  readonly totalWeight: number;
  /** Of the features as given. One with no deviation is scaled to zero. */
  readonly deviations: Float64Array;
  /** Of the scaled features, which are not centred, so that sparse rows stay sparse. */
  readonly means: Float64Array;
}

/** The moments of each feature that a row stores, and of the rows themselves. */
function momentsOf({ blocks, weights, partitionEnds }: Instances): { features: Map<number, Moments>; rows: Moments } {
  const features = new Map<number, Moments>();
  const rows = new Moments();
  for (const [partition, { offsets, values, indices, length }] of blocks.entries()) {
    const firstRow = partitionEnds[partition] - length;
    const seen: Moments[] = [];
    const seenRows = new Moments();
    for (let row = 0; row < length; row++) {
      const weight = weights ? weights[firstRow + row] : 1;
      seenRows.add(0, weight);
      for (let at = offsets[row], place = 0; at < offsets[row + 1]; at++, place++) {
        const feature = indices ? indices[at] : place;
        seen[feature] ??= new Moments();
        seen[feature].add(values[at], weight);
      }
    }
    rows.merge(seenRows);
    seen.forEach((moments, feature) => {
      if (features.has(feature)) features.get(feature)?.merge(moments);
      else features.set(feature, moments);
    });
  }
  return { features, rows };
}

function scaled({ offsets, values, indices }: Rows, factors: Float64Array): Rows {
  const result = new Float64Array(offsets[offsets.length - 1]);
  for (let row = 0; row + 1 < offsets.length; row++)
    for (let at = offsets[row], place = 0; at < offsets[row + 1]; at++, place++)
      result[at] = values[at] * factors[indices ? indices[at] : place];
  return { offsets, values: result, indices };
}

export function designOf(data: Instances): Design {
  const { features, rows: all } = momentsOf(data);
  const [deviations, factors, means] = [0, 1, 2].map(() => new Float64Array(data.numFeatures));
  for (const [j, moments] of features) {
    moments.padWithZerosTo(all);
    deviations[j] = Math.sqrt(moments.variance());
    factors[j] = deviations[j] === 0 ? 0 : 1 / deviations[j];
    means[j] = factors[j] * moments.mean();
  }
  const ranges: RowRange[] = [];
  for (const [partition, block] of data.blocks.entries()) {
    const rows = scaled(block, factors);
    const firstRow = data.partitionEnds[partition] - block.length;
    for (let start = 0; start < block.length; start += RANGE_ROWS) {
      const end = Math.min(start + RANGE_ROWS, block.length);
      const cut = (column: Float64Array): Float64Array => column.subarray(firstRow + start, firstRow + end);
      ranges.push({ rows, start, end, labels: cut(data.labels), weights: data.weights && cut(data.weights) });
    }
  }
  return { ranges, totalWeight: all.weight, deviations, means };
}

/** The loss of one range. Its gradient, that of the intercepts last, replaces the contents of `gradient`. */
export function rangeLoss(
  { rows, start, end, labels, weights }: RowRange,
  loss: Loss,
  coefficients: Float64Array,
  intercepts: Float64Array,
  gradient: Float64Array,
): number {
  const scores = scoreRows(rows, start, end, coefficients, intercepts);
  const total = loss(scores, labels, weights);
  addRows(rows, start, end, scores, intercepts.length, gradient.fill(0));
  return total;
}
