/** How well a generalized linear model does on one dataset, and how sure its coefficients are. */

import { BigDecimal } from "../../../scala/math/java-big-decimal.ts";
import { RoundingMode } from "../../../scala/math/rounding.ts";
import { UnsupportedOperationException } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { validInAll } from "../../../sql/aggregates/definition.ts";
import { numbersOf, withComputedColumn } from "../../../sql/api/column-access.ts";
import { type Dataset, dataFrame } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { named } from "../../../sql/expressions/expression.ts";
import { DoubleType } from "../../../sql/types/data-type.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { eachPartition, type Labelled, totalWeight, weightedMean } from "../../algorithms/data/instances.ts";
import {
  fitGeneralized,
  type GeneralizedFit,
  type GeneralizedSettings,
  isOrdinary,
} from "../../algorithms/linear/reweighted-least-squares.ts";
import { normalCdf, studentCdf } from "../../algorithms/statistics/distributions.ts";
import { featureAttributesOf } from "../attribute/metadata.ts";
import { Table } from "../data/read.ts";
import { randomUID } from "../util/identifiable.ts";
import type { GeneralizedLinearRegressionModel } from "./generalized.ts";

type RowTerm = (label: number, mean: number, weight: number, offset: number) => number;

interface Scored extends Labelled {
  readonly means: Float64Array;
  readonly offsets: Float64Array;
}

const RESIDUALS: Record<string, (settings: GeneralizedSettings) => RowTerm> = {
  deviance:
    ({ family }) =>
    (y, mean, weight) =>
      (y > mean ? 1 : -1) * Math.sqrt(Math.max(family.deviance(y, mean, weight), 0)),
  pearson:
    ({ family }) =>
    (y, mean, weight) =>
      ((y - mean) * Math.sqrt(weight)) / Math.sqrt(family.variance(mean)),
  working:
    ({ link }) =>
    (y, mean) =>
      (y - mean) * link.slope(mean),
  response: () => (y, mean) => y - mean,
};

export class GeneralizedLinearRegressionSummary {
  readonly predictionCol: string;
  readonly predictions: Dataset;
  protected readonly $model: GeneralizedLinearRegressionModel;
  protected readonly $settings: GeneralizedSettings;
  private $known?: Scored;

  constructor(model: GeneralizedLinearRegressionModel, dataset: Dataset) {
    this.predictionCol = model.getPredictionCol() || randomUID("prediction");
    this.$model = model.$shallowCopy().set(model.predictionCol, this.predictionCol);
    this.$settings = model.$settings();
    this.predictions = this.$model.transform(dataset);
  }

  private $scored(): Scored {
    if (this.$known) return this.$known;
    const [weightCol, offsetCol] = [this.$model.$column("weightCol"), this.$model.$column("offsetCol")];
    const table = new Table(this.predictions, [this.$model.getLabelCol(), this.predictionCol, weightCol, offsetCol]);
    this.$known = {
      ...table.shape,
      labels: table.numbers(this.$model.getLabelCol()),
      weights: table.weights(weightCol),
      means: table.numbers(this.predictionCol),
      offsets: offsetCol ? table.numbers(offsetCol) : new Float64Array(table.shape.numRows),
    };
    return this.$known;
  }

  private $sum(term: RowTerm): number {
    const { labels, means, weights, offsets } = this.$scored();
    let total = 0;
    eachPartition(this.$scored(), (start, end) => {
      let sum = 0;
      for (let row = start; row < end; row++) sum += term(labels[row], means[row], weights?.[row] ?? 1, offsets[row]);
      total += sum;
    });
    return total;
  }

  numInstances(): bigint {
    return BigInt(this.$scored().numRows);
  }

  rank(): bigint {
    return BigInt(this.$model.numFeatures + +this.$settings.fitIntercept);
  }

  degreesOfFreedom(): bigint {
    return this.numInstances() - this.rank();
  }

  residualDegreeOfFreedomNull(): bigint {
    return this.numInstances() - BigInt(this.$settings.fitIntercept);
  }

  residuals(kind = "deviance"): Dataset {
    if (!Object.hasOwn(RESIDUALS, kind))
      throw new UnsupportedOperationException(`The residuals are ${Object.keys(RESIDUALS).join(", ")}, not ${kind}.`);
    const residual = RESIDUALS[kind](this.$settings);
    const field = new StructField(`${kind}Residuals`, DoubleType);
    const inputs = [this.$model.getLabelCol(), this.predictionCol, this.$model.$column("weightCol") ?? []].flat();
    const frame = withComputedColumn(this.predictions, field, inputs, (columns) => {
      const [labels, means, weights] = columns.map(numbersOf);
      const values = labels.map((label, row) => residual(label, means[row], weights?.[row] ?? 1, 0));
      return new NumberColumn(values, validInAll(columns));
    });
    return dataFrame({ kind: "project", child: frame.plan, columns: [named(field.name)] });
  }

