/** Cuts a range of numbers into bins of one width. */
import { extentOf } from "./figure.ts";

export interface Bins {
  readonly count: number;
  edge(index: number): number;
  /** A bin holds its lower edge; the last holds its upper edge too. */
  indexOf(value: number): number;
}

const ROUND_STEPS = [1, 2, 5, 10];

function binsFrom(start: number, width: number, count: number): Bins {
  // Rounding makes the edge after 0.2 be 0.3, so that the value 0.3 falls in the bin that is labelled so.
  const decimals = Math.min(100, Math.max(0, 9 - Math.floor(Math.log10(width))));
  const edges = Float64Array.from({ length: count + 1 }, (_, index) =>
    Number((start + index * width).toFixed(decimals)),
  );
  return {
    count,
    edge: (index) => edges[index],
    indexOf(value) {
      let index = Math.floor((value - start) / width);
      if (value < edges[index]) index--;
      else if (value >= edges[index + 1]) index++;
      return Math.max(0, Math.min(count - 1, index));
    },
  };
}

export function exactBins(values: Float64Array, count: number): Bins {
  const [low, high] = extentOf(values);
  return low === high ? binsFrom(low - 0.5, 1 / count, count) : binsFrom(low, high / count - low / count, count);
}

/** Up to about `most` bins with round edges. */
export function roundBins(values: Float64Array, most: number): Bins {
  const [low, high] = extentOf(values);
  const isWhole = values.every(Number.isInteger);
  const least = Math.max(high / most - low / most, isWhole ? 1 : 0) || 1;
  const unit = 10 ** Math.floor(Math.log10(least));
  const width = unit * (ROUND_STEPS.find((step) => step * unit >= least) ?? 10);
  const start = Math.floor(low / width) * width;
  const span = high / width - start / width;
  return binsFrom(start, width, isWhole ? Math.floor(span) + 1 : Math.max(1, Math.ceil(span - 1e-9)));
}
