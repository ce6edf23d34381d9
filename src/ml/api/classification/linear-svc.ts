/** The linear support vector machine, its model and their summaries. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { designOf } from "../../algorithms/linear/design.ts";
import { type LinearModel, LinearProblem } from "../../algorithms/linear/objective.ts";
import { owlqn } from "../../algorithms/optimization/owlqn.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { LINEAR_PARAMS } from "../regression/linear-params.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { ClassificationModel, Classifier } from "./classifier.ts";
import { classesAbove, opposedScores, readClasses } from "./linear.ts";
import { BinaryClassificationSummary } from "./summary.ts";

const PARAMS = {
  ...LINEAR_PARAMS,
  threshold: param("Double", "The margin above which class 1 is predicted.", { default: 0 }),
};

export class LinearSVC extends withParams(Classifier, PARAMS) {
  constructor(uid = randomUID("linearsvc")) {
    super(uid);
  }

  $fit(dataset: Dataset): LinearSVCModel {
    const data = readClasses(this, dataset, 2);
    requireThat(
      data.numClasses === 2,
      `LinearSVC tells two classes apart, but column ${this.getLabelCol()} has ${data.numClasses}.`,
    );
    const fitIntercept = this.getFitIntercept();
    const settings = { width: 1, fitIntercept, centre: fitIntercept, standardization: this.getStandardization() };
    const problem = new LinearProblem(designOf(data), settings);
    const zeros = new Float64Array(problem.size);
    const limits = { maxIter: this.getMaxIter(), tolerance: this.getTol() };
    // There is no L1 penalty: OWL-QN is here for its line search, which copes with the hinge's corner.
    const { x, objectiveHistory } = owlqn(
      problem.objective({ kind: "hinge" }, this.getRegParam()),
      zeros,
      zeros,
      limits,
    );
    const model = this.copyValues(new LinearSVCModel(this.uid, problem.modelAt(x)));
    model.$summary = new LinearSVCTrainingSummaryImpl(model, dataset, Float64Array.from(objectiveHistory));
    return model;
  }
}

const DATA = { coefficients: stored.vector, intercept: stored.double };

export class LinearSVCModel extends withParams(ClassificationModel, PARAMS, { only: ["threshold"] }) {
  readonly coefficients: DenseVector;
  readonly intercept: number;

  constructor(
    uid: string,
    private readonly $linear: LinearModel,
  ) {
    super(uid, $linear.coefficients.length, 2);
    this.coefficients = new DenseVector($linear.coefficients);
    this.intercept = $linear.intercepts[0];
  }

  $rawScores(features: VectorColumn): Float64Array {
    return opposedScores(this.$linear, features);
  }

  override $decide(raw: Float64Array): Float64Array {
    return classesAbove(this.getThreshold(), raw);
  }

  evaluate(dataset: Dataset): LinearSVCSummaryImpl {
    return new LinearSVCSummaryImpl(this, dataset);
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): LinearSVCModel {
    const { coefficients, intercept } = saved.row(DATA);
    return new LinearSVCModel(saved.uid, {
      coefficients: coefficients.toArray(),
      intercepts: Float64Array.of(intercept),
    });
  }

  override toString(): string {
    return `LinearSVCModel: uid=${this.uid}, numClasses=2, numFeatures=${this.numFeatures}`;
  }
}

export class LinearSVCSummaryImpl extends BinaryClassificationSummary {}
export class LinearSVCTrainingSummaryImpl extends BinaryClassificationSummary {}
