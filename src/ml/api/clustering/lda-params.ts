/** The params of LDA and its models. */
import { checkpointInterval, featuresCol, maxIter, seed } from "../param/shared/specs.ts";
import { above, oneOf, param, within } from "../param/spec.ts";

export const PARAMS = {
  featuresCol,
  seed,
  checkpointInterval,
  maxIter: { ...maxIter, default: 20 },
  k: param("Int", "How many topics to find.", { default: 10, rule: above(1) }),
  docConcentration: param("Array[Double]", "The prior on a document's topics: one number, or one for each topic.", {
    rule: { expected: "numbers that are not negative", accepts: (values) => values.every((value) => value >= 0) },
  }),
  topicConcentration: param("Double", "The prior on a topic's terms.", {
    rule: { expected: "at least 0", accepts: (value) => value >= 0 },
  }),
  optimizer: param("String", "Whether to learn from samples of the documents or from all of them at once.", {
    default: "online",
    rule: oneOf("online", "em"),
    ignoreCase: true,
  }),
  topicDistributionCol: param("String", "The column of each document's shares of the topics.", {
    default: "topicDistribution",
  }),
  learningOffset: param("Double", "How much the online optimizer slows its first steps.", {
    default: 1024,
    rule: above(0),
  }),
  learningDecay: param("Double", "How fast the online optimizer's steps shrink.", { default: 0.51, rule: above(0) }),
  subsamplingRate: param("Double", "The share of the documents in each online step.", {
    default: 0.05,
    rule: within(0, 1, "(]"),
  }),
  optimizeDocConcentration: param("Boolean", "Whether the online optimizer learns docConcentration.", {
    default: true,
  }),
  keepLastCheckpoint: param("Boolean", "Whether a cluster keeps its last checkpoint; it has no effect here.", {
    default: true,
  }),
};
