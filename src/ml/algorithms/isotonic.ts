/** The monotonic curve of least squares, by pooling adjacent violators. */
import { SparkException } from "../../sql/errors/exceptions.ts";

/** Straight between its boundaries, and level beyond them. */
export interface MonotonicCurve {
  readonly boundaries: Float64Array;
  readonly predictions: Float64Array;
}

interface Pool {
  readonly first: number;
  readonly last: number;
  weight: number;
  sum: number;
}

const meanOf = ({ sum, weight }: Pool): number => sum / weight;

export function fitMonotonic(
  xs: Float64Array,
  labels: Float64Array,
  weights: Float64Array | undefined,
  isRising: boolean,
): MonotonicCurve {
  const sign = isRising ? 1 : -1;
  const order = Int32Array.from(xs.keys())
    .filter((row) => weights?.[row] !== 0)
    .sort((a, b) => xs[a] - xs[b] || a - b);
  if (order.length === 0)
    throw new SparkException("There is nothing to learn from: the dataset is empty or weightless.");
  const pools: Pool[] = [];
  for (let at = 0; at < order.length; ) {
    const x = xs[order[at]];
    let pool: Pool = { first: x, last: x, weight: 0, sum: 0 };
    for (; xs[order[at]] === x; at++) {
      const weight = weights?.[order[at]] ?? 1;
      pool.weight += weight;
      pool.sum += sign * labels[order[at]] * weight;
    }
    while (pools.length > 0 && meanOf(pools[pools.length - 1]) >= meanOf(pool)) {
      const earlier = pools.pop() as Pool;
      pool = { first: earlier.first, last: x, weight: earlier.weight + pool.weight, sum: earlier.sum + pool.sum };
    }
    pools.push(pool);
  }
  const ends = (pool: Pool): number[] => (pool.last > pool.first ? [pool.first, pool.last] : [pool.first]);
  return {
    boundaries: Float64Array.from(pools.flatMap(ends)),
    predictions: Float64Array.from(pools.flatMap((pool) => ends(pool).map(() => sign * meanOf(pool)))),
  };
}

export function heightAt({ boundaries: xs, predictions: ys }: MonotonicCurve, x: number): number {
  let [low, high] = [0, xs.length - 1];
  if (x <= xs[low]) return ys[low];
  if (!(x < xs[high])) return ys[high];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return ys[low] + ((ys[high] - ys[low]) * (x - xs[low])) / (xs[high] - xs[low]);
}
