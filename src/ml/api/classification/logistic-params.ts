/** The params of logistic regression, and the rules that tie them to each other. */

import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { ModelBounds } from "../../algorithms/linear/logistic.ts";
import type { LinearModel } from "../../algorithms/linear/objective.ts";
import type { Param } from "../param/param.ts";
import type { Params } from "../param/params.ts";
import { elasticNetParam } from "../param/shared/specs.ts";
import { oneOf, param, within } from "../param/spec.ts";
import type { Accessors } from "../param/with-params.ts";
import { LINEAR_PARAMS } from "../regression/linear-params.ts";

const MATRIX = "org.apache.spark.ml.linalg.Matrix";
const VECTOR = "org.apache.spark.ml.linalg.Vector";

export const LOGISTIC_PARAMS = {
  ...LINEAR_PARAMS,
  elasticNetParam,
  family: param("String", "Whether to fit one margin or a score for each class; auto fits one for two classes.", {
    default: "auto",
    rule: {
      ...oneOf("auto", "binomial", "multinomial"),
      accepts: (name) => /^(auto|binomial|multinomial)$/i.test(name),
    },
  }),
  threshold: param("Double", "The probability above which a binomial model predicts class 1.", {
    default: 0.5,
    rule: within(0, 1),
  }),
  lowerBoundsOnCoefficients: param(MATRIX, "The least that each coefficient may be."),
  upperBoundsOnCoefficients: param(MATRIX, "The most that each coefficient may be."),
  lowerBoundsOnIntercepts: param(VECTOR, "The least that each intercept may be."),
  upperBoundsOnIntercepts: param(VECTOR, "The most that each intercept may be."),
};

type Logistic = Params & Accessors<typeof LOGISTIC_PARAMS> & { readonly thresholds: Param };

function thresholdOfPair(stage: Logistic): number {
  const pair = stage.$(stage.thresholds) as Float64Array;
  requireThat(pair.length === 2, `One threshold suits two classes, but thresholds has ${pair.length} values.`);
  return 1 / (1 + pair[0] / pair[1]);
}

/** The setters keep only one of the two, but a ParamMap can set both. */
function checkThresholdsAgree(stage: Logistic): void {
  if (!stage.isSet(stage.threshold) || !stage.isSet(stage.thresholds)) return;
  const [single, implied] = [unbox(stage.$(stage.threshold)), thresholdOfPair(stage)];
  requireThat(Math.abs(single - implied) < 1e-5, `threshold is ${single}, but thresholds stands for ${implied}.`);
}

/** `threshold` and `thresholds` are two views of one setting. These replace the derived accessors. */
export const THRESHOLD_ACCESSORS = {
  setThreshold(this: Logistic, value: number): Logistic {
    return this.set(this.threshold, boxDouble(value)).clear(this.thresholds);
  },

  setThresholds(this: Logistic, values: Float64Array): Logistic {
    return this.set(this.thresholds, values).clear(this.threshold);
  },

  getThreshold(this: Logistic): number {
    checkThresholdsAgree(this);
    return this.isSet(this.thresholds) ? thresholdOfPair(this) : unbox(this.$(this.threshold));
  },

  getThresholds(this: Logistic): Float64Array {
    checkThresholdsAgree(this);
    if (this.isSet(this.thresholds) || !this.isSet(this.threshold)) return this.$(this.thresholds) as Float64Array;
    return Float64Array.of(1 - this.getThreshold(), this.getThreshold());
  },
};

const boundsIntercepts = (stage: Logistic): boolean =>
  stage.isSet(stage.lowerBoundsOnIntercepts) || stage.isSet(stage.upperBoundsOnIntercepts);

const isBounded = (stage: Logistic): boolean =>
  boundsIntercepts(stage) ||
  stage.isSet(stage.lowerBoundsOnCoefficients) ||
  stage.isSet(stage.upperBoundsOnCoefficients);

export function checkLogisticParams(stage: Logistic): void {
  checkThresholdsAgree(stage);
  requireThat(!isBounded(stage) || stage.getElasticNetParam() === 0, "With bounds, elasticNetParam must be 0.");
  requireThat(stage.getFitIntercept() || !boundsIntercepts(stage), "Bounds on intercepts need fitIntercept.");
}

/** The bounds on a model that gives `width` scores, if any are set. */
export function boundsOf(stage: Logistic, width: number, numFeatures: number): ModelBounds | undefined {
  if (!isBounded(stage)) return undefined;
  const side = (name: "lower" | "upper", open: number): LinearModel => {
    const Name = name === "lower" ? "Lower" : "Upper";
    const [coefficients, intercepts] = [width * numFeatures, width].map((size) => new Float64Array(size).fill(open));
    if (stage.isSet(stage[`${name}BoundsOnCoefficients`])) {
      const matrix = stage[`get${Name}BoundsOnCoefficients`]();
      requireThat(
        matrix.numRows() === width && matrix.numCols() === numFeatures,
        `${name}BoundsOnCoefficients must be ${width} x ${numFeatures}, like the coefficients, not ${matrix.$shape()}.`,
      );
      coefficients.set(matrix.toArray());
    }
    if (stage.isSet(stage[`${name}BoundsOnIntercepts`])) {
      const values = stage[`get${Name}BoundsOnIntercepts`]().toArray();
      requireThat(values.length === width, `${name}BoundsOnIntercepts must have size ${width}, not ${values.length}.`);
      intercepts.set(values);
    }
    return { coefficients, intercepts };
  };
  const [lower, upper] = [side("lower", -Infinity), side("upper", Infinity)];
  for (const part of ["coefficients", "intercepts"] as const)
    requireThat(
      lower[part].every((least, i) => least <= upper[part][i]),
      `No lower bound on the ${part} may be above its upper bound.`,
    );
  return { lower, upper };
}
