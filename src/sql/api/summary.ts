/** `describe` and `summary`: one aggregation, turned so that each statistic is a row of text. */

import { requireThat } from "../../scala/runtime/exceptions.ts";
import { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import { SparkIllegalArgumentException } from "../errors/exceptions.ts";
import type { Attribute } from "../expressions/attribute.ts";
import { call, type Expression, literal, named } from "../expressions/expression.ts";
import { allRows } from "../query/rows.ts";
import { ArrayType, type DataType, DoubleType, isNumeric, StringType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { type Dataset, dataFrame } from "./dataset.ts";

const DESCRIBED = ["count", "mean", "stddev", "min", "max"];
const SUMMARISED = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];
const FUNCTIONS = [...DESCRIBED, "count_distinct", "approx_count_distinct"];

const isPercentile = (statistic: string): boolean => statistic.endsWith("%");
const castTo = (child: Expression, dataType: DataType): Expression => ({ kind: "cast", child, dataType });

function shareOf(statistic: string): number {
  const share = statistic.length > 1 ? Number(statistic.slice(0, -1)) / 100 : Number.NaN;
  if (Number.isNaN(share)) throw new SparkIllegalArgumentException(`${statistic} is not a percentile`);
  requireThat(share >= 0 && share <= 1, () => `Give a percentile from 0% to 100%, not ${statistic}.`);
  return share;
}

/** All the percentiles of a column are one call, which gives an array. */
function statisticOf(statistic: string, attribute: Attribute, shares: readonly number[]): Expression {
  if (!isPercentile(statistic)) return castTo(call(statistic.toLowerCase(), attribute), StringType);
  const quantiles = call("percentile_approx", attribute, literal(shares, new ArrayType(DoubleType)));
  return castTo(quantiles, new ArrayType(StringType));
}

function summarise(dataset: Dataset, statistics: readonly string[]): Dataset {
  const unknown = statistics.find((name) => !isPercentile(name) && !FUNCTIONS.includes(name.toLowerCase()));
  if (unknown !== undefined)
    throw new SparkIllegalArgumentException(`summary cannot compute ${unknown}.`).$withHint(
      `Choose from ${FUNCTIONS.join(", ")} and percentiles such as "75%".`,
    );
  const percentiles = statistics.filter(isPercentile);
  const shares = percentiles.map(shareOf);
  const inputs = dataset.output.filter(({ dataType }) => isNumeric(dataType) || dataType === StringType);
  const columns = statistics.flatMap((statistic) => inputs.map((input) => statisticOf(statistic, input, shares)));
  const totals = dataFrame({ kind: "aggregate", child: dataset.plan, groups: [], columns });
  const names = ["summary", ...inputs.map((input) => input.name)];
  const compute = (): Batch[] => {
    const row = allRows(totals.plan);
    const cellAt = (statistic: string, index: number): Cell => {
      const cell = row.column(index).get(0);
      return Array.isArray(cell) ? cell[percentiles.indexOf(statistic)] : cell;
    };
    const rows = statistics.map((name, i) => [name, ...inputs.map((_, j) => cellAt(name, i * inputs.length + j))]);
    return [
      Batch.ofRows(
        names.map(() => StringType),
        rows,
      ),
    ];
  };
  const schema = new StructType(names.map((name) => new StructField(name, StringType)));
  return dataFrame({ kind: "partitioned", schema, partitions: () => [compute] });
}

export const datasetSummary = {
  describe: (dataset: Dataset, names: string[]): Dataset =>
    summarise(names.length > 0 ? dataset.project(names.map((name) => named(name))) : dataset, DESCRIBED),
  summary: (dataset: Dataset, statistics: string[]): Dataset =>
    summarise(dataset, statistics.length > 0 ? statistics : SUMMARISED),
};
