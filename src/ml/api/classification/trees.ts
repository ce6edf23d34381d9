/** Decision trees, random forests and gradient-boosted trees as classifiers. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { FlatTree } from "../../algorithms/tree/flat-tree.ts";
import { errorsByIteration } from "../../algorithms/tree/learner/boosting.ts";
import { LOSSES } from "../../algorithms/tree/learner/losses.ts";
import { leafSums } from "../../algorithms/tree/prediction.ts";
import { checkClassLabels } from "../data/labels.ts";
import { readInstances } from "../data/read.ts";
import { withParams } from "../param/with-params.ts";
import {
  type DecisionTreeRegressionModel,
  keepVariance,
  loadRegressionTrees,
  regressionTrees,
} from "../regression/trees.ts";
import { fitBoosted, fitForest, fitTree } from "../tree/fitting.ts";
import { singleTree, treeEnsemble } from "../tree/models.ts";
import { BOOSTING, classImpurity, FOREST, IMPURITIES, lossType, SUBSET_STRATEGIES, TREE } from "../tree/params.ts";
import { loadEnsemble, loadTree } from "../tree/storage.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import { ProbabilisticClassificationModel, ProbabilisticClassifier } from "./classifier.ts";
import {
  BinaryRandomForestClassificationSummaryImpl,
  BinaryRandomForestClassificationTrainingSummaryImpl,
  RandomForestClassificationSummaryImpl,
  RandomForestClassificationTrainingSummaryImpl,
} from "./forest-summary.ts";
import type { ClassificationSummary } from "./summary.ts";

const TREE_PARAMS = { ...TREE, impurity: classImpurity };
const FOREST_PARAMS = { ...FOREST, impurity: classImpurity };
const LOSS_TYPES = ["logistic"];
const BOOSTING_PARAMS = { ...BOOSTING, lossType: lossType(LOSS_TYPES) };
const MODEL_SETTERS = { only: ["leafCol"] } as const;

export class DecisionTreeClassifier extends withParams(ProbabilisticClassifier, TREE_PARAMS) {
  static readonly supportedImpurities = IMPURITIES.classification;

  constructor(uid = randomUID("dtc")) {
    super(uid);
  }

  $fit(dataset: Dataset): DecisionTreeClassificationModel {
    const data = this.$classified(dataset);
    const tree = fitTree(this, dataset, data);
    return new DecisionTreeClassificationModel(this.uid, tree, data.numFeatures, data.numClasses);
  }
}

export class DecisionTreeClassificationModel extends withParams(
  singleTree(ProbabilisticClassificationModel),
  TREE_PARAMS,
  MODEL_SETTERS,
) {
  constructor(
    uid: string,
    readonly $tree: FlatTree,
    numFeatures: number,
    numClasses: number,
  ) {
    super(uid, numFeatures, numClasses);
  }

  $rawScores(features: VectorColumn): Float64Array {
    const { numClasses } = this;
    return leafSums([this.$tree], features, numClasses, (tree) => tree.classCounts(numClasses));
  }

  /** As in Spark, thresholds apply to `transform` and not to this. */
  override $predict(features: VectorColumn): Float64Array {
    return this.$leaves(features).map((leaf) => this.$tree.predictions[leaf]);
  }

  static $load(saved: SavedStage): DecisionTreeClassificationModel {
    return savedTree(saved, saved.uid, loadTree(saved));
  }

  override toString(): string {
    const shape = `depth=${this.depth()}, numNodes=${this.numNodes()}`;
    return `DecisionTreeClassificationModel: uid=${this.uid}, ${shape}, ${sizesOf(this)}`;
  }
}

export class RandomForestClassifier extends withParams(ProbabilisticClassifier, FOREST_PARAMS) {
  static readonly supportedImpurities = IMPURITIES.classification;
  static readonly supportedFeatureSubsetStrategies = SUBSET_STRATEGIES;

  constructor(uid = randomUID("rfc")) {
    super(uid);
  }

  $fit(dataset: Dataset): RandomForestClassificationModel {
    const data = this.$classified(dataset);
    const trees = fitForest(this, dataset, data).map((tree) =>
      this.copyValues(new DecisionTreeClassificationModel(randomUID("dtc"), tree, data.numFeatures, data.numClasses)),
    );
    const model = this.copyValues(new RandomForestClassificationModel(this.uid, trees));
    const Summary =
      data.numClasses > 2
        ? RandomForestClassificationTrainingSummaryImpl
        : BinaryRandomForestClassificationTrainingSummaryImpl;
    model.$summary = new Summary(model, dataset);
    return model;
  }
}

