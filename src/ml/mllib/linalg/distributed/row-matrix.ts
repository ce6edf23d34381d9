/** A matrix whose rows are the vectors of an RDD. */

import { lengthOf, type RDD } from "../../../../rdd/core/rdd.ts";
import { Tuple2 } from "../../../../scala/core/tuples.ts";
import { requireThat } from "../../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../../scala/runtime/product.ts";
import { principalComponents } from "../../../algorithms/feature/principal-components.ts";
import { inverseOfTriangle, triangleOf } from "../../../algorithms/linalg/qr.ts";
import { svd } from "../../../algorithms/linalg/svd.ts";
import { addScaled } from "../../../algorithms/linalg/vector-math.ts";
import { ColumnSummary } from "../../../algorithms/statistics/column-summary.ts";
import { covarianceOf } from "../../../algorithms/statistics/correlation.ts";
import { commonSize, partitionsOf, pointsOf } from "../../data/partitions.ts";
import { DenseMatrix, type Matrix } from "../matrices.ts";
import { DenseVector, type Vector } from "../vectors.ts";
import { CoordinateMatrix } from "./coordinate-matrix.ts";
import { cosinesOfColumns } from "./similarities.ts";

export class SingularValueDecomposition extends CaseClass {
  constructor(
    readonly U: unknown,
    readonly s: Vector,
    readonly V: unknown,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.U, this.s, this.V];
  }

  productPrefix(): string {
    return "SingularValueDecomposition";
  }
}

export class QRDecomposition extends CaseClass {
  constructor(
    readonly Q: unknown,
    readonly R: unknown,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.Q, this.R];
  }

  productPrefix(): string {
    return "QRDecomposition";
  }
}

export class RowMatrix {
  constructor(
    readonly rows: RDD<Vector>,
    private height = 0n,
    private width = 0,
  ) {}

  numRows(): bigint {
    this.height ||= BigInt(lengthOf(this.rows.$elements()));
    return this.height;
  }

  numCols(): bigint {
    this.width ||= commonSize(partitionsOf(this.rows));
    return BigInt(this.width);
  }

  computeGramianMatrix(): Matrix {
    const partitions = partitionsOf(this.rows);
    const size = commonSize(partitions);
    const total = DenseMatrix.zeros(size, size);
    for (const part of partitions) {
      const sum = new Float64Array(size * size);
      for (const row of part) {
        const dense = row.toArray();
        row.$eachActive((index, value) => addScaled(sum.subarray(index * size, (index + 1) * size), value, dense));
      }
      addScaled(total.values, 1, sum);
    }
    return total;
  }

  computeCovariance(): Matrix {
    const points = pointsOf(partitionsOf(this.rows));
    return new DenseMatrix(points.numFeatures, points.numFeatures, covarianceOf(points));
  }

  computePrincipalComponentsAndExplainedVariance(k: number): Tuple2<Matrix, Vector> {
    requireThat(k > 0, `k must be positive, not ${k}.`);
    const points = pointsOf(partitionsOf(this.rows));
    const { axes, shares } = principalComponents(points, k);
    return new Tuple2(new DenseMatrix(points.numFeatures, k, axes), new DenseVector(shares));
  }

  computePrincipalComponents(k: number): Matrix {
    return this.computePrincipalComponentsAndExplainedVariance(k)._1;
  }

  computeSVD(k: number, computeU = false, rCond = 1e-9): SingularValueDecomposition {
    const gramian = this.computeGramianMatrix();
    const size = gramian.numRows();
    requireThat(k > 0 && k <= size, `k must be from 1 to ${size}, not ${k}.`);
    const { values, left } = svd(gramian.values, size, size);
    const roots = values
      .slice(0, k)
      .map(Math.sqrt)
      .filter((root, _, all) => root >= rCond * all[0]);
    const axes = new DenseMatrix(size, roots.length, Float64Array.from([...roots.keys()].flatMap((i) => [...left[i]])));
    const scaled = new DenseMatrix(
      size,
      roots.length,
      axes.values.map((value, at) => value / roots[Math.floor(at / size)]),
    );
    return new SingularValueDecomposition(computeU ? this.multiply(scaled) : null, new DenseVector(roots), axes);
  }

  columnSimilarities(threshold = 0): CoordinateMatrix {
    requireThat(threshold >= 0, `The threshold must be at least 0, not ${threshold}.`);
    const norms = ColumnSummary.of(pointsOf(partitionsOf(this.rows))).normL2();
    return new CoordinateMatrix(cosinesOfColumns(this.rows, norms, threshold), this.numCols(), this.numCols());
  }

  tallSkinnyQR(computeQ = false): QRDecomposition {
    const partitions = partitionsOf(this.rows).filter((part) => part.length > 0);
    const size = commonSize(partitions);
    const triangle = partitions
      .map((part) => triangleOf(part.map((row) => row.toArray())))
      .reduce((upper, lower) => triangleOf(upper.concat(lower)));
    const matrixOf = (rows: Float64Array[]): Matrix =>
      new DenseMatrix(
        rows.length,
        size,
        new Float64Array(rows.length * size).map((_, at) => rows[at % rows.length][Math.floor(at / rows.length)]),
      );
    requireThat(
      !computeQ || triangle.length === size,
      `Q needs at least as many rows as columns, and there are ${size} columns.`,
    );
    const inverse = computeQ ? inverseOfTriangle(triangle) : undefined;
    return new QRDecomposition(inverse ? this.multiply(matrixOf(inverse)) : null, matrixOf(triangle));
  }

  multiply(right: Matrix): RowMatrix {
    const width = Number(this.numCols());
    requireThat(width === right.numRows(), `Rows of ${width} entries cannot multiply a ${right.$shape()} matrix.`);
    const turned = right.transpose();
    return new RowMatrix(
      this.rows.map((row) => new DenseVector(turned.multiplyVector(row).values)),
      this.height,
      right.numCols(),
    );
  }
}
