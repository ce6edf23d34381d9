/** The normal distribution of one of mllib's vectors. */
import * as ml from "../../../api/stat/distribution/multivariate-gaussian.ts";
import type { Matrix } from "../../linalg/matrices.ts";
import type { Vector } from "../../linalg/vectors.ts";

export class MultivariateGaussian {
  readonly $twin: ml.MultivariateGaussian;

  constructor(
    readonly mu: Vector,
    readonly sigma: Matrix,
  ) {
    this.$twin = new ml.MultivariateGaussian(mu, sigma);
  }

  pdf(x: Vector): number {
    return this.$twin.pdf(x);
  }

  logpdf(x: Vector): number {
    return this.$twin.logpdf(x);
  }
}
