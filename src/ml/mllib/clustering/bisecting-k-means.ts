/** mllib's bisecting k-means. */
import type { RDD } from "../../../rdd/core/rdd.ts";
import { stringHash } from "../../../scala/runtime/equality.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import {
  type BisectingSettings,
  type Cluster,
  descender,
  fitBisecting,
  leavesOf,
  totalCost,
} from "../../algorithms/clustering/bisecting-k-means.ts";
import type { Assignment } from "../../algorithms/clustering/centres.ts";
import { NODE, rowsOfTree, treeOfRows } from "../../api/clustering/cluster-tree-format.ts";
import { columnOfVector } from "../../api/data/vector-columns.ts";
import { partitionsOf, pointsOf } from "../data/partitions.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { countIn, doubleNote, loadModel, saveModel } from "../model-files.ts";
import { HasSettings } from "../settings.ts";

const FORMAT = { name: "clustering.BisectingKMeansModel", versions: ["1.0", "2.0", "3.0"], columns: NODE };

export class BisectingKMeans extends HasSettings<Omit<BisectingSettings, "cosine"> & { measure: string }> {
  protected readonly settings = {
    k: 4,
    maxIter: 20,
    minDivisibleSize: 1,
    measure: "euclidean",
    seed: BigInt(stringHash("org.apache.spark.mllib.clustering.BisectingKMeans")),
  };

  setK(k: number): this {
    return this.changed({ k }, k > 0, "k must be positive");
  }

  setMaxIterations(maxIter: number): this {
    return this.changed({ maxIter }, maxIter > 0, "maxIterations must be positive");
  }

  setMinDivisibleClusterSize(minDivisibleSize: number): this {
    return this.changed({ minDivisibleSize }, minDivisibleSize > 0, "minDivisibleClusterSize must be positive");
  }

  setDistanceMeasure(measure: string): this {
    const isKnown = measure === "euclidean" || measure === "cosine";
    return this.changed({ measure }, isKnown, "distanceMeasure must be euclidean or cosine");
  }

  setSeed(seed: bigint): this {
    return this.changed({ seed });
  }

  getK(): number {
    return this.settings.k;
  }

  getMaxIterations(): number {
    return this.settings.maxIter;
  }

  getMinDivisibleClusterSize(): number {
    return this.settings.minDivisibleSize;
  }

  getDistanceMeasure(): string {
    return this.settings.measure;
  }

  getSeed(): bigint {
    return this.settings.seed;
  }

  run(data: RDD<Vector>): BisectingKMeansModel {
    const { settings } = this;
    const root = fitBisecting(pointsOf(partitionsOf(data)), { ...settings, cosine: settings.measure === "cosine" });
    return new BisectingKMeansModel(root, settings.measure);
  }
}

export class BisectingKMeansModel {
  readonly trainingCost: number;
  private readonly descend: (rows: VectorColumn) => Assignment;

  constructor(
    private readonly root: Cluster,
    readonly distanceMeasure: string,
  ) {
    this.trainingCost = totalCost(root);
    this.descend = descender(root, distanceMeasure === "cosine");
  }

  static load(_: unknown, path: string): BisectingKMeansModel {
    return loadModel(
      path,
      FORMAT,
      (rows, notes) =>
        new BisectingKMeansModel(
          treeOfRows(rows, countIn(notes, "rootId")),
          String(notes.distanceMeasure ?? "euclidean"),
        ),
    );
  }

  save(_: unknown, path: string): void {
    const { distanceMeasure } = this;
    const { rows, rootId } = rowsOfTree(this.root, distanceMeasure === "cosine");
    saveModel(path, FORMAT, { rootId, distanceMeasure, trainingCost: doubleNote(this.trainingCost) }, rows);
  }

  clusterCenters(): Vector[] {
    return leavesOf(this.root).map(({ centre }) => new DenseVector(centre.slice()));
  }

  k(): number {
    return leavesOf(this.root).length;
  }

  predict(point: Vector): number {
    return this.descend(columnOfVector(point)).labels[0];
  }

  predictAll(points: RDD<Vector>): RDD {
    return points.map((point) => this.predict(point), new RuntimeType("scala.Int"));
  }

  computeCost(point: Vector): number {
    return this.descend(columnOfVector(point)).costs[0];
  }

  totalCost(points: RDD<Vector>): number {
    const costOf = (part: Vector[]): number => part.reduce((sum, point) => sum + this.computeCost(point), 0);
    return partitionsOf(points).reduce((sum, part) => sum + costOf(part), 0);
  }
}
