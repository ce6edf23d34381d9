/** Projects vectors on the directions in which they vary most. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { principalComponents } from "../../algorithms/feature/principal-components.ts";
import { projected } from "../../algorithms/feature/vector-maps.ts";
import type { Output } from "../data/outputs.ts";
import { DenseMatrix } from "../linalg/matrices.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { above, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { COLUMNS_ONLY, IN_AND_OUT, mapVectors, readVectors, schemaWithVectors } from "./vector-stage.ts";

const PARAMS = { ...IN_AND_OUT, k: param("Int", "How many components to keep.", { rule: above(0) }) };
const DATA = { pc: stored.matrix, explainedVariance: stored.vector };

export class PCA extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("pca")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return schemaWithVectors(this, schema, this.getK());
  }

  $fit(dataset: Dataset): PCAModel {
    const points = readVectors(dataset, this.getInputCol(), "finiteVectors");
    const { axes, shares } = principalComponents(points, this.getK());
    return new PCAModel(this.uid, new DenseMatrix(points.numFeatures, this.getK(), axes), new DenseVector(shares));
  }
}

export class PCAModel extends withParams(Model, PARAMS, COLUMNS_ONLY) {
  constructor(
    uid: string,
    readonly pc: DenseMatrix,
    readonly explainedVariance: DenseVector,
  ) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const [axes, takes, gives] = [this.pc.toArray(), this.pc.numRows(), this.pc.numCols()];
    return mapVectors(this, schema, { takes, gives, map: (rows) => projected(rows, axes, gives) });
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): PCAModel {
    // Spark 1.6 did not keep the explained variance.
    const { pc, explainedVariance } = saved.isBefore(2)
      ? { ...saved.row({ pc: DATA.pc }), explainedVariance: new DenseVector(new Float64Array()) }
      : saved.row(DATA);
    return new PCAModel(saved.uid, pc.toDense(), explainedVariance.toDense());
  }

  override toString(): string {
    return this.$describe("PCAModel", ["k"]);
  }
}
