/** How well a classifier does on one dataset. Nothing is computed until a score is asked for. */

import { RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { frameOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { StructType } from "../../../sql/types/struct-type.ts";
import { areaUnder, BinaryCurves, type Curve } from "../../algorithms/metrics/binary-curves.ts";
import { MulticlassScores } from "../../algorithms/metrics/multiclass.ts";
import { numberField } from "../attribute/metadata.ts";
import { readScored } from "../data/read.ts";
import { randomUID } from "../util/identifiable.ts";
import type { ClassificationModel } from "./classifier.ts";

const CURVE_BINS = 1000;

export abstract class ClassificationSummary {
  readonly predictions: Dataset;
  readonly predictionCol: string;
  readonly labelCol: string;
  readonly featuresCol: string;
  readonly weightCol: string;
  /** The probabilities, or the raw scores of a model that has none. */
  readonly scoreCol: string;
  private $knownScores?: MulticlassScores;

  /** Only a training summary declares `objectiveHistory` and `totalIterations`. */
  constructor(
    model: ClassificationModel,
    dataset: Dataset,
    readonly objectiveHistory: Float64Array = Float64Array.of(0),
  ) {
    const scoreParam = model.hasParam("probabilityCol") ? "probabilityCol" : "rawPredictionCol";
    // As in Spark, the model itself scores if it can, so a threshold set before the first score is asked for counts.
    const scorer = model.$column("predictionCol") && model.$column(scoreParam) ? model : model.$shallowCopy();
    const named = (param: string): string => {
      if (!scorer.$column(param)) scorer.set(scorer.getParam(param), randomUID(param.replace(/Col$/, "")));
      return scorer.$column(param) as string;
    };
    this.predictionCol = named("predictionCol");
    this.scoreCol = named(scoreParam);
    this.labelCol = model.getLabelCol();
    this.featuresCol = model.getFeaturesCol();
    this.weightCol = model.$column("weightCol") ?? "weightCol";
    this.predictions = scorer.transform(dataset);
  }

  $read(column: string): ReturnType<typeof readScored> {
    const weights = this.predictions.schema().fieldNamed(this.weightCol)?.name;
    return readScored(this.predictions, column, this.labelCol, weights);
  }

  private $scores(): MulticlassScores {
    if (this.$knownScores) return this.$knownScores;
    const [data, table] = this.$read(this.predictionCol);
    this.$knownScores = new MulticlassScores(data, table.numbers(this.predictionCol));
    return this.$knownScores;
  }

  asBinary(): BinaryClassificationSummary {
    if (this instanceof BinaryClassificationSummary) return this;
    throw new RuntimeException("The model has more than two classes, so it has no binary summary.").$withHint(
      "Use summary.",
    );
  }

  totalIterations(): number {
    return this.objectiveHistory.length - 1;
  }

  labels(): Float64Array {
    return this.$scores().labels.slice();
  }

  accuracy(): number {
    return this.$scores().accuracy();
  }

  precisionByLabel(): Float64Array {
    return this.labels().map((label) => this.$scores().precision(label));
  }

  recallByLabel(): Float64Array {
    return this.labels().map((label) => this.$scores().recall(label));
  }

  falsePositiveRateByLabel(): Float64Array {
    return this.labels().map((label) => this.$scores().falsePositiveRate(label));
  }

  fMeasureByLabel(beta = 1): Float64Array {
    return this.labels().map((label) => this.$scores().fMeasure(label, beta));
  }

  weightedPrecision(): number {
    return this.$scores().weighted((label) => this.$scores().precision(label));
  }

  weightedRecall(): number {
    return this.$scores().weighted((label) => this.$scores().recall(label));
  }

  weightedFalsePositiveRate(): number {
    return this.$scores().weighted((label) => this.$scores().falsePositiveRate(label));
  }

  weightedFMeasure(beta = 1): number {
    return this.$scores().weighted((label) => this.$scores().fMeasure(label, beta));
  }
}

export abstract class BinaryClassificationSummary extends ClassificationSummary {
  private $knownCurves?: BinaryCurves;

  private $curves(): BinaryCurves {
    if (this.$knownCurves) return this.$knownCurves;
    const [data, table] = this.$read(this.scoreCol);
    const hasClassOne = table.vectors(this.scoreCol).numFeatures > 1;
    const scores = hasClassOne ? table.entries(this.scoreCol, 1) : new Float64Array(data.numRows);
    this.$knownCurves = new BinaryCurves(data, scores, CURVE_BINS);
    return this.$knownCurves;
  }

  areaUnderROC(): number {
    return areaUnder(this.$curves().roc());
  }

  roc(): Dataset {
    return curveFrame("FPR", "TPR", this.$curves().roc());
  }

  pr(): Dataset {
    return curveFrame("recall", "precision", this.$curves().pr());
  }

  fMeasureByThreshold(): Dataset {
    return this.$byThreshold("F-Measure", this.$curves().fMeasures());
  }

  precisionByThreshold(): Dataset {
    return this.$byThreshold("precision", this.$curves().precisions());
  }

  recallByThreshold(): Dataset {
    return this.$byThreshold("recall", this.$curves().recalls());
  }

  private $byThreshold(name: string, y: Float64Array): Dataset {
    return curveFrame("threshold", name, { x: this.$curves().thresholds, y });
  }
}

function curveFrame(xName: string, yName: string, { x, y }: Curve): Dataset {
  const schema = new StructType([numberField(xName), numberField(yName)]);
  return frameOf(schema, [{ length: x.length, columns: [new NumberColumn(x), new NumberColumn(y)] }]);
}
