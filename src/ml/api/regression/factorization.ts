/** The factorization machine for amounts, and its model. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SQUARED_ERROR } from "../../algorithms/factorization/factorization-machine.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import {
  FM_PARAMS,
  FM_SETTERS,
  type FmCoefficients,
  factorizationModel,
  fitCoefficients,
  loadCoefficients,
  SHOWN_PARAMS,
} from "./factorization-shared.ts";

export class FMRegressor extends withParams(Predictor, FM_PARAMS, FM_SETTERS) {
  constructor(uid = randomUID("fmr")) {
    super(uid);
  }

  $fit(dataset: Dataset): FMRegressionModel {
    const [coefficients] = fitCoefficients(this, this.$instances(dataset), SQUARED_ERROR);
    return new FMRegressionModel(this.uid, coefficients);
  }
}

export class FMRegressionModel extends withParams(factorizationModel(PredictionModel), FM_PARAMS, { only: [] }) {
  constructor(
    uid: string,
    readonly $coefficients: FmCoefficients,
  ) {
    super(uid, $coefficients.linear.size());
  }

  $predict(features: VectorColumn): Float64Array {
    return this.$scores(features);
  }

  static $load(saved: SavedStage): FMRegressionModel {
    return new FMRegressionModel(saved.uid, loadCoefficients(saved));
  }

  override toString(): string {
    return this.$describe("FMRegressionModel", SHOWN_PARAMS, [`numFeatures=${this.numFeatures}`]);
  }
}
