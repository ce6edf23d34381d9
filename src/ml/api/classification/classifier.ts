/** What classifiers and their models share: classes, raw scores, probabilities and thresholds. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { StructField } from "../../../sql/types/struct-type.ts";
import type { Instances } from "../../algorithms/data/instances.ts";
import { argmax, sumOf } from "../../algorithms/linalg/arrays.ts";
import { attributeOf, numberField, numCategoriesOf, vectorField } from "../attribute/metadata.ts";
import { checkClassLabels, countClasses } from "../data/labels.ts";
import { numbersFromVectors, type Output, vectorsFromVectors } from "../data/outputs.ts";
import { columnOfVector, flatValues } from "../data/vector-columns.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { probabilityCol, rawPredictionCol, thresholds } from "../param/shared/specs.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";

export interface ClassifiedInstances extends Instances {
  readonly numClasses: number;
}

export abstract class Classifier extends withParams(Predictor, { rawPredictionCol }, { result: "E" }) {
  override $outputFields(): StructField[] {
    return [...super.$outputFields(), vectorField(this.getRawPredictionCol())];
  }

  /** Instances whose labels are all classes: `fixed` many, or as many as the column's metadata or its values show. */
  $classified(dataset: Dataset, fixed?: number): ClassifiedInstances {
    const column = this.getLabelCol();
    const data = this.$instances(dataset);
    const known = fixed ?? numCategoriesOf(attributeOf(dataset.schema().apply(column)));
    if (known !== undefined) checkClassLabels(data.labels, column, known);
    return { ...data, numClasses: known ?? countClasses(data.labels, column) };
  }
}

export abstract class ClassificationModel extends withParams(PredictionModel, { rawPredictionCol }, { result: "M" }) {
  constructor(
    uid: string,
    numFeatures: number,
    readonly numClasses: number,
  ) {
    super(uid, numFeatures);
  }

  /** The score of each class, row after row, in a new array. */
  abstract $rawScores(features: VectorColumn): Float64Array;

  /** How many raw scores a row gets. */
  $numScores(): number {
    return this.numClasses;
  }

  /** The class of each row, from raw scores, which it leaves unchanged. */
  $decide(raw: Float64Array): Float64Array {
    const { numClasses } = this;
    const classes = new Float64Array(raw.length / numClasses);
    for (let row = 0; row < classes.length; row++) classes[row] = argmax(raw, row * numClasses, numClasses);
    return classes;
  }

  $predict(features: VectorColumn): Float64Array {
    return this.$decide(this.$rawScores(features));
  }

  predictRaw(features: Vector): Vector {
    return new DenseVector(this.$rawScores(columnOfVector(features)));
  }

  override $predictionOutputs(): Output[] {
    const prediction = numberField(this.getPredictionCol(), { type: "nominal", numValues: this.numClasses });
    return [
      this.$scoresOutput(this.getRawPredictionCol(), (raw) => raw),
      this.$fromScores((input, scores) => numbersFromVectors(prediction, input, (rows) => this.$decide(scores(rows)))),
    ];
  }

  $scoresOutput(name: string, convert: (raw: Float64Array) => Float64Array): Output {
    const size = this.$numScores();
    const output = (input: string, scores: Scores): Output =>
      vectorsFromVectors(vectorField(name, size), input, size, (rows) => convert(scores(rows)));
    if (name !== this.getRawPredictionCol()) return this.$fromScores(output);
    return output(this.getFeaturesCol(), (features) => this.$rawScores(features));
  }

  /** Reads the raw scores from their column, if there is one, so that a batch is scored once. */
  private $fromScores(output: (input: string, scores: Scores) => Output): Output {
    const rawCol = this.getRawPredictionCol();
    return rawCol ? output(rawCol, flatValues) : output(this.getFeaturesCol(), (features) => this.$rawScores(features));
  }
}

type Scores = (rows: VectorColumn) => Float64Array;

const PROBABILISTIC = { probabilityCol, thresholds };

export function checkThresholds(values: Float64Array, numClasses: number): void {
  requireThat(
    values.length === numClasses,
    `Each class needs one threshold, but there are ${numClasses} classes and ${values.length} thresholds.`,
  );
}

export abstract class ProbabilisticClassifier extends withParams(Classifier, PROBABILISTIC, { result: "E" }) {
  override $outputFields(): StructField[] {
    return [...super.$outputFields(), vectorField(this.getProbabilityCol())];
  }

  override $classified(dataset: Dataset, fixed?: number): ClassifiedInstances {
    const data = super.$classified(dataset, fixed);
    if (this.isDefined(this.thresholds)) checkThresholds(this.getThresholds(), data.numClasses);
    return data;
  }
}

export abstract class ProbabilisticClassificationModel extends withParams(ClassificationModel, PROBABILISTIC, {
  result: "M",
}) {
  /** Turns the raw scores of one row, which start at `at`, into probabilities: their shares, unless overridden. */
  $toProbabilities(scores: Float64Array, at: number): void {
    const total = sumOf(scores, at, this.numClasses);
    if (!(total > 0)) requireThat(false, "A row's scores are all zero, so it has no probabilities.");
    for (let k = 0; k < this.numClasses; k++) scores[at + k] /= total;
  }

  $probabilities(raw: Float64Array): Float64Array {
    const scores = raw.slice();
    for (let at = 0, size = this.$numScores(); at < scores.length; at += size) this.$toProbabilities(scores, at);
    return scores;
  }

  override $decide(raw: Float64Array): Float64Array {
    if (!this.isDefined(this.thresholds)) return super.$decide(raw);
    const limits = this.getThresholds();
    // A class with no probability never wins, even against a threshold of zero.
    return super.$decide(this.$probabilities(raw).map((p, i) => p / limits[i % limits.length] || 0));
  }

  predictProbability(features: Vector): Vector {
    return new DenseVector(this.$probabilities(this.$rawScores(columnOfVector(features))));
  }

  setThresholds(values: Float64Array): this {
    checkThresholds(values, this.numClasses);
    return this.set(this.thresholds, values);
  }

  override $predictionOutputs(): Output[] {
    if (this.isDefined(this.thresholds)) checkThresholds(this.getThresholds(), this.numClasses);
    const [raw, prediction] = super.$predictionOutputs();
    return [raw, this.$scoresOutput(this.getProbabilityCol(), (scores) => this.$probabilities(scores)), prediction];
  }
}
