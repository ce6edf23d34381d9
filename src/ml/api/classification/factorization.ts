/** The factorization machine for two classes, its model and their summaries. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { LOGISTIC } from "../../algorithms/factorization/factorization-machine.ts";
import { withParams } from "../param/with-params.ts";
import {
  FM_PARAMS,
  FM_SETTERS,
  type FmCoefficients,
  factorizationModel,
  fitCoefficients,
  loadCoefficients,
  SHOWN_PARAMS,
} from "../regression/factorization-shared.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import { ProbabilisticClassificationModel, ProbabilisticClassifier } from "./classifier.ts";
import { BinaryClassificationSummary } from "./summary.ts";

export class FMClassifier extends withParams(ProbabilisticClassifier, FM_PARAMS, FM_SETTERS) {
  constructor(uid = randomUID("fmc")) {
    super(uid);
  }

  $fit(dataset: Dataset): FMClassificationModel {
    const [coefficients, history] = fitCoefficients(this, this.$classified(dataset, 2), LOGISTIC);
    const model = this.copyValues(new FMClassificationModel(this.uid, coefficients));
    model.$summary = new FMClassificationTrainingSummaryImpl(model, dataset, history);
    return model;
  }
}

export class FMClassificationModel extends withParams(factorizationModel(ProbabilisticClassificationModel), FM_PARAMS, {
  only: [],
}) {
  constructor(
    uid: string,
    readonly $coefficients: FmCoefficients,
  ) {
    super(uid, $coefficients.linear.size(), 2);
  }

  $rawScores(features: VectorColumn): Float64Array {
    const margins = this.$scores(features);
    return new Float64Array(2 * margins.length).map((_, at) => (at % 2 ? 1 : -1) * margins[at >> 1]);
  }

  override $toProbabilities(scores: Float64Array, at: number): void {
    scores[at + 1] = 1 / (1 + Math.exp(-scores[at + 1]));
    scores[at] = 1 - scores[at + 1];
  }

  evaluate(dataset: Dataset): FMClassificationSummaryImpl {
    return new FMClassificationSummaryImpl(this, dataset);
  }

  static $load(saved: SavedStage): FMClassificationModel {
    return new FMClassificationModel(saved.uid, loadCoefficients(saved));
  }

  override toString(): string {
    return this.$describe("FMClassificationModel", SHOWN_PARAMS, ["numClasses=2", `numFeatures=${this.numFeatures}`]);
  }
}

export class FMClassificationSummaryImpl extends BinaryClassificationSummary {}
export class FMClassificationTrainingSummaryImpl extends BinaryClassificationSummary {}
