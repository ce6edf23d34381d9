/** mllib's transformers of vectors. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { principalComponents } from "../../algorithms/feature/principal-components.ts";
import { ColumnSummary } from "../../algorithms/statistics/column-summary.ts";
import { partitionsOf, pointsOf } from "../data/partitions.ts";
import { DenseMatrix } from "../linalg/matrices.ts";
import { DenseVector, SparseVector, type Vector, Vectors } from "../linalg/vectors.ts";

/** A vector of the same form, with each stored value changed. */
export function mapActive(vector: Vector, change: (value: number, index: number) => number): Vector {
  const { indices } = vector;
  const values = vector.values.map((value, k) => change(value, indices ? indices[k] : k));
  return indices ? new SparseVector(vector.size(), indices, values) : new DenseVector(values);
}

export function requireSize(vector: Vector, size: number): void {
  if (vector.size() !== size) requireThat(false, `The vector must have ${size} entries, not ${vector.size()}.`);
}

export abstract class VectorTransformer {
  abstract transform(vector: Vector): Vector;

  transformAll(vectors: RDD<Vector>): RDD<Vector> {
    return vectors.map((vector) => this.transform(vector));
  }
}

export class StandardScaler {
  constructor(
    private readonly withMean = false,
    private readonly withStd = true,
  ) {}

  fit(vectors: RDD<Vector>): StandardScalerModel {
    return this.$fit(partitionsOf(vectors));
  }

  $fit(partitions: readonly Vector[][]): StandardScalerModel {
    const summary = ColumnSummary.of(pointsOf(partitions));
    return new StandardScalerModel(
      new DenseVector(summary.std()),
      new DenseVector(summary.mean()),
      this.withStd,
      this.withMean,
    );
  }
}

export class StandardScalerModel extends VectorTransformer {
  constructor(
    readonly std: Vector | null,
    readonly mean: Vector | null = null,
    public withStd = std !== null,
    public withMean = mean !== null,
  ) {
    super();
    requireThat(std !== null || mean !== null, "A scaler needs deviations or means.");
    if (std && mean) requireSize(mean, std.size());
  }

  setWithMean(withMean: boolean): this {
    requireThat(!withMean || this.mean !== null, "This scaler has no means.");
    this.withMean = withMean;
    return this;
  }

  setWithStd(withStd: boolean): this {
    requireThat(!withStd || this.std !== null, "This scaler has no deviations.");
    this.withStd = withStd;
    return this;
  }

  transform(vector: Vector): Vector {
    const [std, mean] = [this.withStd ? this.std : null, this.withMean ? this.mean : null];
    requireSize(vector, (this.std ?? (this.mean as Vector)).size());
    return mapActive(mean ? new DenseVector(vector.toArray()) : vector, (value, index) => {
      const deviation = std?.apply(index) ?? 1;
      return (value - (mean?.apply(index) ?? 0)) * (deviation === 0 ? 0 : 1 / deviation);
    });
  }
}

export class Normalizer extends VectorTransformer {
  constructor(private readonly p = 2) {
    super();
    requireThat(p >= 1, `A p-norm needs p of at least 1, not ${p}.`);
  }

  transform(vector: Vector): Vector {
    const norm = Vectors.norm(vector, this.p);
    return norm === 0 ? vector : mapActive(vector, (value) => value / norm);
  }
}

export class ElementwiseProduct extends VectorTransformer {
  constructor(readonly scalingVec: Vector) {
    super();
  }

  transform(vector: Vector): Vector {
    requireSize(vector, this.scalingVec.size());
    return mapActive(vector, (value, index) => value * this.scalingVec.apply(index));
  }
}

export class PCA {
  constructor(readonly k: number) {
    requireThat(k > 0, `k must be positive, not ${k}.`);
  }

  fit(vectors: RDD<Vector>): PCAModel {
    const points = pointsOf(partitionsOf(vectors));
    const { axes, shares } = principalComponents(points, this.k);
    return new PCAModel(this.k, new DenseMatrix(points.numFeatures, this.k, axes), new DenseVector(shares));
  }
}

export class PCAModel extends VectorTransformer {
  constructor(
    readonly k: number,
    readonly pc: DenseMatrix,
    readonly explainedVariance: DenseVector,
  ) {
    super();
  }

  transform(vector: Vector): Vector {
    return new DenseVector(this.pc.transpose().multiplyVector(vector).values);
  }
}
