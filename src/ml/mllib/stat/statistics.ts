/** mllib's summaries, correlations and tests. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { sumOf } from "../../algorithms/linalg/arrays.ts";
import { type ChiSquare, independenceOfFeatures, independenceOfTable } from "../../algorithms/statistics/chi-square.ts";
import { ColumnSummary } from "../../algorithms/statistics/column-summary.ts";
import { correlationOf } from "../../algorithms/statistics/correlation.ts";
import { chiSquareCdf } from "../../algorithms/statistics/distributions.ts";
import { type Cdf, kolmogorovSmirnov, namedCdf } from "../../algorithms/statistics/kolmogorov-smirnov.ts";
import { instancesOf, partitionsOf, pointsOf } from "../data/partitions.ts";
import type { RowMatrix } from "../linalg/distributed/row-matrix.ts";
import { DenseMatrix, type Matrix } from "../linalg/matrices.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import type { LabeledPoint } from "../regression/labeled-point.ts";

export class MultivariateOnlineSummarizer {
  constructor(private readonly summary = new ColumnSummary()) {}

  add(vector: Vector): this {
    this.summary.add(pointsOf([[vector]]).blocks[0], 0, 1);
    return this;
  }

  merge(other: MultivariateOnlineSummarizer): this {
    this.summary.merge(other.summary);
    return this;
  }

  count(): bigint {
    return BigInt(this.summary.count);
  }

  weightSum(): number {
    return this.summary.weight();
  }

  mean(): Vector {
    return new DenseVector(this.summary.mean());
  }

  variance(): Vector {
    return new DenseVector(this.summary.variance());
  }

  numNonzeros(): Vector {
    return new DenseVector(this.summary.numNonZeros());
  }

  max(): Vector {
    return new DenseVector(this.summary.max());
  }

  min(): Vector {
    return new DenseVector(this.summary.min());
  }

  normL1(): Vector {
    return new DenseVector(this.summary.normL1());
  }

  normL2(): Vector {
    return new DenseVector(this.summary.normL2());
  }
}

export abstract class TestResult {
  readonly pValue: number;
  readonly statistic: number;
  readonly degreesOfFreedom: number;

  constructor(
    { pValue, statistic, degreesOfFreedom }: ChiSquare,
    readonly nullHypothesis: string,
  ) {
    [this.pValue, this.statistic, this.degreesOfFreedom] = [pValue, statistic, degreesOfFreedom];
  }

  toString(): string {
    const { pValue } = this;
    const strength = pValue <= 0.01 ? "Very strong" : pValue <= 0.05 ? "Strong" : pValue <= 0.1 ? "Low" : "No";
    return [
      `degrees of freedom = ${this.degreesOfFreedom} `,
      `statistic = ${doubleToString(this.statistic)} `,
      `pValue = ${doubleToString(pValue)} `,
      `${strength} presumption against null hypothesis: ${this.nullHypothesis}.`,
    ].join("\n");
  }
}

export class ChiSqTestResult extends TestResult {
  readonly method = "pearson";

  override toString(): string {
    return `Chi squared test summary:\nmethod: ${this.method}\n${super.toString()}`;
  }
}

export class KolmogorovSmirnovTestResult extends TestResult {
  override toString(): string {
    return `Kolmogorov-Smirnov test summary:\n${super.toString()}`;
  }
}

const independence = (result: ChiSquare): ChiSqTestResult =>
  new ChiSqTestResult(result, "the occurrence of the outcomes is statistically independent.");

function goodnessOfFit(observedCounts: Vector, expectedCounts?: Vector): ChiSqTestResult {
  const observed = observedCounts.toArray();
  const given = expectedCounts?.size() ? expectedCounts.toArray() : undefined;
  const expected = given ?? observed.map(() => 1 / observed.length);
  requireThat(
    observed.length > 1 && expected.length === observed.length,
    "The counts must have one size, of at least 2.",
  );
  requireThat(
    [...observed, ...expected].every((count) => count >= 0),
    "Counts cannot be negative.",
  );
  requireThat(
    observed.every((count, i) => count > 0 || expected[i] > 0),
    "The statistic is undefined when a count is 0, observed and expected.",
  );
  const [total, expectedTotal] = [sumOf(observed), given ? sumOf(given) : 1];
  const scale = Math.abs(total - expectedTotal) < 1e-7 ? 1 : total / expectedTotal;
  const statistic = observed.reduce(
    (sum, count, i) => sum + (count - expected[i] * scale) ** 2 / (expected[i] * scale),
    0,
  );
  const degreesOfFreedom = observed.length - 1;
  const pValue = statistic === Infinity ? 0 : 1 - chiSquareCdf(statistic, degreesOfFreedom);
  return new ChiSqTestResult(
    { pValue, degreesOfFreedom, statistic },
    "observed follows the same distribution as expected.",
  );
}

const numbersIn = (rdd: RDD): Float64Array => Float64Array.from(rdd.$elements(), unbox);

const fitToCdf = (sample: RDD, cdf: Cdf): TestResult =>
  new KolmogorovSmirnovTestResult(
    { ...kolmogorovSmirnov(numbersIn(sample), cdf), degreesOfFreedom: 0 },
    "Sample follows theoretical distribution",
  );

function corr(vectors: RDD<Vector>, method = "pearson"): Matrix {
  const points = pointsOf(partitionsOf(vectors));
  return new DenseMatrix(points.numFeatures, points.numFeatures, correlationOf(points, method));
}

export const Statistics = {
  colStats: (vectors: RDD<Vector>): MultivariateOnlineSummarizer =>
    new MultivariateOnlineSummarizer(ColumnSummary.of(pointsOf(partitionsOf(vectors)))),
  corr,
  corrOfPair: (x: RDD, y: RDD, method?: string): number =>
    corr(
      x.zip(y).map((pair) => new DenseVector(Float64Array.from(pair.$fields(), unbox))),
      method,
    ).apply(0, 1),
  goodnessOfFit,
  testTable: (counts: Matrix): ChiSqTestResult => independence(independenceOfTable(counts.toArray(), counts.numRows())),
  testFeatures: (points: RDD<LabeledPoint>): ChiSqTestResult[] =>
    independenceOfFeatures(instancesOf(partitionsOf(points))).map(independence),
  kolmogorovSmirnovTest: (sample: RDD, cdf: (x: unknown) => unknown): TestResult =>
    fitToCdf(sample, (x) => unbox(cdf(boxDouble(x)))),
  fitToNamed: (sample: RDD, name: string, params: readonly unknown[]): TestResult =>
    fitToCdf(sample, namedCdf(name, params.map(unbox))),
};

export class KernelDensity {
  private bandwidth = 1;
  private sample?: RDD;

  setBandwidth(bandwidth: number): this {
    requireThat(bandwidth > 0, `The bandwidth must be positive, not ${bandwidth}.`);
    this.bandwidth = bandwidth;
    return this;
  }

  setSample(sample: RDD): this {
    this.sample = sample;
    return this;
  }

  estimate(points: Float64Array): Float64Array {
    requireThat(this.sample !== undefined, "Call setSample before estimate.");
    const parts = partitionsOf(this.sample).map((part) => Float64Array.from(part, unbox));
    const count = parts.reduce((sum, part) => sum + part.length, 0);
    const logScale = Math.log(this.bandwidth) + 0.5 * Math.log(2 * Math.PI);
    const density = (distance: number): number => Math.exp(-0.5 * (distance / this.bandwidth) ** 2 - logScale);
    return points.map(
      (point) => parts.reduce((sum, part) => sum + sumOf(part.map((x) => density(point - x))), 0) * (1 / count),
    );
  }
}

export const rowMatrixStatistics = {
  computeColumnSummaryStatistics: (matrix: RowMatrix): MultivariateOnlineSummarizer => Statistics.colStats(matrix.rows),
};
