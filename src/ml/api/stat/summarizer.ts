/** Aggregate functions over a column of vectors. */

import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { buffered, opaquely } from "../../../sql/aggregates/buffers.ts";
import { aggregateFunction } from "../../../sql/aggregates/definition.ts";
import { type Fold, folding } from "../../../sql/aggregates/states.ts";
import { Column } from "../../../sql/api/column.ts";
import { numbersOf } from "../../../sql/api/column-access.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { alias, call, literal } from "../../../sql/expressions/expression.ts";
import { ArgumentMismatch, coerce } from "../../../sql/functions/definition.ts";
import { defineLibraryFunction } from "../../../sql/registry/registry.ts";
import { BinaryType, DoubleType, LongType, StringType, VectorType } from "../../../sql/types/data-type.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { ColumnSummary } from "../../algorithms/statistics/column-summary.ts";

const METRICS = {
  mean: "The mean of each entry",
  sum: "The sum of each entry",
  variance: "The sample variance of each entry",
  std: "The sample standard deviation of each entry",
  count: "The number of vectors",
  numNonZeros: "How often each entry is not zero",
  max: "The greatest value of each entry",
  min: "The least value of each entry",
  normL1: "The sum of the magnitudes of each entry",
  normL2: "The root of the sum of the squares of each entry",
};

type Metric = keyof typeof METRICS;

const FUNCTION = "aggregate_metrics";

function measure(summary: ColumnSummary, metric: Metric): Cell {
  if (metric === "count") return BigInt(summary.count);
  const values = summary[metric]();
  return { size: values.length, indices: null, values };
}

const summarizing = (metrics: readonly Metric[]): Fold<ColumnSummary> => ({
  zero: () => new ColumnSummary(),
  add([vectors, weightColumn]) {
    const weights = numbersOf(weightColumn);
    return (summary, row) => {
      if (vectors.isNull(row)) throw new SparkException("A null vector cannot be summarized.");
      if (!weightColumn.isNull(row)) summary.add(vectors as VectorColumn, row, weights[row]);
      return summary;
    };
  },
  ...opaquely<ColumnSummary>((summary, other) => {
    summary.merge(other);
    return summary;
  }),
  result: (summary) => metrics.map((metric) => measure(summary, metric)),
});

/** The third argument lists the metrics, and is left out of the column's name. */
const AGGREGATE = aggregateFunction({
  doc: "A struct of statistics of weighted vectors.",
  text: ([vectors, weights]) => `${FUNCTION}(${vectors}, ${weights})`,
  aggregate([vectors, weights, names]) {
    if (!vectors.dataType.equals(VectorType)) throw new ArgumentMismatch("a column of vectors");
    const metrics = (names.constant as string).split(",") as Metric[];
    const fields = metrics.map((name) => new StructField(name, name === "count" ? LongType : VectorType, false));
    const inputs = [vectors, ...coerce([weights], [DoubleType])];
    return folding(
      { dataType: new StructType(fields), nullable: false, inputs, ...buffered(BinaryType) },
      summarizing(metrics),
    );
  },
});

export class SummaryBuilder {
  constructor(private readonly $metrics: readonly string[]) {}

  summary(featuresCol: Column, weightCol?: Column): Column {
    // A call finds its function by name, and the SQL layer cannot import this one.
    defineLibraryFunction(FUNCTION, AGGREGATE);
    const weights = weightCol?.expression ?? literal(1, DoubleType);
    return new Column(call(FUNCTION, featuresCol.expression, weights, literal(this.$metrics.join(), StringType)));
  }
}

const single =
  (metric: string) =>
  (col: Column, weightCol?: Column): Column => {
    const { expression } = new SummaryBuilder([metric]).summary(col, weightCol);
    return new Column(alias(call("[]", expression, literal(metric, StringType)), `${metric}(${col})`));
  };

export const Summarizer = {
  ...Object.fromEntries(Object.keys(METRICS).map((metric) => [metric, single(metric)])),

  metrics(names: string[]): SummaryBuilder {
    requireThat(names.length > 0, "Name at least one metric.");
    const unknown = names.find((name) => !Object.hasOwn(METRICS, name));
    if (unknown === undefined) return new SummaryBuilder(names);
    const error = new IllegalArgumentException(`There is no metric named ${unknown}.`);
    throw error.$withHint(`The metrics are ${Object.keys(METRICS).join(", ")}.`);
  },

  declarations: (): string =>
    Object.entries(METRICS)
      .flatMap(([name, doc]) => [
        `  /** ${doc}. */\n  def ${name}(col: Column): Column`,
        `  /** ${doc}, with weights. */\n  def ${name}(col: Column, weightCol: Column): Column`,
      ])
      .join("\n"),
};
