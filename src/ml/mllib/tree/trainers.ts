/** Hands a Strategy and an RDD to the tree learner. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Value } from "../../../scala/util/enumeration.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import type { Instances } from "../../algorithms/data/instances.ts";
import { binFeatures } from "../../algorithms/tree/learner/binning.ts";
import { boost } from "../../algorithms/tree/learner/boosting.ts";
import { growForest } from "../../algorithms/tree/learner/forest.ts";
import { LOSSES } from "../../algorithms/tree/learner/losses.ts";
import { subsetSize, type TreeSettings } from "../../algorithms/tree/learner/settings.ts";
import { instancesOf, partitionsOf, strayLabel } from "../data/partitions.ts";
import type { LabeledPoint } from "../regression/labeled-point.ts";
import {
  Algo,
  type Arities,
  type BoostingStrategy,
  type ImpurityChoice,
  impurityNamed,
  LogLoss,
  QuantileStrategy,
  Strategy,
  Variance,
} from "./configuration/strategy.ts";
import { DecisionTreeModel, GradientBoostedTreesModel, RandomForestModel } from "./model/models.ts";
import { nodeOf } from "./model/nodes.ts";

type Input = RDD<LabeledPoint>;

/** The settings of one tree that learns from every row and feature. */
function settingsOf(strategy: Strategy): TreeSettings {
  const { algo, impurity, numClasses, maxDepth, maxBins, subsamplingRate } = strategy;
  const classifies = algo === Algo.Classification;
  requireThat(classifies !== (impurity === Variance), `${algo} cannot use the impurity ${impurity.$name}.`);
  requireThat(!classifies || numClasses >= 2, `numClasses must be at least 2, not ${numClasses}.`);
  requireThat(maxDepth >= 0 && maxDepth <= 30, `maxDepth must be from 0 to 30, not ${maxDepth}.`);
  requireThat(maxBins >= 2, `maxBins must be at least 2, not ${maxBins}.`);
  requireThat(strategy.minInstancesPerNode >= 1, "minInstancesPerNode must be at least 1.");
  requireThat(
    subsamplingRate > 0 && subsamplingRate <= 1,
    `subsamplingRate must be in (0, 1], not ${subsamplingRate}.`,
  );
  requireThat(
    strategy.quantileCalculationStrategy === QuantileStrategy.Sort,
    "As in Spark, only QuantileStrategy.Sort works.",
  );
  return {
    ...strategy,
    impurity: impurity.$name,
    numClasses: classifies ? numClasses : 0,
    arities: new Map(
      Array.from(strategy.categoricalFeaturesInfo, ({ _1, _2 }) => [_1, _2] as const).filter(([, arity]) => arity > 1),
    ),
    numTrees: 1,
    bootstrap: false,
    featureSubsetStrategy: "all",
    seed: 0n,
  };
}

function read(input: Input, numClasses: number): Instances {
  const points = partitionsOf(input);
  const stray = numClasses > 0 ? strayLabel(points, numClasses) : undefined;
  requireThat(
    stray === undefined,
    `With numClasses = ${numClasses}, labels must be whole numbers from 0 to ${numClasses - 1}, but one is ${stray}.`,
  );
  return instancesOf(points);
}

function grow(
  input: Input,
  strategy: Strategy,
  numTrees: number,
  featureSubsetStrategy: string,
  seed: bigint,
): RandomForestModel {
  requireThat(numTrees > 0, `numTrees must be positive, not ${numTrees}.`);
  requireThat(
    featureSubsetStrategy === "auto" || subsetSize(featureSubsetStrategy, 1) !== undefined,
    `featureSubsetStrategy must be auto, all, sqrt, log2, onethird, a share or a count, not ${featureSubsetStrategy}.`,
  );
  const settings = { ...settingsOf(strategy), numTrees, featureSubsetStrategy, seed, bootstrap: numTrees > 1 };
  const data = read(input, settings.numClasses);
  const roots = growForest(binFeatures(data, settings), data.labels, settings);
  return new RandomForestModel(
    strategy.algo,
    roots.map((root) => new DecisionTreeModel(nodeOf(root), strategy.algo)),
  );
}

const strategyOf = (
  algo: Value,
  numClasses: number,
  arities: Arities,
  impurity: string,
  maxDepth: number,
  maxBins: number,
): Strategy =>
  new Strategy(algo, impurityNamed(impurity), maxDepth, numClasses, maxBins, QuantileStrategy.Sort, arities);

export class DecisionTree {
  constructor(private readonly strategy: Strategy) {}

