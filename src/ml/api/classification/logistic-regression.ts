/** Logistic regression, its model and their summaries. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { notRemotely } from "../../../sql/api/server.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { fitLogistic } from "../../algorithms/linear/logistic.ts";
import type { LinearModel } from "../../algorithms/linear/objective.ts";
import { linearScores } from "../../algorithms/linear/rows.ts";
import { softmax } from "../../algorithms/linear/softmax.ts";
import { DenseMatrix, type Matrix, SparseMatrix } from "../linalg/matrices.ts";
import { DenseVector, SparseVector, type Vector } from "../linalg/vectors.ts";
import { withParams } from "../param/with-params.ts";
import type { Model } from "../stages.ts";
import { type RowOf, requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { checkThresholds, ProbabilisticClassificationModel, ProbabilisticClassifier } from "./classifier.ts";
import { classesAbove, MOST_CLASSES, opposedScores, readClasses } from "./linear.ts";
import { boundsOf, checkLogisticParams, LOGISTIC_PARAMS, THRESHOLD_ACCESSORS } from "./logistic-params.ts";
import { BinaryClassificationSummary, ClassificationSummary } from "./summary.ts";

/** With one class in the data, an infinite intercept is the exact answer. */
function certainIntercepts(onlyClass: number, numClasses: number, isMultinomial: boolean): Vector {
  if (isMultinomial) return new SparseVector(numClasses, Int32Array.of(onlyClass), Float64Array.of(Infinity));
  return new DenseVector(Float64Array.of(numClasses === 2 ? Infinity : -Infinity));
}

export class LogisticRegression extends withParams(ProbabilisticClassifier, LOGISTIC_PARAMS) {
  private $initial?: LogisticRegressionModel;

  constructor(uid = randomUID("logreg")) {
    super(uid);
  }

  setInitialModel(model: LogisticRegressionModel): this {
    this.$initial = model;
    return this;
  }

  override transformSchema(schema: StructType): StructType {
    checkLogisticParams(this);
    return super.transformSchema(schema);
  }

  override fit(dataset: Dataset): Model {
    if (this.$initial && dataset.server) throw notRemotely("setInitialModel", "Fit without it.");
    return super.fit(dataset);
  }

  $fit(dataset: Dataset): LogisticRegressionModel {
    const data = readClasses(this, dataset, MOST_CLASSES);
    const { numClasses, numFeatures, classWeights } = data;
    const isMultinomial = this.$isMultinomial(numClasses);
    const width = isMultinomial ? numClasses : 1;
    const bounds = boundsOf(this, width, numFeatures);
    if (this.isDefined(this.thresholds)) checkThresholds(this.getThresholds(), numClasses);
    const modelOf = (coefficients: Float64Array, intercepts: Vector, history: number[]): LogisticRegressionModel => {
      const matrix = new DenseMatrix(width, numFeatures, coefficients).toDenseRowMajor().compressed();
      const model = this.copyValues(
        new LogisticRegressionModel(this.uid, matrix, intercepts, numClasses, isMultinomial),
      );
      const Summary =
        numClasses > 2 ? LogisticRegressionTrainingSummaryImpl : BinaryLogisticRegressionTrainingSummaryImpl;
      model.$summary = new Summary(model, dataset, Float64Array.from(history));
      return model;
    };
    const onlyClass = classWeights.findIndex((weight) => weight > 0);
    if (this.getFitIntercept() && !bounds && onlyClass === classWeights.length - 1)
      return modelOf(
        new Float64Array(width * numFeatures),
        certainIntercepts(onlyClass, numClasses, isMultinomial),
        [0],
      );
    const { coefficients, intercepts, objectiveHistory } = fitLogistic(data, {
      isMultinomial,
      width,
      classWeights,
      bounds,
      initial: this.$startingModel(width, numFeatures),
      fitIntercept: this.getFitIntercept(),
      standardization: this.getStandardization(),
      regParam: this.getRegParam(),
      elasticNetParam: this.getElasticNetParam(),
      maxIter: this.getMaxIter(),
      tolerance: this.getTol(),
    });
    return modelOf(coefficients, new DenseVector(intercepts).compressed(), objectiveHistory);
  }

  private $isMultinomial(numClasses: number): boolean {
    const family = this.getFamily().toLowerCase();
    requireThat(family !== "binomial" || numClasses <= 2, `The binomial family takes two classes, not ${numClasses}.`);
    return family === "multinomial" || numClasses > 2;
  }

  /** As in Spark, an initial model of another shape is passed over. */
  private $startingModel(width: number, numFeatures: number): LinearModel | undefined {
    const model = this.$initial;
    if (model?.numFeatures !== numFeatures || model.getFitIntercept() !== this.getFitIntercept()) return undefined;
    return model.interceptVector.size() === width ? model.$linear : undefined;
  }
}

