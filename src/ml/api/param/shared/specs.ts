/** Params that mean the same in many stages. */
import { classNameOf } from "../../../../scala/runtime/classes.ts";
import { stringHash } from "../../../../scala/runtime/equality.ts";
import { atLeast, oneOf, param, within } from "../spec.ts";

export const inputCol = param("String", "The column to read.");
export const inputCols = param("Array[String]", "The columns to read.");
export const outputCol = param("String", "The column to add.", { default: (owner) => `${owner.uid}__output` });
export const outputCols = param("Array[String]", "The columns to add, one for each input column.");
export const labelCol = param("String", "The column of true labels.", { default: "label" });
export const featuresCol = param("String", "The column of feature vectors.", { default: "features" });
export const predictionCol = param("String", "The column of predictions.", { default: "prediction" });
export const weightCol = param("String", "The column of row weights; without it every row weighs 1.");

export const rawPredictionCol = param("String", "The column of each class's score before it becomes a probability.", {
  default: "rawPrediction",
});

export const probabilityCol = param("String", "The column of each class's probability.", { default: "probability" });

export const thresholds = param(
  "Array[Double]",
  "A number for each class; the class whose probability divided by its number is largest is predicted.",
  {
    rule: {
      expected: "positive numbers, of which one may be 0",
      accepts: (values) => values.every((value) => value >= 0) && values.filter((value) => value === 0).length <= 1,
    },
  },
);

export const seed = param("Long", "The seed of the random draws.", {
  default: (owner) => BigInt(stringHash(classNameOf(owner))),
});

export const maxIter = param("Int", "The most iterations to run.", { rule: atLeast(0) });

export const checkpointInterval = param(
  "Int",
  "How many iterations a cluster runs between checkpoints; it changes no result.",
  { default: 10, rule: { expected: "at least 1, or -1 for never", accepts: (value) => value === -1 || value >= 1 } },
);

export const handleInvalid = param(
  "String",
  "What to do with a null or a value not seen when fitting: fail, drop the row, or give it one extra index.",
  { default: "error", rule: oneOf("error", "skip", "keep") },
);

export const INVALID_HINT =
  'setHandleInvalid("skip") drops such rows, and setHandleInvalid("keep") gives them an index.';

export const regParam = param("Double", "The strength of the penalty on coefficients.", {
  default: 0,
  rule: atLeast(0),
});

export const elasticNetParam = param("Double", "The share of the penalty that is L1; the rest is L2.", {
  default: 0,
  rule: within(0, 1),
});

export const tol = param("Double", "Iterations stop once they gain less than this.", {
  default: 1e-6,
  rule: atLeast(0),
});

export const fitIntercept = param("Boolean", "Whether the model has an intercept.", { default: true });

export const standardization = param("Boolean", "Whether the penalty treats features as scaled to one deviation.", {
  default: true,
});

export const aggregationDepth = param("Int", "In how many rounds a cluster adds up sums; it has no effect here.", {
  default: 2,
  rule: atLeast(2),
});

export const maxBlockSizeInMB = param("Double", "How large a cluster's blocks of rows may be; it has no effect here.", {
  default: 0,
  rule: atLeast(0),
});

export const parallelism = param("Int", "How many models a cluster fits at once; it has no effect here.", {
  default: 1,
  rule: atLeast(1),
});
