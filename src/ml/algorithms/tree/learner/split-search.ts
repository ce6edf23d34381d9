/** Finds the split of a node that gains most, from its histogram. Among equals the first wins, as in Spark. */

import { type Impurity, impurityOf, type NodeStats, weightOf } from "../impurity.ts";
import type { Column } from "./binning.ts";
import type { Histogram } from "./histogram.ts";
import type { TreeSettings } from "./settings.ts";

export interface Limits
  extends Pick<TreeSettings, "impurity" | "numClasses" | "maxDepth" | "minInstancesPerNode" | "minInfoGain"> {
  readonly minWeight: number;
  /** The most bins or categories that a feature has. */
  readonly mostBins: number;
}

/** The statistics of a set of rows, as plain data that can cross between threads. */
export type Side = Pick<NodeStats, "values" | "rawCount" | "impurity">;

export interface BestSplit {
  readonly column: number;
  readonly gain: number;
  /** The bins (for a categorical feature, the categories) that go left. */
  readonly leftBins: readonly number[];
  readonly left: Side;
  readonly right: Side;
}

export class SplitSearch {
  private readonly impurity: Impurity;
  private readonly left: Float64Array;
  private readonly right: Float64Array;
  private readonly total: Float64Array;
  /** The bins of the feature in hand, in the order in which they move to the left side. */
  private readonly order: number[];
  private readonly ranks: Float64Array;
  private bestGain = 0;

  constructor(
    private readonly histogram: Histogram,
    private readonly limits: Limits,
  ) {
    this.impurity = limits.impurity;
    this.left = new Float64Array(histogram.stride);
    this.right = new Float64Array(histogram.stride);
    this.total = new Float64Array(histogram.stride);
    this.order = Array.from({ length: limits.mostBins }, () => 0);
    this.ranks = new Float64Array(limits.mostBins);
  }

  /** The node's statistics from the histogram's totals. */
  totals(): Side {
    return this.statsOf(this.histogram.sums);
  }

  /** The node's statistics as Spark has them for a root: the two sides of the very first candidate split, added up. */
  sidesAdded(first: Column): Side {
    this.sidesAt(first, this.histogram.offsets[0], 0);
    return this.statsOf(this.left.map((value, k) => value + this.right[k]));
  }

  /** Undefined when no split meets the limits. */
  best(candidates: readonly Column[], impurity: number): BestSplit | undefined {
    let bestCandidate = -1;
    let bestSplit = -1;
    this.bestGain = -Infinity;
    for (let i = 0; i < candidates.length; i++) {
      const split = this.improve(candidates[i], this.histogram.offsets[i], impurity);
      if (split < 0) continue;
      bestCandidate = i;
      bestSplit = split;
    }
    if (bestCandidate < 0) return undefined;
    const feature = candidates[bestCandidate];
    this.sidesAt(feature, this.histogram.offsets[bestCandidate], bestSplit);
    const leftBins =
      feature.kind === "unordered" ? bitsOf(bestSplit + 1).reverse() : this.order.slice(0, bestSplit + 1);
    const { column } = feature;
    return { column, gain: this.bestGain, leftBins, left: this.statsOf(this.left), right: this.statsOf(this.right) };
  }

  /** The feature's best split if it beats the best so far, or -1. */
  private improve(feature: Column, offset: number, impurity: number): number {
    const numSplits = this.begin(feature, offset);
    let best = -1;
    for (let split = 0; split < numSplits; split++) {
      if (!this.advance(feature, offset, split)) continue;
      const gain = this.gain(impurity);
      if (gain > this.bestGain && gain >= this.limits.minInfoGain) {
        this.bestGain = gain;
        best = split;
      }
    }
    return best;
  }

  private sidesAt(feature: Column, offset: number, split: number): void {
    this.begin(feature, offset);
    for (let earlier = 0; earlier <= split; earlier++) this.advance(feature, offset, earlier);
  }

  /** Puts every row on the right, and gives the feature's number of splits. */
  private begin({ kind, numBins }: Column, offset: number): number {
    const { sums, stride } = this.histogram;
    const { order, total, left } = this;
    if (kind === "ordered") this.rankCategories(numBins, offset);
    else if (kind === "continuous") for (let bin = 0; bin < numBins; bin++) order[bin] = bin;
    for (let k = 0; k < stride; k++) {
      let sum = 0;
      if (kind === "unordered") sum = sums[k];
      else for (let i = 0; i < numBins; i++) sum += sums[offset + order[i] * stride + k];
      total[k] = sum;
      left[k] = 0;
    }
    return kind === "unordered" ? numBins : numBins - 1;
  }

  /** Moves on to a split. False if its bin is empty, so that it can be no better than an earlier one. */
  private advance({ kind }: Column, offset: number, split: number): boolean {
    const { sums, stride } = this.histogram;
    const { left, right, total } = this;
    const cumulative = kind !== "unordered";
    const at = offset + (cumulative ? this.order[split] : split) * stride;
    let moved = false;
    for (let k = 0; k < stride; k++) {
      const amount = sums[at + k];
      if (amount !== 0) moved = true;
      left[k] = cumulative ? left[k] + amount : amount;
      right[k] = total[k] - left[k];
    }
    return moved;
  }

  private gain(parentImpurity: number): number {
    const { left, right, impurity } = this;
    const { minWeight } = this.limits;
    const { statsSize: size, stride } = this.histogram;
    const leftWeight = weightOf(impurity, left, size);
    const rightWeight = weightOf(impurity, right, size);
    const fewestRows = stride > size ? Math.min(left[size], right[size]) : Math.min(leftWeight, rightWeight);
    if (fewestRows < this.limits.minInstancesPerNode || leftWeight < minWeight || rightWeight < minWeight)
      return -Infinity;
    const weight = leftWeight + rightWeight;
    return (
      parentImpurity -
      (leftWeight / weight) * impurityOf(impurity, left, size, leftWeight) -
      (rightWeight / weight) * impurityOf(impurity, right, size, rightWeight)
    );
  }

  /** Orders categories by mean label, by the weight of class 1, or with more classes by impurity. Empty ones go last. */
  private rankCategories(numBins: number, offset: number): void {
    const { sums, stride, statsSize: size } = this.histogram;
    const { order, ranks, impurity, left: stats } = this;
    const { numClasses } = this.limits;
    for (let category = 0; category < numBins; category++) {
      for (let k = 0; k < size; k++) stats[k] = sums[offset + category * stride + k];
      const weight = weightOf(impurity, stats, size);
      let rank = Number.MAX_VALUE;
      if (weight !== 0 && numClasses > 2) rank = impurityOf(impurity, stats, size, weight);
      else if (weight !== 0) rank = numClasses === 2 ? stats[1] : numClasses === 1 ? 0 : stats[1] / weight;
      ranks[category] = rank;
      let at = category;
      for (; at > 0 && ranks[order[at - 1]] > rank; at--) order[at] = order[at - 1];
      order[at] = category;
    }
  }

  private statsOf(bin: Float64Array): Side {
    const { statsSize: size, stride } = this.histogram;
    const weight = weightOf(this.impurity, bin, size);
    const impurity = impurityOf(this.impurity, bin, size, weight);
    return { values: bin.slice(0, size), rawCount: stride > size ? bin[size] : weight, impurity };
  }
}

function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (let bit = 0; mask >>> bit !== 0; bit++) if ((mask >>> bit) & 1) bits.push(bit);
  return bits;
}
