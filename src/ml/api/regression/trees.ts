/** Decision trees, random forests and gradient-boosted trees as regressors. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { FlatTree } from "../../algorithms/tree/flat-tree.ts";
import { errorsByIteration } from "../../algorithms/tree/learner/boosting.ts";
import { LOSSES } from "../../algorithms/tree/learner/losses.ts";
import { numberField } from "../attribute/metadata.ts";
import { numbersFromVectors, type Output } from "../data/outputs.ts";
import { readInstances } from "../data/read.ts";
import type { Params } from "../param/params.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";
import { fitBoosted, fitForest, fitTree } from "../tree/fitting.ts";
import { singleTree, treeEnsemble } from "../tree/models.ts";
import {
  BOOSTING,
  FOREST,
  IMPURITIES,
  lossType,
  SUBSET_STRATEGIES,
  TREE,
  varianceCol,
  varianceImpurity,
} from "../tree/params.ts";
import { loadEnsemble, loadTree } from "../tree/storage.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";

const TREE_PARAMS = { ...TREE, impurity: varianceImpurity, varianceCol };
const FOREST_PARAMS = { ...FOREST, impurity: varianceImpurity };
const LOSS_TYPES = ["squared", "absolute"];
const BOOSTING_PARAMS = { ...BOOSTING, lossType: lossType(LOSS_TYPES) };

/** The trees of an ensemble as models of their own. */
export const regressionTrees = (
  learner: Params,
  trees: readonly FlatTree[],
  numFeatures: number,
): DecisionTreeRegressionModel[] =>
  trees.map((tree) => learner.copyValues(new DecisionTreeRegressionModel(randomUID("dtr"), tree, numFeatures)));

export const loadRegressionTrees = (saved: SavedStage): [DecisionTreeRegressionModel[], Float64Array] =>
  loadEnsemble(saved, (uid, tree) => new DecisionTreeRegressionModel(uid, tree, saved.number("numFeatures")));

/** What `setImpurity` does to a boosting learner, in Spark too. */
export function keepVariance<T>(learner: T): T {
  host.note("setImpurity has no effect on gradient-boosted trees, which always split by variance");
  return learner;
}

export class DecisionTreeRegressor extends withParams(Predictor, TREE_PARAMS) {
  static readonly supportedImpurities = IMPURITIES.regression;

  constructor(uid = randomUID("dtr")) {
    super(uid);
  }

  $fit(dataset: Dataset): DecisionTreeRegressionModel {
    const data = this.$instances(dataset);
    return new DecisionTreeRegressionModel(this.uid, fitTree(this, dataset, data), data.numFeatures);
  }
}

export class DecisionTreeRegressionModel extends withParams(singleTree(PredictionModel), TREE_PARAMS, {
  only: ["leafCol", "varianceCol"],
}) {
  constructor(
    uid: string,
    readonly $tree: FlatTree,
    numFeatures: number,
  ) {
    super(uid, numFeatures);
  }

  $predict(features: VectorColumn): Float64Array {
    return this.$leaves(features).map((leaf) => this.$tree.predictions[leaf]);
  }

  override $detailOutputs(): Output[] {
    const field = numberField(this.$column("varianceCol") ?? "", { type: "numeric" });
    const variances = (features: VectorColumn): Float64Array =>
      this.$leaves(features).map((leaf) => this.$tree.leaves[leaf].stats.impurity);
    return [numbersFromVectors(field, this.getFeaturesCol(), variances)];
  }

  static $load(saved: SavedStage): DecisionTreeRegressionModel {
    return new DecisionTreeRegressionModel(saved.uid, loadTree(saved), saved.number("numFeatures"));
  }

  override toString(): string {
    const shape = `depth=${this.depth()}, numNodes=${this.numNodes()}`;
    return `DecisionTreeRegressionModel: uid=${this.uid}, ${shape}, numFeatures=${this.numFeatures}`;
  }
}

export class RandomForestRegressor extends withParams(Predictor, FOREST_PARAMS) {
  static readonly supportedImpurities = IMPURITIES.regression;
  static readonly supportedFeatureSubsetStrategies = SUBSET_STRATEGIES;

  constructor(uid = randomUID("rfr")) {
    super(uid);
  }

  $fit(dataset: Dataset): RandomForestRegressionModel {
    const data = this.$instances(dataset);
    const trees = regressionTrees(this, fitForest(this, dataset, data), data.numFeatures);
    return new RandomForestRegressionModel(this.uid, trees);
  }
}

export class RandomForestRegressionModel extends withParams(treeEnsemble(PredictionModel, "forest"), FOREST_PARAMS, {
  only: ["leafCol"],
}) {
  readonly treeWeights: Float64Array;

  constructor(
    uid: string,
    readonly trees: readonly DecisionTreeRegressionModel[],
  ) {
    super(uid, trees[0].numFeatures);
    this.treeWeights = new Float64Array(trees.length).fill(1);
  }

  $predict(features: VectorColumn): Float64Array {
    return this.$weightedSums(features).map((sum) => sum / this.trees.length);
  }

  static $load(saved: SavedStage): RandomForestRegressionModel {
    return new RandomForestRegressionModel(saved.uid, loadRegressionTrees(saved)[0]);
  }

  override toString(): string {
    return `RandomForestRegressionModel: uid=${this.uid}, numTrees=${this.trees.length}, numFeatures=${this.numFeatures}`;
  }
}

export class GBTRegressor extends withParams(Predictor, BOOSTING_PARAMS) {
  static readonly supportedLossTypes = LOSS_TYPES;

  constructor(uid = randomUID("gbtr")) {
    super(uid);
  }

  setImpurity(_value: string): this {
    return keepVariance(this);
  }

  $fit(dataset: Dataset): GBTRegressionModel {
    const { trees, weights, numFeatures } = fitBoosted(this, dataset, (part) => this.$instances(part));
    return new GBTRegressionModel(this.uid, regressionTrees(this, trees, numFeatures), weights);
  }
}

export class GBTRegressionModel extends withParams(treeEnsemble(PredictionModel, "boosted"), BOOSTING_PARAMS, {
  only: ["leafCol"],
}) {
  constructor(
    uid: string,
    readonly trees: readonly DecisionTreeRegressionModel[],
    readonly treeWeights: Float64Array,
  ) {
    super(uid, trees[0].numFeatures);
  }

  getNumTrees(): number {
    return this.trees.length;
  }

  $predict(features: VectorColumn): Float64Array {
    return this.$weightedSums(features);
  }

  evaluateEachIteration(dataset: Dataset, loss: string): Float64Array {
    requireThat(LOSS_TYPES.includes(loss), `The loss must be one of ${LOSS_TYPES.join(", ")}, not ${loss}.`);
    const ensemble = { trees: this.$trees(), weights: this.treeWeights };
    return errorsByIteration(readInstances(dataset, this), ensemble, LOSSES[loss]);
  }

  static $load(saved: SavedStage): GBTRegressionModel {
    return new GBTRegressionModel(saved.uid, ...loadRegressionTrees(saved));
  }

  override toString(): string {
    return `GBTRegressionModel: uid=${this.uid}, numTrees=${this.trees.length}, numFeatures=${this.numFeatures}`;
  }
}
