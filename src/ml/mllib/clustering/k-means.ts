/** mllib's k-means. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { Centres } from "../../algorithms/clustering/centres.ts";
import { fitKMeans } from "../../algorithms/clustering/k-means.ts";
import { sumOf } from "../../algorithms/linalg/arrays.ts";
import { requireIntact, stored } from "../../api/util/column-formats.ts";
import { commonSize, partitionsOf, pointsOf } from "../data/partitions.ts";
import { DenseVector, fromML, type Vector } from "../linalg/vectors.ts";
import { countIn, doubleNote, loadModel, saveModel } from "../model-files.ts";
import { HasSettings } from "../settings.ts";

const FORMAT = {
  name: "clustering.KMeansModel",
  versions: ["1.0", "2.0"],
  columns: { id: stored.int, point: stored.oldVector },
};

export class KMeansModel {
  private readonly centres: Centres;

  constructor(
    readonly clusterCenters: readonly Vector[],
    readonly distanceMeasure = "euclidean",
    readonly trainingCost = 0,
  ) {
    const values = Float64Array.from(clusterCenters.flatMap((centre) => [...centre.toArray()]));
    this.centres = new Centres(values, commonSize([[...clusterCenters]]), distanceMeasure === "cosine");
  }

  static load(_: unknown, path: string): KMeansModel {
    return loadModel(path, FORMAT, (rows, notes) => {
      requireIntact(rows.length === countIn(notes, "k"), `its data has ${rows.length} centres in place of ${notes.k}`);
      const centres = rows.sort((a, b) => a.id - b.id).map(({ point }) => fromML(point));
      return new KMeansModel(centres, String(notes.distanceMeasure ?? "euclidean"), Number(notes.trainingCost ?? 0));
    });
  }

  save(_: unknown, path: string): void {
    const { distanceMeasure, trainingCost } = this;
    saveModel(
      path,
      FORMAT,
      { k: this.k(), distanceMeasure, trainingCost: doubleNote(trainingCost) },
      this.clusterCenters.map((point, id) => ({ id, point })),
    );
  }

  k(): number {
    return this.clusterCenters.length;
  }

  predict(point: Vector): number {
    return this.centres.nearest(pointsOf([[point]]).blocks[0]).labels[0];
  }

  predictAll(points: RDD<Vector>): RDD {
    return points.map((point) => this.predict(point), new RuntimeType("scala.Int"));
  }

  computeCost(points: RDD<Vector>): number {
    return partitionsOf(points)
      .filter((part) => part.length > 0)
      .reduce((sum, part) => sum + sumOf(this.centres.nearest(pointsOf([part]).blocks[0]).costs), 0);
  }
}

interface Settings {
  k: number;
  maxIter: number;
  tolerance: number;
  seed: bigint;
  initSteps: number;
  mode: string;
  measure: string;
}

export class KMeans extends HasSettings<Settings> {
  static readonly RANDOM = "random";
  static readonly K_MEANS_PARALLEL = "k-means||";
  protected readonly settings = {
    k: 2,
    maxIter: 20,
    tolerance: 1e-4,
    seed: defaultSeed(),
    initSteps: 2,
    mode: "k-means||",
    measure: "euclidean",
  };
  private initial?: KMeansModel;

  static train(
    data: RDD<Vector>,
    k: number,
    maxIterations: number,
    mode = "k-means||",
    seed = defaultSeed(),
  ): KMeansModel {
    return new KMeans().setK(k).setMaxIterations(maxIterations).setInitializationMode(mode).setSeed(seed).run(data);
  }

  static trainIgnoringRuns(
    data: RDD<Vector>,
    k: number,
    maxIterations: number,
    _runs: number,
    mode?: string,
    seed?: bigint,
  ): KMeansModel {
    return KMeans.train(data, k, maxIterations, mode, seed);
  }

  setK(k: number): this {
    return this.changed({ k }, k > 0, "k must be positive");
  }

  setMaxIterations(maxIter: number): this {
    return this.changed({ maxIter }, maxIter >= 0, "maxIterations must be at least 0");
  }

  setEpsilon(tolerance: number): this {
    return this.changed({ tolerance }, tolerance >= 0, "epsilon must be at least 0");
  }

  setInitializationSteps(initSteps: number): this {
    return this.changed({ initSteps }, initSteps > 0, "initializationSteps must be positive");
  }

  setInitializationMode(mode: string): this {
    return this.changed(
      { mode },
      mode === "random" || mode === "k-means||",
      "initializationMode must be random or k-means||",
    );
  }

  setDistanceMeasure(measure: string): this {
    return this.changed(
      { measure },
      measure === "euclidean" || measure === "cosine",
      "distanceMeasure must be euclidean or cosine",
    );
  }

  setSeed(seed: bigint): this {
    this.settings.seed = seed;
    return this;
  }

  setInitialModel(model: KMeansModel): this {
    requireThat(model.k() === this.settings.k, `The model has ${model.k()} centres, but k is ${this.settings.k}.`);
    this.initial = model;
    return this;
  }

  getK(): number {
    return this.settings.k;
  }

  getMaxIterations(): number {
    return this.settings.maxIter;
  }

  getEpsilon(): number {
    return this.settings.tolerance;
  }

  getInitializationSteps(): number {
    return this.settings.initSteps;
  }

  getInitializationMode(): string {
    return this.settings.mode;
  }

  getDistanceMeasure(): string {
    return this.settings.measure;
  }

  getSeed(): bigint {
    return this.settings.seed;
  }

  run(data: RDD<Vector>): KMeansModel {
    const { settings } = this;
    const start = this.initial?.clusterCenters.map((centre) => centre.toArray()) ?? settings.mode;
    const { centres, cost } = fitKMeans(pointsOf(partitionsOf(data)), {
      ...settings,
      start,
      cosine: settings.measure === "cosine",
    });
    return new KMeansModel(
      centres.all().map((centre) => new DenseVector(centre)),
      settings.measure,
      cost,
    );
  }
}
