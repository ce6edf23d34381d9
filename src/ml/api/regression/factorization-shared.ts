/** What the factorization machines for classes and for amounts share: params, fitting, and the coefficients of a model. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Instances } from "../../algorithms/data/instances.ts";
import { type MachineLoss, scoreRow, trainMachine } from "../../algorithms/factorization/factorization-machine.ts";
import { requireSize } from "../../algorithms/linear/rows.ts";
import { DenseMatrix, type Matrix } from "../linalg/matrices.ts";
import { DenseVector, SparseVector, type Vector } from "../linalg/vectors.ts";
import { fitIntercept, maxIter, regParam, seed, tol, weightCol } from "../param/shared/specs.ts";
import { above, oneOf, param, within } from "../param/spec.ts";
import type { Accessors } from "../param/with-params.ts";
import type { ModelClass } from "../predictor.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const SETTABLE = {
  fitIntercept,
  maxIter: { ...maxIter, default: 100 },
  regParam,
  seed,
  tol,
  factorSize: param("Int", "How many factors each feature has.", { default: 8, rule: above(0) }),
  fitLinear: param("Boolean", "Whether each feature has a term of its own.", { default: true }),
  initStd: param("Double", "The standard deviation of the factors at the start.", { default: 0.01, rule: above(0) }),
  miniBatchFraction: param("Double", "The share of the rows that one step sees.", {
    default: 1,
    rule: within(0, 1, "(]"),
  }),
  solver: param("String", "How steps are taken.", { default: "adamW", rule: oneOf("gd", "adamW") }),
  stepSize: param("Double", "The length of a step.", { default: 1, rule: above(0) }),
};

/** As in Spark, `weightCol` has no setter and no part in training. */
export const FM_PARAMS = { ...SETTABLE, weightCol };
export const FM_SETTERS = { only: Object.keys(SETTABLE) as (keyof typeof SETTABLE)[] };
export const SHOWN_PARAMS = ["factorSize", "fitLinear", "fitIntercept"];

export interface FmCoefficients {
  readonly intercept: number;
  readonly linear: Vector;
  readonly factors: Matrix;
}

const COLUMNS = { intercept: stored.double, linear: stored.vector, factors: stored.matrix };

export function loadCoefficients(saved: SavedStage): FmCoefficients {
  const coefficients = saved.row(COLUMNS);
  requireIntact(
    coefficients.linear.size() === coefficients.factors.numRows(),
    "its linear terms and factors differ in number",
  );
  return coefficients;
}

export function fitCoefficients(
  stage: Accessors<typeof SETTABLE>,
  data: Instances,
  loss: MachineLoss,
): [coefficients: FmCoefficients, objectiveHistory: Float64Array] {
  requireThat(data.numRows > 0, "There is nothing to learn from: the dataset is empty.");
  const [{ numFeatures, factorSize, weights }, history] = trainMachine(data, loss, {
    factorSize: stage.getFactorSize(),
    fitLinear: stage.getFitLinear(),
    fitIntercept: stage.getFitIntercept(),
    initStd: stage.getInitStd(),
    seed: stage.getSeed(),
    solver: stage.getSolver(),
    stepSize: stage.getStepSize(),
    regParam: stage.getRegParam(),
    miniBatchFraction: stage.getMiniBatchFraction(),
    maxIter: stage.getMaxIter(),
    tolerance: stage.getTol(),
  });
  const linearAt = numFeatures * factorSize;
  const linear = stage.getFitLinear()
    ? new DenseVector(weights.slice(linearAt, -1))
    : new SparseVector(numFeatures, new Int32Array(), new Float64Array());
  const factors = new DenseMatrix(numFeatures, factorSize, weights.slice(0, linearAt), true);
  return [{ intercept: weights[weights.length - 1], linear, factors }, history];
}

/** What the model of a classifier and of a regressor both have. */
export function factorizationModel<B extends ModelClass>(Base: B) {
  abstract class FactorizationModel extends Base {
    abstract readonly $coefficients: FmCoefficients;

    get intercept(): number {
      return this.$coefficients.intercept;
    }

    get linear(): Vector {
      return this.$coefficients.linear;
    }

    get factors(): Matrix {
      return this.$coefficients.factors;
    }

    $scores(features: VectorColumn): Float64Array {
      const { intercept, linear, factors } = this.$coefficients;
      const [numFeatures, factorSize] = [factors.numRows(), factors.numCols()];
      requireSize(features, numFeatures);
      const weights = new Float64Array(numFeatures * (factorSize + 1) + 1).fill(intercept, -1);
      weights.set(factors.transpose().toArray());
      weights.set(linear.toArray(), numFeatures * factorSize);
      const [machine, sums] = [{ numFeatures, factorSize, weights }, new Float64Array(factorSize)];
      return new Float64Array(features.length).map((_, row) => scoreRow(machine, features, row, sums));
    }

    override $save(saving: StageWriter): void {
      saving.row(COLUMNS, this.$coefficients);
    }
  }
  return FactorizationModel;
}
