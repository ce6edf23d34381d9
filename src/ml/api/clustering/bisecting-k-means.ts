/** BisectingKMeans, its model and its summary. */
import { join } from "../../../platform/paths.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import {
  type Cluster,
  descender,
  fitBisecting,
  leavesOf,
  totalCost,
} from "../../algorithms/clustering/bisecting-k-means.ts";
import type { Assignment } from "../../algorithms/clustering/centres.ts";
import { above, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { NODE, rowsOfTree, treeOfRows } from "./cluster-tree-format.ts";
import { CENTRE_PARAMS, CentreModel, Clusterer, COLUMN_SETTERS, CostSummary, k } from "./clusterer.ts";
import { readFeatures } from "./features.ts";
import { readMllibMetadata, writeMllibMetadata } from "./mllib-format.ts";

const PARAMS = {
  ...CENTRE_PARAMS,
  k: { ...k, default: 4 },
  minDivisibleClusterSize: param("Double", "How many rows a cluster needs to be split; below 1, a share of all rows.", {
    default: 1,
    rule: above(0),
  }),
};

export class BisectingKMeans extends withParams(Clusterer, PARAMS) {
  constructor(uid = randomUID("bisecting-kmeans")) {
    super(uid);
  }

  $fit(dataset: Dataset): BisectingKMeansModel {
    const cosine = this.getDistanceMeasure() === "cosine";
    const root = fitBisecting(readFeatures(dataset, this), {
      k: this.getK(),
      maxIter: this.getMaxIter(),
      minDivisibleSize: this.getMinDivisibleClusterSize(),
      seed: this.getSeed(),
      cosine,
    });
    const model = this.copyValues(new BisectingKMeansModel(this.uid, root, cosine));
    model.$summary = new BisectingKMeansSummary(model, dataset, this.getMaxIter(), totalCost(root));
    return model;
  }
}

export class BisectingKMeansModel extends withParams(CentreModel, PARAMS, COLUMN_SETTERS) {
  private readonly $descend: (rows: VectorColumn) => Assignment;

  constructor(
    uid: string,
    private readonly $root: Cluster,
    private readonly $cosine: boolean,
  ) {
    super(uid);
    this.$descend = descender($root, $cosine);
  }

  $centres(): Float64Array[] {
    return leavesOf(this.$root).map((leaf) => leaf.centre.slice());
  }

  $assign(rows: VectorColumn): Assignment {
    return this.$descend(rows);
  }

  override $save(saving: StageWriter): void {
    const { rows, rootId } = rowsOfTree(this.$root, this.$cosine);
    const notes = {
      rootId,
      distanceMeasure: this.$cosine ? "cosine" : "euclidean",
      trainingCost: totalCost(this.$root),
    };
    writeMllibMetadata(join(saving.folder, "data"), "BisectingKMeansModel", "3.0", notes);
    saving.rows(NODE, rows, "data/data");
  }

  static $load(saved: SavedStage): BisectingKMeansModel {
    const { rootId, distanceMeasure } = readMllibMetadata(join(saved.folder, "data"));
    const root = treeOfRows(saved.rows(NODE, "data/data"), Number(rootId));
    return new BisectingKMeansModel(saved.uid, root, distanceMeasure === "cosine");
  }

  override toString(): string {
    return this.$title("BisectingKMeansModel");
  }
}

export class BisectingKMeansSummary extends CostSummary {}
