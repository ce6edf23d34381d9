/** KMeans, its model and its summary. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { type Assignment, Centres } from "../../algorithms/clustering/centres.ts";
import { fitKMeans } from "../../algorithms/clustering/k-means.ts";
import { maxBlockSizeInMB, tol } from "../param/shared/specs.ts";
import { above, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { type RowOf, requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { CENTRE_PARAMS, CentreModel, Clusterer, COLUMN_SETTERS, CostSummary } from "./clusterer.ts";
import { readFeatures } from "./features.ts";

const PARAMS = {
  ...CENTRE_PARAMS,
  maxBlockSizeInMB,
  tol: { ...tol, doc: "Iterations stop once no centre moves farther than this.", default: 1e-4 },
  initMode: param("String", "How the first centres are chosen.", {
    default: "k-means||",
    rule: oneOf("random", "k-means||"),
  }),
  initSteps: param("Int", "How many times k-means|| draws candidates.", { default: 2, rule: above(0) }),
  solver: param("String", "Whether a cluster works by rows or by blocks; it has no effect here.", {
    default: "auto",
    rule: oneOf("row", "block", "auto"),
  }),
};

const DATA = { clusterIdx: stored.int, clusterCenter: stored.vector };

/** Spark 1.6 kept all the centres in one row. */
function savedCentres(saved: SavedStage): RowOf<typeof DATA>[] {
  if (!saved.isBefore(2)) return saved.rows(DATA);
  const { clusterCenters } = saved.row({ clusterCenters: stored.list(stored.vector) });
  return clusterCenters.map((clusterCenter, clusterIdx) => ({ clusterIdx, clusterCenter }));
}

export class KMeans extends withParams(Clusterer, PARAMS) {
  constructor(uid = randomUID("kmeans")) {
    super(uid);
  }

  $fit(dataset: Dataset): KMeansModel {
    const { centres, cost, numIter } = fitKMeans(readFeatures(dataset, this), {
      k: this.getK(),
      maxIter: this.getMaxIter(),
      tolerance: this.getTol(),
      cosine: this.getDistanceMeasure() === "cosine",
      seed: this.getSeed(),
      start: this.getInitMode(),
      initSteps: this.getInitSteps(),
    });
    const model = this.copyValues(new KMeansModel(this.uid, centres));
    model.$summary = new KMeansSummary(model, dataset, numIter, cost);
    return model;
  }
}

export class KMeansModel extends withParams(CentreModel, PARAMS, COLUMN_SETTERS) {
  constructor(
    uid: string,
    private readonly $fitted: Centres,
  ) {
    super(uid);
  }

  $centres(): Float64Array[] {
    return this.$fitted.all();
  }

  $assign(rows: VectorColumn): Assignment {
    return this.$fitted.nearest(rows);
  }

  override $save(saving: StageWriter): void {
    saving.rows(
      DATA,
      this.clusterCenters().map((clusterCenter, clusterIdx) => ({ clusterIdx, clusterCenter })),
    );
  }

  static $load(saved: SavedStage): KMeansModel {
    const rows = savedCentres(saved).sort((a, b) => a.clusterIdx - b.clusterIdx);
    const centres = rows.map((row) => row.clusterCenter.toArray());
    requireIntact(rows.length > 0 && rows.every((row, j) => row.clusterIdx === j), "some of its centres are missing");
    requireIntact(
      centres.every(({ length }) => length === centres[0].length),
      "its centres differ in size",
    );
    return new KMeansModel(saved.uid, Centres.of(centres, saved.param("distanceMeasure") === "cosine"));
  }

  override toString(): string {
    return this.$title("KMeansModel");
  }
}

export class KMeansSummary extends CostSummary {}
