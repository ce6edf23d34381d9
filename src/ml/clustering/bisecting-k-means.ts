/** BisectingKMeans, its model and its summary. */
import { join } from "node:path";
import type { Dataset } from "../../sql/api/dataset.ts";
import type { VectorColumn } from "../../sql/columns/vector-column.ts";
import { type Cluster, descender, fitBisecting, heightOf, leavesOf } from "../cluster/bisecting.ts";
import type { Assignment } from "../cluster/centres.ts";
import { squaredNorm } from "../cluster/rows.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { above, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import type { Saved } from "../persistence/saved.ts";
import type { Saving } from "../persistence/saving.ts";
import { type RowOf, requireIntact, stored } from "../persistence/stored.ts";
import { randomUID } from "../util/identifiable.ts";
import { CENTRE_PARAMS, CentreModel, Clusterer, COLUMN_SETTERS, CostSummary, k } from "./clusterer.ts";
import { readFeatures } from "./features.ts";
import { readOlderNotes, writeOlderNotes } from "./older-format.ts";

const PARAMS = {
  ...CENTRE_PARAMS,
  k: { ...k, default: 4 },
  minDivisibleClusterSize: param("Double", "How many rows a cluster needs to be split; below 1, a share of all rows.", {
    default: 1,
    rule: above(0),
  }),
};

const NODE = {
  index: stored.int,
  size: stored.long,
  center: stored.oldVector,
  norm: stored.double,
  cost: stored.double,
  height: stored.double,
  children: stored.ints,
};

const totalCost = (root: Cluster): number => leavesOf(root).reduce((sum, leaf) => sum + leaf.cost, 0);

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

  /** Leaves count up from 0, and the other nodes down from -1. */
  override $save(saving: Saving): void {
    const rows: RowOf<typeof NODE>[] = [];
    let [nextLeaf, nextInner] = [0, -1];
    const add = (node: Cluster): number => {
      const index = node.children.length === 0 ? nextLeaf++ : nextInner--;
      const children = Int32Array.from(node.children, add);
      const place = { center: new DenseVector(node.centre), norm: Math.sqrt(squaredNorm(node.centre)) };
      rows.push({
        index,
        size: BigInt(node.size),
        ...place,
        cost: node.cost,
        height: heightOf(node, this.$cosine),
        children,
      });
      return index;
    };
    const notes = {
      rootId: add(this.$root),
      distanceMeasure: this.$cosine ? "cosine" : "euclidean",
      trainingCost: totalCost(this.$root),
    };
    writeOlderNotes(join(saving.folder, "data"), "BisectingKMeansModel", "3.0", notes);
    saving.rows(NODE, rows, "data/data");
  }

  static $load(saved: Saved): BisectingKMeansModel {
    const { rootId, distanceMeasure } = readOlderNotes(join(saved.folder, "data"));
    const unused = new Map(saved.rows(NODE, "data/data").map((row) => [row.index, row]));
    const take = (index: number): Cluster => {
      const row = unused.get(index);
      requireIntact(row, `its tree has no node ${index}`);
      unused.delete(index);
      const children = Array.from(row.children, take);
      return { size: Number(row.size), centre: row.center.toArray(), cost: row.cost, children };
    };
    return new BisectingKMeansModel(saved.uid, take(Number(rootId)), distanceMeasure === "cosine");
  }

  override toString(): string {
    return this.$title("BisectingKMeansModel");
  }
}

export class BisectingKMeansSummary extends CostSummary {}