  static train(input: Input, strategy: Strategy): DecisionTreeModel {
    return grow(input, strategy, 1, "all", 0n).trees[0];
  }

  static trainWith(
    input: Input,
    algo: Value,
    impurity: ImpurityChoice,
    maxDepth: number,
    numClasses?: number,
    maxBins?: number,
    quantiles?: Value,
    arities?: Arities,
  ): DecisionTreeModel {
    return DecisionTree.train(input, new Strategy(algo, impurity, maxDepth, numClasses, maxBins, quantiles, arities));
  }

  static trainClassifier(
    input: Input,
    numClasses: number,
    arities: Arities,
    impurity: string,
    maxDepth: number,
    maxBins: number,
  ): DecisionTreeModel {
    return DecisionTree.train(input, strategyOf(Algo.Classification, numClasses, arities, impurity, maxDepth, maxBins));
  }

  static trainRegressor(
    input: Input,
    arities: Arities,
    impurity: string,
    maxDepth: number,
    maxBins: number,
  ): DecisionTreeModel {
    return DecisionTree.train(input, strategyOf(Algo.Regression, 0, arities, impurity, maxDepth, maxBins));
  }

  run(input: Input): DecisionTreeModel {
    return DecisionTree.train(input, this.strategy);
  }
}

const seedOf = (seed?: number): bigint => BigInt.asIntN(32, seed === undefined ? defaultSeed() : BigInt(seed));

const forestFor =
  (algo: Value) =>
  (input: Input, strategy: Strategy, numTrees: number, subset: string, seed?: number): RandomForestModel => {
    requireThat(strategy.algo === algo, `The strategy must be for ${algo}, not ${strategy.algo}.`);
    return grow(input, strategy, numTrees, subset, seedOf(seed));
  };

export const RandomForest = {
  supportedFeatureSubsetStrategies: ["auto", "all", "onethird", "sqrt", "log2"],
  classifierBy: forestFor(Algo.Classification),
  regressorBy: forestFor(Algo.Regression),
  trainClassifier: (
    input: Input,
    numClasses: number,
    arities: Arities,
    numTrees: number,
    subset: string,
    impurity: string,
    maxDepth: number,
    maxBins: number,
    seed?: number,
  ): RandomForestModel =>
    grow(
      input,
      strategyOf(Algo.Classification, numClasses, arities, impurity, maxDepth, maxBins),
      numTrees,
      subset,
      seedOf(seed),
    ),
  trainRegressor: (
    input: Input,
    arities: Arities,
    numTrees: number,
    subset: string,
    impurity: string,
    maxDepth: number,
    maxBins: number,
    seed?: number,
  ): RandomForestModel =>
    grow(input, strategyOf(Algo.Regression, 0, arities, impurity, maxDepth, maxBins), numTrees, subset, seedOf(seed)),
};

export class GradientBoostedTrees {
  constructor(private readonly strategy: BoostingStrategy) {}

  static train(input: Input, strategy: BoostingStrategy): GradientBoostedTreesModel {
    return new GradientBoostedTrees(strategy).run(input);
  }

  run(input: Input, heldOut?: Input): GradientBoostedTreesModel {
    const { treeStrategy, loss, numIterations, learningRate, validationTol } = this.strategy;
    const classifies = treeStrategy.algo === Algo.Classification;
    requireThat(!classifies || treeStrategy.numClasses === 2, "Boosting tells only two classes apart.");
    requireThat(numIterations > 0, `numIterations must be positive, not ${numIterations}.`);
    requireThat(learningRate > 0 && learningRate <= 1, `learningRate must be in (0, 1], not ${learningRate}.`);
    // Classes become -1 and 1 for every loss, but the learner's logistic loss takes them as 0 and 1.
    const relabelled = (points: Input): Instances => {
      const data = read(points, classifies ? 2 : 0);
      if (classifies === (loss === LogLoss)) return data;
      return { ...data, labels: data.labels.map((label) => (classifies ? 2 * label - 1 : (label + 1) / 2)) };
    };
    const settings = settingsOf(Object.assign(treeStrategy.copy(), { algo: Algo.Regression, impurity: Variance }));
    const { trees, weights } = boost(relabelled(input), settings, {
      loss: LOSSES[loss.$name],
      maxIter: numIterations,
      stepSize: learningRate,
      validation: heldOut && { data: relabelled(heldOut), tolerance: validationTol },
    });
    const models = trees.map(({ root }) => new DecisionTreeModel(nodeOf(root), Algo.Regression));
    return new GradientBoostedTreesModel(treeStrategy.algo, models, weights);
  }
}
