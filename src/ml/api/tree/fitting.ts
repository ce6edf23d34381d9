/** Hands an estimator's params and data to the tree learner. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { Instances } from "../../algorithms/data/instances.ts";
import { FlatTree } from "../../algorithms/tree/flat-tree.ts";
import type { Impurity } from "../../algorithms/tree/impurity.ts";
import { binFeatures } from "../../algorithms/tree/learner/binning.ts";
import { boost, type Ensemble } from "../../algorithms/tree/learner/boosting.ts";
import { growForest } from "../../algorithms/tree/learner/forest.ts";
import { LOSSES } from "../../algorithms/tree/learner/losses.ts";
import type { TreeSettings } from "../../algorithms/tree/learner/settings.ts";
import { aritiesOf } from "../attribute/metadata.ts";
import { rowsWhere } from "../data/outputs.ts";
import type { Accessors } from "../param/with-params.ts";
import type { Predictor } from "../predictor.ts";
import type { BOOSTING, FOREST, TREE } from "./params.ts";

type TreeLearner = Predictor & Accessors<typeof TREE> & { getImpurity(): string };
type TreeData = Instances & { readonly numClasses?: number };

/** The settings of one tree that learns from every row and feature. */
function settingsOf(learner: TreeLearner, dataset: Dataset, numClasses = 0): TreeSettings {
  return {
    impurity: learner.getImpurity() as Impurity,
    numClasses,
    arities: aritiesOf(dataset.schema().apply(learner.getFeaturesCol())),
    maxDepth: learner.getMaxDepth(),
    maxBins: learner.getMaxBins(),
    minInstancesPerNode: learner.getMinInstancesPerNode(),
    minWeightFractionPerNode: learner.getMinWeightFractionPerNode(),
    minInfoGain: learner.getMinInfoGain(),
    maxMemoryInMB: learner.getMaxMemoryInMB(),
    seed: learner.getSeed(),
    numTrees: 1,
    bootstrap: false,
    subsamplingRate: 1,
    featureSubsetStrategy: "all",
  };
}

const grow = (data: Instances, settings: TreeSettings): FlatTree[] =>
  growForest(binFeatures(data, settings), data.labels, settings).map((root) => new FlatTree(root));

export function fitTree(learner: TreeLearner, dataset: Dataset, data: TreeData): FlatTree {
  return grow(data, settingsOf(learner, dataset, data.numClasses))[0];
}

export function fitForest(
  learner: TreeLearner & Accessors<typeof FOREST>,
  dataset: Dataset,
  data: TreeData,
): FlatTree[] {
  return grow(data, {
    ...settingsOf(learner, dataset, data.numClasses),
    numTrees: learner.getNumTrees(),
    bootstrap: learner.getBootstrap(),
    subsamplingRate: learner.getSubsamplingRate(),
    featureSubsetStrategy: learner.getFeatureSubsetStrategy(),
  });
}

export function fitBoosted(
  learner: TreeLearner & Accessors<typeof BOOSTING> & { getLossType(): string },
  dataset: Dataset,
  read: (part: Dataset) => Instances,
): Ensemble & { numFeatures: number } {
  requireThat(learner.getMaxIter() > 0, "Boosting needs at least one tree, but maxIter is 0.");
  const heldOut = learner.$column("validationIndicatorCol");
  const data = read(heldOut ? rowsWhere(dataset, heldOut, false) : dataset);
  const settings = {
    ...settingsOf(learner, dataset),
    subsamplingRate: learner.getSubsamplingRate(),
    featureSubsetStrategy: learner.getFeatureSubsetStrategy(),
  };
  const ensemble = boost(data, settings, {
    loss: LOSSES[learner.getLossType()],
    maxIter: learner.getMaxIter(),
    stepSize: learner.getStepSize(),
    validation: heldOut
      ? { data: read(rowsWhere(dataset, heldOut, true)), tolerance: learner.getValidationTol() }
      : undefined,
  });
  return { ...ensemble, numFeatures: data.numFeatures };
}
