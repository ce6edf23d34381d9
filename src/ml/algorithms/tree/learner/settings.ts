/** What the tree learner is told, free of the Params API so that every front (spark.ml, mllib) can fill it in. */
import type { Impurity } from "../impurity.ts";

export interface TreeSettings {
  readonly impurity: Impurity;
  /** 0 for regression. */
  readonly numClasses: number;
  /** The number of categories of each categorical feature, by its index. */
  readonly arities: ReadonlyMap<number, number>;
  readonly maxDepth: number;
  readonly maxBins: number;
  readonly minInstancesPerNode: number;
  readonly minWeightFractionPerNode: number;
  readonly minInfoGain: number;
  readonly maxMemoryInMB: number;
  readonly numTrees: number;
  readonly bootstrap: boolean;
  readonly subsamplingRate: number;
  readonly featureSubsetStrategy: string;
  readonly seed: bigint;
}

/** How many features each node chooses among; undefined if `strategy` means nothing. */
export function subsetSize(strategy: string, numFeatures: number): number | undefined {
  if (strategy === "all") return numFeatures;
  if (strategy === "sqrt") return Math.ceil(Math.sqrt(numFeatures));
  if (strategy === "log2") return Math.max(1, Math.ceil(Math.log(numFeatures) / Math.LN2));
  if (strategy === "onethird") return Math.ceil(numFeatures / 3);
  const amount = Number.parseFloat(strategy) === Number(strategy) ? Number(strategy) : 0;
  if (/^\+?\d+$/.test(strategy) && amount > 0 && amount < 2 ** 31) return Math.min(amount, numFeatures);
  return amount > 0 && amount <= 1 ? Math.ceil(amount * numFeatures) : undefined;
}

export function featuresPerNode(settings: TreeSettings, numFeatures: number): number {
  const { featureSubsetStrategy: strategy, numTrees, numClasses } = settings;
  const automatic = numTrees === 1 ? "all" : numClasses > 0 ? "sqrt" : "onethird";
  return subsetSize(strategy === "auto" ? automatic : strategy, numFeatures) ?? numFeatures;
}
