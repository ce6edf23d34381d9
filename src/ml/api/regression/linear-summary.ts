/** How well a linear regression does on one dataset, and how sure its coefficients are. Each score is computed on demand. */

import { requireThat, UnsupportedOperationException } from "../../../scala/runtime/exceptions.ts";
import { numbersOf, withComputedColumn } from "../../../sql/api/column-access.ts";
import { type Dataset, dataFrame } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { named } from "../../../sql/expressions/expression.ts";
import { DoubleType } from "../../../sql/types/data-type.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { minus } from "../../algorithms/linalg/vector-math.ts";
import type { LinearFit } from "../../algorithms/linear/least-squares.ts";
import { RegressionScores } from "../../algorithms/metrics/regression.ts";
import { studentCdf } from "../../algorithms/statistics/distributions.ts";
import { readScored } from "../data/read.ts";
import { requireNumeric } from "../data/schema.ts";
import { randomUID } from "../util/identifiable.ts";
import type { LinearRegressionModel } from "./linear-regression.ts";

interface Measures {
  readonly scores: RegressionScores;
  readonly numRows: number;
  /** Residuals times the roots of their weights: the least, the greatest, and the sum of squares. */
  readonly least: number;
  readonly greatest: number;
  readonly squares: number;
}

export class LinearRegressionSummary {
  readonly predictions: Dataset;
  readonly predictionCol: string;
  readonly labelCol: string;
  readonly featuresCol: string;
  private $known?: Measures;

  constructor(
    private readonly $model: LinearRegressionModel,
    dataset: Dataset,
    private readonly $unitVariances?: Float64Array,
  ) {
    this.predictionCol = $model.getPredictionCol() || randomUID("prediction");
    this.labelCol = $model.getLabelCol();
    this.featuresCol = $model.getFeaturesCol();
    requireNumeric(dataset.schema(), this.labelCol);
    const scorer = $model.$shallowCopy();
    this.predictions = scorer.set(scorer.getParam("predictionCol"), this.predictionCol).transform(dataset);
  }

  private $measures(): Measures {
    if (this.$known) return this.$known;
    const weightCol = this.$model.$column("weightCol");
    const [data, table] = readScored(this.predictions, this.predictionCol, this.labelCol, weightCol);
    const predicted = table.numbers(this.predictionCol);
    let [least, greatest, squares] = [Infinity, -Infinity, 0];
    for (let row = 0; row < data.numRows; row++) {
      const residual = (data.labels[row] - predicted[row]) * Math.sqrt(data.weights?.[row] ?? 1);
      least = Math.min(least, residual);
      greatest = Math.max(greatest, residual);
      squares += residual * residual;
    }
    this.$known = { scores: new RegressionScores(data, predicted), numRows: data.numRows, least, greatest, squares };
    return this.$known;
  }

  explainedVariance(): number {
    return this.$measures().scores.explainedVariance();
  }

  meanAbsoluteError(): number {
    return this.$measures().scores.meanAbsoluteError();
  }

  meanSquaredError(): number {
    return this.$measures().scores.meanSquaredError();
  }

  rootMeanSquaredError(): number {
    return this.$measures().scores.rootMeanSquaredError();
  }

  r2(): number {
    return this.$measures().scores.r2(!this.$model.getFitIntercept());
  }

  r2adj(): number {
    const freedom = this.$freedom();
    return 1 - ((1 - this.r2()) * (freedom + this.$model.numFeatures)) / freedom;
  }

  numInstances(): bigint {
    return BigInt(this.$measures().numRows);
  }

  private $freedom(): number {
    return this.$measures().numRows - this.$model.numFeatures - +this.$model.getFitIntercept();
  }

  degreesOfFreedom(): bigint {
    return BigInt(this.$freedom());
  }

  residuals(): Dataset {
    const nullable = this.predictions.schema().apply(this.labelCol).nullable;
    const field = new StructField("residuals", DoubleType, nullable);
    const inputs = [this.labelCol, this.predictionCol];
    const frame = withComputedColumn(
      this.predictions,
      field,
      inputs,
      ([labels, predicted]) => new NumberColumn(minus(numbersOf(labels), numbersOf(predicted)), labels.valid),
    );
    return dataFrame({ kind: "project", child: frame.plan, columns: [named(field.name)] });
  }

  devianceResiduals(): Float64Array {
    const { least, greatest } = this.$measures();
    return Float64Array.of(least, greatest);
  }

  coefficientStandardErrors(): Float64Array {
    if (!this.$unitVariances)
      throw new UnsupportedOperationException("This summary has no standard errors, t values or p-values.").$withHint(
        'Only a training summary has them, from the "normal" solver with no L1 penalty and no constant or collinear features.',
      );
    const errorVariance = this.$measures().squares / this.$freedom();
    return this.$unitVariances.map((variance) => Math.sqrt(variance * errorVariance));
  }

  tValues(): Float64Array {
    const coefficients = this.$model.coefficients.toArray();
    return this.coefficientStandardErrors().map((error, i) => (coefficients[i] ?? this.$model.intercept) / error);
  }

  pValues(): Float64Array {
    const [values, freedom] = [this.tValues(), this.$freedom()];
    requireThat(freedom > 0, "P-values need more rows than there are coefficients.");
    return values.map((t) => 2 * (1 - studentCdf(Math.abs(t), freedom)));
  }
}

export class LinearRegressionTrainingSummary extends LinearRegressionSummary {
  readonly objectiveHistory: Float64Array;
  readonly totalIterations: number;

  constructor(model: LinearRegressionModel, dataset: Dataset, fit: LinearFit) {
    super(model, dataset, fit.unitVariances);
    this.objectiveHistory = Float64Array.from(fit.objectiveHistory);
    this.totalIterations = fit.objectiveHistory.length - 1;
  }
}