const DATA = {
  numClasses: stored.int,
  numFeatures: stored.int,
  interceptVector: stored.vector,
  coefficientMatrix: stored.matrix,
  isMultinomial: stored.boolean,
};

/** Before 2.1 there were only binomial models, with one vector of coefficients. */
function savedData(saved: SavedStage): RowOf<typeof DATA> {
  if (!saved.isBefore(2, 1)) return saved.row(DATA);
  const { intercept, coefficients, ...sizes } = saved.row({
    numClasses: stored.int,
    numFeatures: stored.int,
    intercept: stored.double,
    coefficients: stored.vector,
  });
  return {
    ...sizes,
    interceptVector: new DenseVector(Float64Array.of(intercept)),
    coefficientMatrix: new DenseMatrix(1, coefficients.size(), coefficients.toArray(), true),
    isMultinomial: false,
  };
}

export class LogisticRegressionModel extends withParams(ProbabilisticClassificationModel, LOGISTIC_PARAMS, {
  only: ["threshold"],
}) {
  readonly $linear: LinearModel;

  constructor(
    uid: string,
    readonly coefficientMatrix: Matrix,
    readonly interceptVector: Vector,
    numClasses: number,
    readonly $isMultinomial: boolean,
  ) {
    super(uid, coefficientMatrix.numCols(), numClasses);
    this.$linear = { coefficients: coefficientMatrix.toArray(), intercepts: interceptVector.toArray() };
  }

  coefficients(): Vector {
    this.$requireBinomial("a matrix of coefficients", "coefficientMatrix");
    const row = new DenseVector(this.$linear.coefficients);
    return this.coefficientMatrix instanceof SparseMatrix ? row.toSparse() : row;
  }

  intercept(): number {
    this.$requireBinomial("a vector of intercepts", "interceptVector");
    return this.$linear.intercepts[0];
  }

  binarySummary(): ClassificationSummary {
    return (this.summary() as ClassificationSummary).asBinary();
  }

  evaluate(dataset: Dataset): ClassificationSummary {
    const Summary = this.numClasses > 2 ? LogisticRegressionSummaryImpl : BinaryLogisticRegressionSummaryImpl;
    return new Summary(this, dataset);
  }

  override $numScores(): number {
    return this.$isMultinomial ? this.numClasses : 2;
  }

  $rawScores(features: VectorColumn): Float64Array {
    return (this.$isMultinomial ? linearScores : opposedScores)(this.$linear, features);
  }

  override $toProbabilities(scores: Float64Array, at: number): void {
    if (this.$isMultinomial) {
      softmax(scores, at, this.numClasses);
      return;
    }
    scores[at] = 1 / (1 + Math.exp(-scores[at]));
    scores[at + 1] = 1 - scores[at];
  }

  override $decide(raw: Float64Array): Float64Array {
    if (this.$isMultinomial) return super.$decide(raw);
    const threshold = this.getThreshold();
    return classesAbove(Math.log(threshold / (1 - threshold)), raw);
  }

  override $save(saving: StageWriter): void {
    const { numClasses, numFeatures, interceptVector, coefficientMatrix, $isMultinomial: isMultinomial } = this;
    saving.row(DATA, { numClasses, numFeatures, interceptVector, coefficientMatrix, isMultinomial });
  }

  static $load(saved: SavedStage): LogisticRegressionModel {
    const { numClasses, interceptVector, coefficientMatrix, isMultinomial } = savedData(saved);
    const sets = isMultinomial ? numClasses : 1;
    requireIntact(
      coefficientMatrix.numRows() === sets && interceptVector.size() === sets,
      `its coefficients do not suit ${numClasses} classes`,
    );
    return new LogisticRegressionModel(saved.uid, coefficientMatrix, interceptVector, numClasses, isMultinomial);
  }

  override toString(): string {
    return `LogisticRegressionModel: uid=${this.uid}, numClasses=${this.numClasses}, numFeatures=${this.numFeatures}`;
  }

  private $requireBinomial(has: string, instead: string): void {
    if (!this.$isMultinomial) return;
    throw new SparkException(`A multinomial model has ${has}: use ${instead}.`).$withHint(
      `This one has ${this.numClasses} classes, numbered from 0. Labels of 0 and 1 give a binomial model, unless family says otherwise.`,
    );
  }
}

for (const { prototype } of [LogisticRegression, LogisticRegressionModel])
  Object.assign(prototype, THRESHOLD_ACCESSORS);

export class LogisticRegressionSummaryImpl extends ClassificationSummary {}
export class LogisticRegressionTrainingSummaryImpl extends ClassificationSummary {}
export class BinaryLogisticRegressionSummaryImpl extends BinaryClassificationSummary {}
export class BinaryLogisticRegressionTrainingSummaryImpl extends BinaryClassificationSummary {}
