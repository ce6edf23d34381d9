/** The normal distribution of a vector. */

import { requireThat } from "../../../../scala/runtime/exceptions.ts";
import { Gaussian } from "../../../algorithms/clustering/gaussian-mixture.ts";
import type { Matrix } from "../../linalg/matrices.ts";
import type { Vector } from "../../linalg/vectors.ts";

export class MultivariateGaussian {
  readonly $density: Gaussian;

  constructor(
    readonly mean: Vector,
    readonly cov: Matrix,
  ) {
    const size = mean.size();
    const fits = cov.numRows() === size && cov.numCols() === size;
    requireThat(
      fits,
      `A mean of size ${size} needs a ${size} x ${size} covariance, not ${cov.numRows()} x ${cov.numCols()}.`,
    );
    this.$density = new Gaussian(mean.toArray(), cov.toArray());
  }

  logpdf(x: Vector): number {
    requireThat(x.size() === this.mean.size(), `The mean has size ${this.mean.size()}, but the vector ${x.size()}.`);
    return this.$density.logDensity(x.toArray(), 0);
  }

  pdf(x: Vector): number {
    return Math.exp(this.logpdf(x));
  }
}
