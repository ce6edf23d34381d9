/** mllib's mixtures of Gaussians. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { type Option, optionOf } from "../../../scala/core/option.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { fitMixture, type Mixture, memberships } from "../../algorithms/clustering/gaussian-mixture.ts";
import { argmax } from "../../algorithms/linalg/arrays.ts";
import { columnOfVector } from "../../api/data/vector-columns.ts";
import { requireIntact, stored } from "../../api/util/column-formats.ts";
import { partitionsOf, pointsOf } from "../data/partitions.ts";
import { DenseMatrix, fromML as oldMatrix } from "../linalg/matrices.ts";
import { DenseVector, fromML, type Vector } from "../linalg/vectors.ts";
import { countIn, loadModel, saveModel } from "../model-files.ts";
import { HasSettings } from "../settings.ts";
import { MultivariateGaussian } from "../stat/distribution/multivariate-gaussian.ts";

const FORMAT = {
  name: "clustering.GaussianMixtureModel",
  versions: ["1.0"],
  columns: { weight: stored.double, mu: stored.oldVector, sigma: stored.oldMatrix },
};

export class GaussianMixture extends HasSettings<{ k: number; maxIter: number; tolerance: number; seed: bigint }> {
  protected readonly settings = { k: 2, maxIter: 100, tolerance: 0.01, seed: defaultSeed() };
  private initial?: GaussianMixtureModel;

  setK(k: number): this {
    return this.changed({ k }, k > 0, "k must be positive");
  }

  setMaxIterations(maxIter: number): this {
    return this.changed({ maxIter }, maxIter >= 0, "maxIterations must be at least 0");
  }

  setConvergenceTol(tolerance: number): this {
    return this.changed({ tolerance }, tolerance >= 0, "convergenceTol must be at least 0");
  }

  setSeed(seed: bigint): this {
    return this.changed({ seed });
  }

  private requireComponents(model: GaussianMixtureModel): void {
    requireThat(model.k() === this.settings.k, `The model has ${model.k()} components, but k is ${this.settings.k}.`);
  }

  setInitialModel(model: GaussianMixtureModel): this {
    this.requireComponents(model);
    this.initial = model;
    return this;
  }

  getK(): number {
    return this.settings.k;
  }

  getMaxIterations(): number {
    return this.settings.maxIter;
  }

  getConvergenceTol(): number {
    return this.settings.tolerance;
  }

  getSeed(): bigint {
    return this.settings.seed;
  }

  getInitialModel(): Option<GaussianMixtureModel> {
    return optionOf(this.initial);
  }

  run(data: RDD<Vector>): GaussianMixtureModel {
    const points = pointsOf(partitionsOf(data));
    const size = points.numFeatures;
    if (this.initial) {
      this.requireComponents(this.initial);
      const own = this.initial.gaussians[0].mu.size();
      requireThat(own === size, `The initial model has ${own} features, but the vectors have ${size}.`);
    }
    const { weights, gaussians } = fitMixture(points, this.settings, this.initial?.$mixture()).mixture;
    return new GaussianMixtureModel(
      weights,
      gaussians.map(
        ({ mean, covariance }) =>
          new MultivariateGaussian(new DenseVector(mean), new DenseMatrix(size, size, covariance)),
      ),
    );
  }
}

export class GaussianMixtureModel {
  constructor(
    readonly weights: Float64Array,
    readonly gaussians: MultivariateGaussian[],
  ) {
    requireThat(weights.length === gaussians.length, "The weights and the Gaussians differ in number.");
    const sizes = new Set(gaussians.map(({ mu }) => mu.size()));
    requireThat(sizes.size === 1, "A mixture needs at least one Gaussian, and all of one size.");
  }

  static load(_: unknown, path: string): GaussianMixtureModel {
    return loadModel(path, FORMAT, (rows, notes) => {
      requireIntact(
        rows.length === countIn(notes, "k"),
        `its data has ${rows.length} Gaussians in place of ${notes.k}`,
      );
      return new GaussianMixtureModel(
        Float64Array.from(rows, ({ weight }) => weight),
        rows.map(({ mu, sigma }) => new MultivariateGaussian(fromML(mu), oldMatrix(sigma))),
      );
    });
  }

  save(_: unknown, path: string): void {
    const rows = this.gaussians.map(({ mu, sigma }, j) => ({ weight: this.weights[j], mu, sigma }));
    saveModel(path, FORMAT, { k: this.k() }, rows);
  }

  $mixture(): Mixture {
    return { weights: this.weights, gaussians: this.gaussians.map(({ $twin }) => $twin.$density) };
  }

  k(): number {
    return this.weights.length;
  }

  predictSoft(point: Vector): Float64Array {
    return memberships(this.$mixture(), columnOfVector(point));
  }

  predictAllSoft(points: RDD<Vector>): RDD {
    return points.map((point) => this.predictSoft(point));
  }

  predict(point: Vector): number {
    return argmax(this.predictSoft(point), 0, this.k());
  }

  predictAll(points: RDD<Vector>): RDD {
    return points.map((point) => this.predict(point), new RuntimeType("scala.Int"));
  }
}
