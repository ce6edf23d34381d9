/** Turns feature vectors into small bin numbers, once, for all the trees of a fit. */

import { IllegalArgumentException, requireThat } from "../../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../../scala/runtime/number-text.ts";
import { expectWork, runTasks } from "../../../../scala/thread-pool/pool.ts";
import { shared, sharedArray } from "../../../../scala/thread-pool/shared-arrays.ts";
import { eachInstance, type Instances, totalWeight } from "../../data/instances.ts";
import { type Slice, slicesOf } from "../slices.ts";
import { binLookupOf, fillBins, isCategory, packBins } from "./bin-filling.ts";
import { featuresPerNode, type TreeSettings } from "./settings.ts";
import { suitsSimd } from "./simd-run.ts";
import { sampleFeatures } from "./threshold-sample.ts";
import { cutSamples } from "./thresholds.ts";

export type Bins = Uint8Array | Uint16Array | Uint32Array;

/** The narrowest array that tells `count` things apart. */
export const binArrayFor = (count: number): typeof Uint8Array | typeof Uint16Array | typeof Uint32Array =>
  count <= 2 ** 8 ? Uint8Array : count <= 2 ** 16 ? Uint16Array : Uint32Array;

export interface BinnedFeature {
  readonly index: number;
  /** Ordered categories are ranked at each node and then cut like numbers; unordered ones try every subset. */
  readonly kind: "continuous" | "ordered" | "unordered";
  /** 0 for a continuous feature. */
  readonly arity: number;
  numBins: number;
  thresholds: Float64Array;
  /** Its column in `bins`, or -1 if it cannot separate any rows and so is not stored. */
  column: number;
}

/** What the pool's threads need to know of a stored feature. */
export type Column = Readonly<Pick<BinnedFeature, "kind" | "numBins" | "column">>;

export interface BinnedData {
  readonly features: readonly BinnedFeature[];
  /** The features that have a column, in order. */
  readonly stored: readonly BinnedFeature[];
  readonly columns: readonly Column[];
  /** Column after column, so that a node reads only its own features. */
  readonly bins: Bins;
  /** For regression on all features: each whole four of the columns again, as a word, row after row. */
  readonly packed: Int32Array | undefined;
  /** Whether every row reaches the same leaf by its values as by its bins. */
  readonly isExact: boolean;
  /** The vectors from which they were made. */
  readonly slices: readonly Slice[];
  readonly numRows: number;
  readonly partitionEnds: readonly number[];
  readonly weights: Float64Array | undefined;
  readonly totalWeight: number;
  /** The most bins or categories that a feature has. */
  readonly mostBins: number;
}

const MS_PER_VALUE_BINNED = 4e-6;
const MS_PER_VALUE_SORTED = 1e-4;
const MOST_THRESHOLD_TASKS = 32;
const MOST_CELLS = 1024;
const LEAST_ROWS_PER_CELL = 32;

export function binFeatures(data: Instances, settings: TreeSettings): BinnedData {
  const { numRows, numFeatures, partitionEnds, weights } = data;
  if (numRows === 0)
    throw new IllegalArgumentException("A tree needs at least one row to learn from, but the dataset is empty.");
  requireThat(numFeatures > 0, "A tree needs at least one feature, but the feature vectors are empty.");
  const maxBins = Math.min(settings.maxBins, numRows);
  checkArities(settings, maxBins);
  const features = Array.from({ length: numFeatures }, (_, index) => describe(index, settings, maxBins));
  const continuous = features.filter((feature) => feature.kind === "continuous");
  expectWork(numRows * numFeatures * MS_PER_VALUE_BINNED);
  if (continuous.length > 0) setThresholds(continuous, data, maxBins, mostBinsOf(features), settings.seed);
  const stored = features.filter((feature) => (feature.arity || feature.numBins) > 1);
  for (let column = 0; column < stored.length; column++) stored[column].column = column;
  const mostBins = mostBinsOf(features);
  const slices = slicesOf(data.blocks);
  const { bins, isExact } = binsOf(data, slices, stored, mostBins);
  const readsWholeRows = settings.numClasses === 0 && featuresPerNode(settings, numFeatures) === numFeatures;
  return {
    features,
    stored,
    columns: stored.map(({ kind, numBins, column }) => ({ kind, numBins, column })),
    bins,
    packed: readsWholeRows && suitsSimd(bins, numRows) ? packedOf(bins, numRows, slices) : undefined,
    isExact,
    slices,
    numRows,
    partitionEnds,
    weights: weights && shared(weights),
    totalWeight: totalWeight(data),
    mostBins,
  };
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

function setThresholds(
  features: BinnedFeature[],
  data: Instances,
  maxBins: number,
  mostBins: number,
  seed: bigint,
): void {
  const indices = features.map((feature) => feature.index);
  const sample = sampleFeatures(data, indices, mostBins, seed);
  const count = Math.min(features.length, MOST_THRESHOLD_TASKS);
  const milliseconds = sample.values.length * MS_PER_VALUE_SORTED;
  const found = runTasks(cutSamples, { sample, maxBins, count }, { count, milliseconds });
  features.forEach((feature, i) => {
    const thresholds = found[i % count][Math.floor(i / count)];
    if (thresholds.length > 0) feature.thresholds = new Float64Array(thresholds);
    feature.numBins = thresholds.length + 1;
  });
}

function binsOf(
  data: Instances,
  slices: readonly Slice[],
  stored: readonly BinnedFeature[],
  mostBins: number,
): Pick<BinnedData, "bins" | "isExact"> {
  const { numRows } = data;
  const bins = sharedArray<Bins>(binArrayFor(mostBins), numRows * stored.length);
  const numCells = Math.min(MOST_CELLS, Math.ceil(numRows / LEAST_ROWS_PER_CELL));
  const lookups = stored.map(({ index, arity, thresholds }) => binLookupOf(index, arity, thresholds, numCells));
  const columns = new Int32Array(data.numFeatures).fill(-1);
  for (const { index, column } of stored) columns[index] = column;
  const numValues = data.blocks.reduce((sum, { offsets, length }) => sum + offsets[length] - offsets[0], 0);
  const work = { count: slices.length, milliseconds: numValues * MS_PER_VALUE_BINNED };
  const fits = runTasks(fillBins, { slices, lookups, columns, bins, numRows }, work);
  if (fits.includes("stray")) refuseCategory(data, stored);
  return { bins, isExact: !fits.includes("loose") };
}

function packedOf(bins: Bins, numRows: number, slices: readonly Slice[]): Int32Array {
  const packed = sharedArray(Int32Array, Math.floor(bins.length / numRows / 4) * numRows);
  const work = { count: slices.length, milliseconds: packed.length * MS_PER_VALUE_BINNED };
  runTasks(packBins, { slices, bins, numRows, packed }, work);
  return packed;
}

/** Names the first value of a categorical feature that is none of its categories. */
function refuseCategory(data: Instances, stored: readonly BinnedFeature[]): void {
  eachInstance(data, (values, at) => {
    for (const { index, arity } of stored)
      if (arity > 0 && !isCategory(values[at + index], arity))
        throw new IllegalArgumentException(
          `Feature ${index} has the categories 0 to ${arity - 1}, but a row gives it ${doubleToString(values[at + index])}.`,
        );
  });
}
