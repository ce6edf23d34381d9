/** The params of the tree learners. */

import { subsetSize } from "../../algorithms/tree/learner/settings.ts";
import { checkpointInterval, maxIter, seed, weightCol } from "../param/shared/specs.ts";
import { atLeast, oneOf, type ParamSpec, param, within } from "../param/spec.ts";

export const IMPURITIES = { classification: ["entropy", "gini"], regression: ["variance"] };
export const SUBSET_STRATEGIES = ["auto", "all", "onethird", "sqrt", "log2"];

const choice = (doc: string, options: string[], fallback: string): ParamSpec<"String"> =>
  param("String", doc, { default: fallback, rule: oneOf(...options), ignoreCase: true });

const IMPURITY_DOC = "The measure of how mixed the labels at a node are.";
export const classImpurity = choice(IMPURITY_DOC, IMPURITIES.classification, "gini");
export const varianceImpurity = choice(IMPURITY_DOC, IMPURITIES.regression, "variance");

export const lossType = (options: string[]): ParamSpec<"String"> =>
  choice("The loss that boosting lowers.", options, options[0]);

export const varianceCol = param("String", "A column to add with the variance of the training labels in the leaf.");

export const TREE = {
  checkpointInterval,
  seed,
  weightCol,
  leafCol: param("String", "A column to add with the index of the row's leaf in each tree.", { default: "" }),
  maxDepth: param("Int", "The most splits between the root and a leaf.", { default: 5, rule: within(0, 30) }),
  maxBins: param("Int", "The most ranges that a feature is cut into; each category needs one.", {
    default: 32,
    rule: atLeast(2),
  }),
  minInstancesPerNode: param("Int", "The fewest rows that each side of a split may have.", {
    default: 1,
    rule: atLeast(1),
  }),
  minWeightFractionPerNode: param("Double", "The least share of all weight that each side of a split may have.", {
    default: 0,
    rule: within(0, 0.5, "[)"),
  }),
  minInfoGain: param("Double", "The least fall in impurity that is worth a split.", { default: 0, rule: atLeast(0) }),
  maxMemoryInMB: param("Int", "The size of the histograms of one pass; it decides which nodes are split together.", {
    default: 256,
    rule: atLeast(0),
  }),
  cacheNodeIds: param("Boolean", "Whether a cluster remembers each row's node; it changes no result.", {
    default: false,
  }),
};

const featureSubsetStrategy = param("String", "How many features, drawn at random, each node chooses among.", {
  default: "auto",
  ignoreCase: true,
  rule: {
    expected: `one of ${SUBSET_STRATEGIES.join(", ")}, a count, or a fraction in (0, 1]`,
    accepts: (value) => value === "auto" || subsetSize(value, 1) !== undefined,
  },
});

const subsamplingRate = param("Double", "The share of the rows that each tree learns from.", {
  default: 1,
  rule: within(0, 1, "(]"),
});

export const FOREST = {
  ...TREE,
  featureSubsetStrategy,
  subsamplingRate,
  numTrees: param("Int", "The number of trees.", { default: 20, rule: atLeast(1) }),
  bootstrap: param("Boolean", "Whether each tree draws its rows with replacement.", { default: true }),
};

export const BOOSTING = {
  ...TREE,
  impurity: varianceImpurity,
  featureSubsetStrategy: { ...featureSubsetStrategy, default: "all" },
  subsamplingRate,
  maxIter: { ...maxIter, default: 20 },
  stepSize: param("Double", "The weight of each tree after the first.", { default: 0.1, rule: within(0, 1, "(]") }),
  validationIndicatorCol: param(
    "String",
    "A Boolean column, true in the rows that are held out to decide when to stop.",
  ),
  validationTol: param("Double", "The least relative fall in the held-out loss that is worth another tree.", {
    default: 0.01,
    rule: atLeast(0),
  }),
};
