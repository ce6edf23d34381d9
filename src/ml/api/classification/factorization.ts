/** The factorization machine for two classes, its model and their summaries. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { LOGISTIC } from "../../algorithms/factorization/factorization-machine.ts";
import type { Matrix } from "../linalg/matrices.ts";
import type { Vector } from "../linalg/vectors.ts";
import { withParams } from "../param/with-params.ts";
import {
  fitTerms,
  loadTerms,
  MACHINE_PARAMS,
  MACHINE_SETTERS,
  SHOWN_PARAMS,
  scoresOf,
  TERMS,
  type Terms,
} from "../regression/factorization-shared.ts";
import { randomUID } from "../util/identifiable.ts";
import type { Saved } from "../util/stage-reader.ts";
import type { Saving } from "../util/stage-writer.ts";
import { ProbabilisticClassificationModel, ProbabilisticClassifier } from "./classifier.ts";
import { BinaryClassificationSummary } from "./summary.ts";

export class FMClassifier extends withParams(ProbabilisticClassifier, MACHINE_PARAMS, MACHINE_SETTERS) {
  constructor(uid = randomUID("fmc")) {
    super(uid);
  }

  $fit(dataset: Dataset): FMClassificationModel {
    const [terms, history] = fitTerms(this, this.$classified(dataset, 2), LOGISTIC);
    const model = this.copyValues(new FMClassificationModel(this.uid, terms));
    model.$summary = new FMClassificationTrainingSummaryImpl(model, dataset, history);
    return model;
  }
}

export class FMClassificationModel extends withParams(ProbabilisticClassificationModel, MACHINE_PARAMS, { only: [] }) {
  readonly intercept: number;
  readonly linear: Vector;
  readonly factors: Matrix;

  constructor(uid: string, { intercept, linear, factors }: Terms) {
    super(uid, linear.size(), 2);
    this.intercept = intercept;
    this.linear = linear;
    this.factors = factors;
  }

  $rawScores(features: VectorColumn): Float64Array {
    const margins = scoresOf(this, features);
    return new Float64Array(2 * margins.length).map((_, at) => (at % 2 ? 1 : -1) * margins[at >> 1]);
  }

  override $toProbabilities(scores: Float64Array, at: number): void {
    scores[at + 1] = 1 / (1 + Math.exp(-scores[at + 1]));
    scores[at] = 1 - scores[at + 1];
  }

  evaluate(dataset: Dataset): FMClassificationSummaryImpl {
    return new FMClassificationSummaryImpl(this, dataset);
  }

  override $save(saving: Saving): void {
    saving.row(TERMS, this);
  }

  static $load(saved: Saved): FMClassificationModel {
    return new FMClassificationModel(saved.uid, loadTerms(saved));
  }

  override toString(): string {
    return this.$describe("FMClassificationModel", SHOWN_PARAMS, ["numClasses=2", `numFeatures=${this.numFeatures}`]);
  }
}

export class FMClassificationSummaryImpl extends BinaryClassificationSummary {}
export class FMClassificationTrainingSummaryImpl extends BinaryClassificationSummary {}
