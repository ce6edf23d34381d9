/** `getMetrics` of spark.ml's evaluators, whose results are classes of mllib. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import type { BinaryClassificationEvaluator } from "../../api/evaluation/binary.ts";
import type { MulticlassClassificationEvaluator } from "../../api/evaluation/multiclass.ts";
import type { RegressionEvaluator } from "../../api/evaluation/regression.ts";
import { BinaryClassificationMetrics, MulticlassMetrics, RegressionMetrics } from "./metrics.ts";

export const binaryMetrics = {
  getMetrics: (evaluator: BinaryClassificationEvaluator, dataset: Dataset): BinaryClassificationMetrics =>
    new BinaryClassificationMetrics(evaluator.$scored(dataset), evaluator.getNumBins()),
};

export const multiclassMetrics = {
  getMetrics: (evaluator: MulticlassClassificationEvaluator, dataset: Dataset): MulticlassMetrics =>
    new MulticlassMetrics(evaluator.$scored(dataset)),
};

export const regressionMetrics = {
  getMetrics: (evaluator: RegressionEvaluator, dataset: Dataset): RegressionMetrics =>
    new RegressionMetrics(evaluator.$scored(dataset), evaluator.getThroughOrigin()),
};
