/** Turns feature vectors into small bin numbers, once, for all the trees of a fit. */
import { IllegalArgumentException, requireThat } from "../../../scala/lang/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { eachInstance, type Instances, totalWeight } from "../../numeric/instances.ts";
import type { TreeSettings } from "./settings.ts";
import { findThresholds } from "./thresholds.ts";

export type Bins = Uint8Array | Uint16Array | Uint32Array;

export interface BinnedFeature {
  readonly index: number;
  /** Ordered categories are ranked at each node and then cut like numbers; unordered ones try every subset. */
  readonly kind: "continuous" | "ordered" | "unordered";
  /** 0 for a continuous feature. */
  readonly arity: number;
  numBins: number;
  thresholds: Float64Array;
  /** Its place in a row of `bins`, or -1 if it cannot separate any rows and so is not stored. */
  column: number;
}

export interface BinnedData {
  readonly features: readonly BinnedFeature[];
  /** Row after row. */
  readonly bins: Bins;
  readonly numColumns: number;
  readonly numRows: number;
  readonly partitionEnds: readonly number[];
  readonly weights: Float64Array | undefined;
  readonly totalWeight: number;
  /** The most bins or categories that a feature has. */
  readonly mostBins: number;
}

export function binFeatures(data: Instances, settings: TreeSettings): BinnedData {
  const { numRows, numFeatures, partitionEnds, weights } = data;
  if (numRows === 0)
    throw new IllegalArgumentException("A tree needs at least one row to learn from, but the dataset is empty.");
  requireThat(numFeatures > 0, "A tree needs at least one feature, but the feature vectors are empty.");
  const maxBins = Math.min(settings.maxBins, numRows);
  checkArities(settings, maxBins);
  const features = Array.from({ length: numFeatures }, (_, index) => describe(index, settings, maxBins));
  const continuous = features.filter((feature) => feature.kind === "continuous");
  if (continuous.length > 0) {
    const indices = continuous.map((feature) => feature.index);
    findThresholds(data, indices, maxBins, mostBinsOf(features), settings.seed).forEach((thresholds, i) => {
      continuous[i].thresholds = thresholds;
      continuous[i].numBins = thresholds.length + 1;
    });
  }
  const stored = features.filter((feature) => (feature.arity || feature.numBins) > 1);
  for (let column = 0; column < stored.length; column++) stored[column].column = column;
  const mostBins = mostBinsOf(features);
  const BinArray = mostBins <= 2 ** 8 ? Uint8Array : mostBins <= 2 ** 16 ? Uint16Array : Uint32Array;
  const bins = new BinArray(numRows * stored.length);
  fillBins(bins, data, stored);
  const numColumns = stored.length;
  return { features, bins, numColumns, numRows, partitionEnds, weights, totalWeight: totalWeight(data), mostBins };
}

const mostBinsOf = (features: readonly BinnedFeature[]): number =>
  features.reduce((most, feature) => Math.max(most, feature.numBins, feature.arity), 0);

const NO_THRESHOLDS = new Float64Array(0);

function describe(index: number, { arities, numClasses }: TreeSettings, maxBins: number): BinnedFeature {
  const arity = arities.get(index) ?? 0;
  const unordered = numClasses > 2 && arity > 1 && arity <= Math.floor(Math.log((maxBins >> 1) + 1) / Math.LN2 + 1);
  const kind = arity === 0 ? "continuous" : unordered ? "unordered" : "ordered";
  const numBins = unordered ? 2 ** (arity - 1) - 1 : arity > 1 ? arity : maxBins;
  return { index, kind, arity, numBins, thresholds: NO_THRESHOLDS, column: -1 };
}

function checkArities(settings: TreeSettings, maxBins: number): void {
  const [index, arity] = [...settings.arities].reduce((most, next) => (next[1] > most[1] ? next : most), [0, 0]);
  if (arity <= maxBins) return;
  throw new IllegalArgumentException(
    `requirement failed: categorical feature ${index} has ${arity} values, which is more than maxBins (= ${maxBins}).`,
  ).$withHint(
    maxBins < settings.maxBins
      ? `There can be no more bins than training rows, and there are only ${maxBins}. Add rows or leave the feature out.`
      : `Each category needs a bin: call setMaxBins(${arity}), or leave the feature out.`,
  );
}

function fillBins(bins: Bins, data: Instances, stored: readonly BinnedFeature[]): void {
  const zeroBins = stored.map((feature) => binOf(feature.thresholds, 0));
  eachInstance(data, (values, at, row) => {
    const first = row * stored.length;
    for (let column = 0; column < stored.length; column++) {
      const feature = stored[column];
      const value = values[at + feature.index];
      if (value === 0) bins[first + column] = zeroBins[column];
      else if (feature.arity === 0) bins[first + column] = binOf(feature.thresholds, value);
      else if (value > 0 && value < feature.arity) bins[first + column] = value;
      else
        throw new IllegalArgumentException(
          `Feature ${feature.index} has the categories 0 to ${feature.arity - 1}, but a row gives it ${doubleToString(value)}.`,
        );
    }
  });
}

/** The number of thresholds below the value. The search has no branch to mispredict. */
function binOf(thresholds: Float64Array, value: number): number {
  let base = 0;
  let size = thresholds.length;
  for (let half = size >> 1; half > 0; size -= half, half = size >> 1)
    base += half & -(thresholds[base + half - 1] < value);
  return size === 0 ? 0 : base + +(thresholds[base] < value);
}
