/** The factorization machine for amounts, and its model. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SQUARED_ERROR } from "../../algorithms/factorization/factorization-machine.ts";
import type { Matrix } from "../linalg/matrices.ts";
import type { Vector } from "../linalg/vectors.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";
import { randomUID } from "../util/identifiable.ts";
import type { Saved } from "../util/stage-reader.ts";
import type { Saving } from "../util/stage-writer.ts";
import {
  fitTerms,
  loadTerms,
  MACHINE_PARAMS,
  MACHINE_SETTERS,
  SHOWN_PARAMS,
  scoresOf,
  TERMS,
  type Terms,
} from "./factorization-shared.ts";

export class FMRegressor extends withParams(Predictor, MACHINE_PARAMS, MACHINE_SETTERS) {
  constructor(uid = randomUID("fmr")) {
    super(uid);
  }

  $fit(dataset: Dataset): FMRegressionModel {
    const [terms] = fitTerms(this, this.$instances(dataset), SQUARED_ERROR);
    return new FMRegressionModel(this.uid, terms);
  }
}

export class FMRegressionModel extends withParams(PredictionModel, MACHINE_PARAMS, { only: [] }) {
  readonly intercept: number;
  readonly linear: Vector;
  readonly factors: Matrix;

  constructor(uid: string, { intercept, linear, factors }: Terms) {
    super(uid, linear.size());
    this.intercept = intercept;
    this.linear = linear;
    this.factors = factors;
  }

  $predict(features: VectorColumn): Float64Array {
    return scoresOf(this, features);
  }

  override $save(saving: Saving): void {
    saving.row(TERMS, this);
  }

  static $load(saved: Saved): FMRegressionModel {
    return new FMRegressionModel(saved.uid, loadTerms(saved));
  }

  override toString(): string {
    return this.$describe("FMRegressionModel", SHOWN_PARAMS, [`numFeatures=${this.numFeatures}`]);
  }
}
