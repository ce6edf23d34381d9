/** The score to beat: that of ignoring the features, and always answering the commonest class or the mean. */
import { Column } from "../../../sql/api/column.ts";
import { withComputedColumn } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { literal } from "../../../sql/expressions/expression.ts";
import { ArrayType, DoubleType } from "../../../sql/types/data-type.ts";
import { weightedMean } from "../../algorithms/data/instances.ts";
import { argmax, sumOf } from "../../algorithms/linalg/arrays.ts";
import { numberField, vectorField } from "../attribute/metadata.ts";
import { countClasses } from "../data/labels.ts";
import { readScored, Table } from "../data/read.ts";
import { distinctOf, meanLabel, weightsByLabel } from "../data/remote-summaries.ts";
import { BinaryClassificationEvaluator } from "../evaluation/binary.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { MulticlassClassificationEvaluator } from "../evaluation/multiclass.ts";
import { RegressionEvaluator } from "../evaluation/regression.ts";
import { functions } from "../functions.ts";
import type { PipelineStage } from "../stages.ts";
import { isClassifier } from "./learners.ts";

function withAnswer(rows: Dataset, column: string | undefined, answer: number): Dataset {
  if (!column) return rows;
  if (rows.server) return rows.withExpressions([[column, literal(answer, DoubleType)]]);
  const fill = (_: unknown, length: number): NumberColumn => new NumberColumn(new Float64Array(length).fill(answer));
  return withComputedColumn(rows, numberField(column), [], fill);
}

function withShares(rows: Dataset, column: string | undefined, shares: Float64Array): Dataset {
  if (!column) return rows;
  if (rows.server)
    return rows.withColumn(
      column,
      functions.array_to_vector(new Column(literal([...shares], new ArrayType(DoubleType, false)))),
    );
  return withComputedColumn(rows, vectorField(column, shares.length), [], (_, length) => {
    const values = new Float64Array(length * shares.length);
    for (let at = 0; at < values.length; at += shares.length) values.set(shares, at);
    return VectorColumn.dense(values, shares.length, length);
  });
}

export class Baseline {
  readonly name: string;
  private readonly isOfClasses: boolean;

  private constructor(
    private readonly evaluator: Evaluator,
    private readonly learner: PipelineStage,
    private readonly label: string,
  ) {
    const scoresClasses =
      evaluator instanceof MulticlassClassificationEvaluator || evaluator instanceof BinaryClassificationEvaluator;
    this.isOfClasses = scoresClasses || (!(evaluator instanceof RegressionEvaluator) && isClassifier(learner));
    this.name = this.isOfClasses ? "baseline (majority class)" : "baseline (mean)";
  }

  /** There is none where no label is predicted, as in clustering. */
  static of(evaluator: Evaluator, learner: PipelineStage): Baseline | undefined {
    const label = evaluator.$column("labelCol") ?? learner.$column("labelCol");
    return label ? new Baseline(evaluator, learner, label) : undefined;
  }

  /** Both sets of rows are a model's output, since a pipeline may make the label. Gives what replaces its answers. */
  fit(training: Dataset, test: Dataset): () => Dataset {
    const column = (param: string): string | undefined => this.evaluator.$column(param) ?? this.learner.$column(param);
    const [weightCol, isRemote] = [this.evaluator.$column("weightCol"), training.server !== undefined];
    const digest = this.isOfClasses ? weightsByLabel : meanLabel;
    const [data] = isRemote
      ? readScored(digest(training, this.label, weightCol), "label", "label", "weight")
      : readScored(training, this.label, this.label, weightCol);
    const { labels, weights } = data;
    if (!this.isOfClasses) {
      const mean = weightedMean(data, (row) => labels[row]);
      return () => withAnswer(test, column("predictionCol"), mean);
    }
    const tested = new Table(isRemote ? distinctOf(test, this.label) : test, [this.label]).numbers(this.label);
    const counts = new Float64Array(Math.max(2, countClasses(labels, this.label), countClasses(tested, this.label)));
    for (let row = 0; row < labels.length; row++) counts[labels[row]] += weights ? weights[row] : 1;
    const total = sumOf(counts);
    const shares = counts.map((count) => count / total);
    return () => {
      const answered = withAnswer(test, column("predictionCol"), argmax(counts, 0, counts.length));
      return withShares(withShares(answered, column("rawPredictionCol"), shares), column("probabilityCol"), shares);
    };
  }
}
