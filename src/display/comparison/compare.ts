/** `compare`: the results of the trials, as a DataFrame that draws itself. */
import { type Results, runTrials, type Trial } from "../../ml/api/comparison/trials.ts";
import type { Evaluator } from "../../ml/api/evaluation/evaluator.ts";
import type { Estimator } from "../../ml/api/stages.ts";
import { host } from "../../scala/runtime/host.ts";
import { frameOf } from "../../sql/api/column-access.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { columnOf } from "../../sql/columns/build.ts";
import type { Cell } from "../../sql/columns/column.ts";
import { type DataType, DoubleType, StringType } from "../../sql/types/data-type.ts";
import { StructField, StructType } from "../../sql/types/struct-type.ts";
import { escapeTerminal } from "../escape.ts";
import type { Displayable } from "../picture.ts";
import { drawComparison } from "./drawing.ts";

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function stddev(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  if (values.every((value) => value === values[0])) return 0;
  const centre = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

/** Four decimals, or for a tiny score three digits. */
const rounded = (score: number | null): number | null =>
  score === null ? null : Number(Math.abs(score) < 0.001 ? score.toPrecision(3) : score.toFixed(4));

function tableOf({ metric, trials, baseline }: Results): Dataset {
  const rows = baseline ? [...trials, baseline] : trials;
  const figure = (name: string, of: (trial: Trial) => Cell): [string, DataType, Cell[]] => [
    name,
    DoubleType,
    rows.map((trial) => (trial.failure ? null : of(trial))),
  ];
  const columns: [string, DataType, Cell[]][] = [
    ["model", StringType, rows.map(({ name }) => name)],
    figure(metric, ({ scores }) => rounded(mean(scores))),
    figure("stddev", ({ scores }) => rounded(stddev(scores))),
    figure("fitMs", ({ fitMs }) => Number(mean(fitMs).toFixed(1))),
    figure("predictMs", ({ predictMs }) => Number(mean(predictMs).toFixed(1))),
  ];
  const errors = rows.map(({ failure }) => failure?.toString() ?? null);
  if (errors.some(Boolean)) columns.push(["error", StringType, errors]);
  const schema = new StructType(columns.map(([name, type]) => new StructField(name, type)));
  return frameOf(schema, [columns.map(([, type, cells]) => columnOf(type, cells))]);
}

export const Comparing = {
  compare(
    data: Dataset,
    runs = 10,
    evaluator: Evaluator | null = null,
    trainRatio = 0.7,
    seed = 1n,
    estimators: readonly Estimator[] = [],
  ): Dataset {
    const results = runTrials(data, estimators, { runs, evaluator, trainRatio, seed });
    for (const { name, failure, scores } of results.trials)
      if (failure) host.note(escapeTerminal(`${name} failed in run ${scores.length + 1}: ${failure}`));
    const table = tableOf(results);
    return Object.assign(table, { $display: () => drawComparison(table, results) } satisfies Displayable);
  },
};