export class RandomForestClassificationModel extends withParams(
  treeEnsemble(ProbabilisticClassificationModel, "forest"),
  FOREST_PARAMS,
  MODEL_SETTERS,
) {
  readonly treeWeights: Float64Array;

  constructor(
    uid: string,
    readonly trees: readonly DecisionTreeClassificationModel[],
  ) {
    super(uid, trees[0].numFeatures, trees[0].numClasses);
    this.treeWeights = new Float64Array(trees.length).fill(1);
  }

  binarySummary(): ClassificationSummary {
    return (this.summary() as ClassificationSummary).asBinary();
  }

  evaluate(dataset: Dataset): ClassificationSummary {
    const Summary =
      this.numClasses > 2 ? RandomForestClassificationSummaryImpl : BinaryRandomForestClassificationSummaryImpl;
    return new Summary(this, dataset);
  }

  /** Each tree shares one vote among the classes in its leaf. */
  $rawScores(features: VectorColumn): Float64Array {
    const { numClasses } = this;
    return leafSums(this.$trees(), features, numClasses, (tree) => tree.classShares(numClasses));
  }

  static $load(saved: SavedStage): RandomForestClassificationModel {
    const [trees] = loadEnsemble(saved, (uid, tree) => savedTree(saved, uid, tree));
    return new RandomForestClassificationModel(saved.uid, trees);
  }

  override toString(): string {
    return `RandomForestClassificationModel: uid=${this.uid}, numTrees=${this.trees.length}, ${sizesOf(this)}`;
  }
}

export class GBTClassifier extends withParams(ProbabilisticClassifier, BOOSTING_PARAMS) {
  static readonly supportedLossTypes = LOSS_TYPES;

  constructor(uid = randomUID("gbtc")) {
    super(uid);
  }

  setImpurity(_value: string): this {
    return keepVariance(this);
  }

  $fit(dataset: Dataset): GBTClassificationModel {
    const { trees, weights, numFeatures } = fitBoosted(this, dataset, (part) => this.$classified(part, 2));
    return new GBTClassificationModel(this.uid, regressionTrees(this, trees, numFeatures), weights);
  }
}

export class GBTClassificationModel extends withParams(
  treeEnsemble(ProbabilisticClassificationModel, "boosted"),
  BOOSTING_PARAMS,
  MODEL_SETTERS,
) {
  constructor(
    uid: string,
    readonly trees: readonly DecisionTreeRegressionModel[],
    readonly treeWeights: Float64Array,
  ) {
    super(uid, trees[0].numFeatures, 2);
  }

  getNumTrees(): number {
    return this.trees.length;
  }

  $rawScores(features: VectorColumn): Float64Array {
    const margins = this.$weightedSums(features);
    return new Float64Array(2 * margins.length).map((_, i) => (i & 1 ? margins[i >> 1] : -margins[i >> 1]));
  }

  override $toProbabilities(scores: Float64Array, at: number): void {
    scores[at] = 1 / (1 + Math.exp(-2 * scores[at]));
    scores[at + 1] = 1 - scores[at];
  }

  evaluateEachIteration(dataset: Dataset): Float64Array {
    const data = readInstances(dataset, this);
    checkClassLabels(data.labels, this.getLabelCol(), 2);
    return errorsByIteration(data, { trees: this.$trees(), weights: this.treeWeights }, LOSSES[this.getLossType()]);
  }

  static $load(saved: SavedStage): GBTClassificationModel {
    // Spark 2 wrote "gini", though these trees have always split by variance.
    saved.mendParam("impurity", { value: "variance" });
    return new GBTClassificationModel(saved.uid, ...loadRegressionTrees(saved));
  }

  override toString(): string {
    return `GBTClassificationModel: uid = ${this.uid}, numTrees=${this.trees.length}, ${sizesOf(this)}`;
  }
}

const savedTree = (saved: SavedStage, uid: string, tree: FlatTree): DecisionTreeClassificationModel =>
  new DecisionTreeClassificationModel(uid, tree, saved.number("numFeatures"), saved.number("numClasses"));

const sizesOf = ({ numClasses, numFeatures }: ProbabilisticClassificationModel): string =>
  `numClasses=${numClasses}, numFeatures=${numFeatures}`;
