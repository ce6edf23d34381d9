/** mllib's scores of predicted classes and amounts. Each reads its RDD once, when first asked. */

import { parallelize } from "../../../rdd/context/sources.ts";
import { RDD } from "../../../rdd/core/rdd.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { beforeUserCode } from "../../../scala/runtime/preview.ts";
import type { CaseClass } from "../../../scala/runtime/product.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { once } from "../../../scala/runtime/user-classes.ts";
import { weightedMean } from "../../algorithms/data/instances.ts";
import { areaUnder, BinaryCurves, type Curve } from "../../algorithms/metrics/binary-curves.ts";
import { logLoss, MulticlassScores } from "../../algorithms/metrics/multiclass.ts";
import { RegressionScores } from "../../algorithms/metrics/regression.ts";
import { type Scored, withValidWeights } from "../../algorithms/metrics/scored.ts";
import { DenseMatrix } from "../linalg/matrices.ts";
import { readScored } from "./predictions.ts";

/** An evaluator of spark.ml hands over what it has read. */
type Source = RDD<CaseClass> | Scored;

const reader = (source: Source): (() => Scored) =>
  once(() => {
    if (!(source instanceof RDD)) return source;
    beforeUserCode();
    return readScored(source);
  });

export class MulticlassMetrics {
  private readonly data: () => Scored;
  private readonly scores = once(() => new MulticlassScores(this.data(), this.data().predictions));

  constructor(source: Source) {
    this.data = reader(source);
  }

  confusionMatrix(): DenseMatrix {
    const { labels } = this.scores();
    const size = labels.length;
    const cell = (_: number, i: number): number => this.scores().confusion(labels[i % size], labels[(i / size) | 0]);
    const matrix = new DenseMatrix(size, size, new Float64Array(size * size).map(cell));
    matrix.$classLabels = labels;
    return matrix;
  }

  get labels(): Float64Array {
    return this.scores().labels;
  }

  get accuracy(): number {
    return this.scores().accuracy();
  }

  get hammingLoss(): number {
    return this.scores().hammingLoss();
  }

  /** Over all labels, precision, recall and F-measure are each the accuracy. */
  overall(): number {
    return this.accuracy;
  }

  precision(label: number): number {
    return this.scores().precision(label);
  }

  recall(label: number): number {
    return this.scores().recall(label);
  }

  falsePositiveRate(label: number): number {
    return this.scores().falsePositiveRate(label);
  }

  fMeasure(label: number, beta = 1): number {
    return this.scores().fMeasure(label, beta);
  }

  weightedPrecision(): number {
    return this.scores().weighted((label) => this.precision(label));
  }

  weightedRecall(): number {
    return this.scores().weighted((label) => this.recall(label));
  }

  weightedFalsePositiveRate(): number {
    return this.scores().weighted((label) => this.falsePositiveRate(label));
  }

  weightedFMeasure(beta = 1): number {
    return this.scores().weighted((label) => this.fMeasure(label, beta));
  }

  logLoss(eps = 1e-15): number {
    const { labels, probabilities, numRows } = this.data();
    requireThat(eps > 0 && eps < 0.5, "eps must lie between 0 and 0.5.");
    requireThat(
      probabilities.length === numRows,
      "logLoss needs tuples of prediction, label, weight and probabilities.",
    );
    return weightedMean(this.data(), (row) => {
      const probability = probabilities[row][labels[row]];
      requireThat(probability !== undefined, () => `There is no probability for the label ${labels[row]}.`);
      return logLoss(probability, eps);
    });
  }
}

const pointsOf = ({ x, y }: Curve): RDD =>
  parallelize(
    Array.from(x, (value, i) => new Tuple2(boxDouble(value), boxDouble(y[i]))),
    1,
  );

const WEIGHTED_BINS = 1000;

export class BinaryClassificationMetrics {
  private readonly data: () => Scored;
  private readonly curves = once(
    () => new BinaryCurves(withValidWeights(this.data()), this.data().predictions, this.numBins),
  );

  constructor(
    private readonly source: Source,
    private readonly givenBins?: number,
  ) {
    requireThat((givenBins ?? 0) >= 0, `numBins is ${givenBins}. Give a count, or 0 to keep every point.`);
    this.data = reader(source);
  }

  /** Spark has a constructor for pairs alone, whose default differs. */
  get numBins(): number {
    return this.givenBins ?? (this.data().arePairs ? 0 : WEIGHTED_BINS);
  }

  get scoreAndLabels(): RDD {
    return this.source as RDD;
  }

  get scoreLabelsWeight(): RDD {
    return (this.source as RDD<CaseClass>).map((tuple) => {
      const [score, label, weight = boxDouble(1)] = tuple.$fields();
      return new Tuple2(score, new Tuple2(label, weight));
    });
  }

  /** The curves are small and have no cache to drop. */
  unpersist(): void {}

  thresholds(): RDD {
    return parallelize(Array.from(this.curves().thresholds, boxDouble), 1, new RuntimeType("scala.Double"));
  }

  roc(): RDD {
    return pointsOf(this.curves().roc());
  }

  pr(): RDD {
    return pointsOf(this.curves().pr());
  }

  areaUnderROC(): number {
    return areaUnder(this.curves().roc());
  }

  areaUnderPR(): number {
    return areaUnder(this.curves().pr());
  }

  precisionByThreshold(): RDD {
    return pointsOf({ x: this.curves().thresholds, y: this.curves().precisions() });
  }

  recallByThreshold(): RDD {
    return pointsOf({ x: this.curves().thresholds, y: this.curves().recalls() });
  }

  fMeasureByThreshold(beta = 1): RDD {
    return pointsOf({ x: this.curves().thresholds, y: this.curves().fMeasures(beta) });
  }
}

export class RegressionMetrics {
  private readonly scores: () => RegressionScores;

  constructor(
    source: Source,
    private readonly throughOrigin = false,
  ) {
    const data = reader(source);
    this.scores = once(() => new RegressionScores(withValidWeights(data()), data().predictions));
  }

  explainedVariance(): number {
    return this.scores().explainedVariance();
  }

  meanAbsoluteError(): number {
    return this.scores().meanAbsoluteError();
  }

  meanSquaredError(): number {
    return this.scores().meanSquaredError();
  }

  rootMeanSquaredError(): number {
    return this.scores().rootMeanSquaredError();
  }

  r2(): number {
    return this.scores().r2(this.throughOrigin);
  }
}