  /** The intercept of the model that has no features. */
  private $nullIntercept(): number {
    const [data, settings] = [this.$scored(), this.$settings];
    if (!settings.fitIntercept) return 0;
    if (!this.$model.$column("offsetCol") || isOrdinary(settings))
      return settings.link.of(weightedMean(data, (row) => data.labels[row] - data.offsets[row]));
    const blocks = [VectorColumn.dense(new Float64Array(), 0, data.numRows)];
    const featureless = { ...data, blocks, partitionEnds: [data.numRows], numFeatures: 0 };
    return fitGeneralized(featureless, data.offsets, settings).intercept;
  }

  nullDeviance(): number {
    const [{ family, link }, intercept] = [this.$settings, this.$nullIntercept()];
    return this.$sum((y, _, weight, offset) => family.deviance(y, link.inverse(intercept + offset), weight));
  }

  deviance(): number {
    return this.$sum(this.$settings.family.deviance);
  }

  /** By the family as it was named: a tweedie of power 1 has a dispersion, though a poisson has none. */
  protected $hasDispersion(): boolean {
    return this.$settings.family.isDispersed || this.$model.getFamily().toLowerCase() === "tweedie";
  }

  dispersion(): number {
    if (!this.$hasDispersion()) return 1;
    const { variance } = this.$settings.family;
    const squares = this.$sum((y, mean, weight) => ((y - mean) * (y - mean) * weight) / variance(mean));
    return squares / Number(this.degreesOfFreedom());
  }

  aic(): number {
    const { logLikelihood, isDispersed } = this.$settings.family;
    if (!logLikelihood) throw new UnsupportedOperationException("The tweedie family has no AIC.");
    const [data, deviance] = [this.$scored(), this.deviance()];
    const [perRow, perWeight] = [deviance / data.numRows, deviance / totalWeight(data)];
    const total = this.$sum((y, mean, weight) => logLikelihood(y, mean, weight, perRow, perWeight));
    return -2 * total + 2 * (Number(this.rank()) + +isDispersed);
  }
}

const WIDEST_CELL = 20;

const rounded = (value: number): string =>
  new BigDecimal(doubleToString(value)).setScale(4, RoundingMode.HALF_UP).toString();

function alignedRight(rows: readonly string[][]): string[] {
  const widths = rows[0].map((_, col) => Math.max(...rows.map((row) => row[col].length)));
  return rows.map((row) => row.map((cell, col) => cell.padStart(widths[col])).join(" "));
}

export class GeneralizedLinearRegressionTrainingSummary extends GeneralizedLinearRegressionSummary {
  readonly numIterations: number;
  readonly solver: string;

  constructor(
    model: GeneralizedLinearRegressionModel,
    dataset: Dataset,
    private readonly $fit: GeneralizedFit,
  ) {
    super(model, dataset);
    this.numIterations = $fit.numIterations;
    this.solver = model.getSolver();
  }

  coefficientStandardErrors(): Float64Array {
    if (!this.$fit.unitVariances)
      throw new UnsupportedOperationException("This summary has no standard errors, t values or p-values.").$withHint(
        "They need a label that varies, and no constant or collinear features.",
      );
    const dispersion = this.dispersion();
    return this.$fit.unitVariances.map((variance) => Math.sqrt(variance * dispersion));
  }

  private $estimate(index: number): number {
    return this.$fit.coefficients[index] ?? this.$fit.intercept;
  }

  tValues(): Float64Array {
    return this.coefficientStandardErrors().map((error, i) => this.$estimate(i) / error);
  }

  pValues(): Float64Array {
    const freedom = Number(this.degreesOfFreedom());
    const cdf = this.$hasDispersion() ? (t: number): number => studentCdf(t, freedom) : normalCdf;
    return this.tValues().map((t) => 2 * (1 - cdf(Math.abs(t))));
  }

  private $coefficientTable(): string[] {
    const [featuresCol, { numFeatures }] = [this.$model.getFeaturesCol(), this.$model];
    const attributes = featureAttributesOf(this.predictions.schema().apply(featuresCol));
    const statistics = [this.coefficientStandardErrors(), this.tValues(), this.pValues()];
    const line = (name: string, i: number): string[] =>
      [name, ...[this.$estimate(i), ...statistics.map((values) => values[i])].map(rounded)].map((cell) =>
        cell.length > WIDEST_CELL ? `${cell.slice(0, WIDEST_CELL - 3)}...` : cell,
      );
    return alignedRight([
      ["Feature", "Estimate", "Std Error", "T Value", "P Value"],
      ...(this.$settings.fitIntercept ? [line("(Intercept)", numFeatures)] : []),
      ...Array.from({ length: numFeatures }, (_, i) => line(attributes?.[i].name ?? `${featuresCol}_${i}`, i)),
    ]);
  }

  override toString(): string {
    const { family } = this.$settings;
    // Spark prints the residual degrees of freedom on both lines.
    const deviance = (name: string, value: number): string[] => [
      `${name} deviance: ${rounded(value)} on ${this.degreesOfFreedom()} degrees of freedom`,
    ];
    return [
      "Coefficients:",
      ...this.$coefficientTable(),
      "",
      `(Dispersion parameter for ${family.name} family taken to be ${rounded(this.dispersion())})`,
      ...alignedRight([deviance("Null", this.nullDeviance()), deviance("Residual", this.deviance())]),
      ...(family.logLikelihood ? [`AIC: ${rounded(this.aic())}`] : []),
    ].join("\n");
  }
}
