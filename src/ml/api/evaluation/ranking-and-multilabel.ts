/** Scores predicted lists, as rankings or as sets of labels. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import {
  f1Of,
  type ListPair,
  MultilabelScores,
  overlapOf,
  precisionOf,
  recallOf,
} from "../../algorithms/metrics/multilabel.ts";
import {
  averagePrecision,
  ndcg,
  precisionAt,
  type Query,
  type RankingScore,
  recallAt,
  scoreQuery,
} from "../../algorithms/metrics/ranking.ts";
import { Table } from "../data/read.ts";
import { requireType } from "../data/schema.ts";
import { labelCol, predictionCol } from "../param/shared/specs.ts";
import { above, atLeast, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { randomUID } from "../util/identifiable.ts";
import { Evaluator } from "./evaluator.ts";

function readLists(dataset: Dataset, names: readonly string[]): ListPair<number>[] {
  for (const name of names)
    requireType(
      dataset.schema(),
      name,
      "array<double>",
      (type) => type.simpleString() === "array<double>",
      'Use cast("array<double>").',
    );
  const table = new Table(dataset, names);
  const [predicted, actual] = names.map((name) =>
    table.parts(name).flatMap((part) => Array.from({ length: part.length }, (_, row) => part.get(row) as number[])),
  );
  return predicted.map((list, row) => [list, actual[row]]);
}

function queryOf([predicted, actual]: ListPair<number>): Query {
  const places = new Map(actual.map((item, place) => [item, place]));
  return { places: predicted.map((item) => places.get(item) ?? -1), numRelevant: places.size };
}

const RANKING: Record<string, RankingScore> = {
  meanAveragePrecision: (query) => averagePrecision(query, Infinity),
  meanAveragePrecisionAtK: averagePrecision,
  precisionAtK: precisionAt,
  ndcgAtK: ndcg,
  recallAtK: recallAt,
};

export class RankingEvaluator extends withParams(Evaluator, {
  labelCol,
  predictionCol,
  metricName: param("String", "The score to compute.", {
    default: "meanAveragePrecision",
    rule: oneOf(...Object.keys(RANKING)),
  }),
  k: param("Int", "How many places the scores that end in AtK look at.", { default: 10, rule: above(0) }),
}) {
  constructor(uid = randomUID("rankEval")) {
    super(uid);
  }

  $evaluate(dataset: Dataset): number {
    const queries = readLists(dataset, [this.getPredictionCol(), this.getLabelCol()]).map(queryOf);
    const [score, k] = [RANKING[this.getMetricName()], this.getK()];
    return queries.reduce((mean, query, row) => mean + (scoreQuery(score, query, k) - mean) / (row + 1), 0);
  }

  override toString(): string {
    return this.$describe("RankingEvaluator", ["metricName", "k"]);
  }
}

const MULTILABEL: Record<string, (scores: MultilabelScores, label: number) => number> = {
  subsetAccuracy: (scores) => scores.subsetAccuracy(),
  accuracy: (scores) => scores.mean(overlapOf),
  hammingLoss: (scores) => scores.hammingLoss(),
  precision: (scores) => scores.mean(precisionOf),
  recall: (scores) => scores.mean(recallOf),
  f1Measure: (scores) => scores.mean(f1Of),
  precisionByLabel: (scores, label) => precisionOf(scores.totals(label)),
  recallByLabel: (scores, label) => recallOf(scores.totals(label)),
  f1MeasureByLabel: (scores, label) => scores.f1(label),
  microPrecision: (scores) => scores.microPrecision(),
  microRecall: (scores) => recallOf(scores.totals()),
  microF1Measure: (scores) => f1Of(scores.totals()),
};

export class MultilabelClassificationEvaluator extends withParams(Evaluator, {
  labelCol,
  predictionCol,
  metricName: param("String", "The score to compute.", {
    default: "f1Measure",
    rule: oneOf(...Object.keys(MULTILABEL)),
  }),
  metricLabel: param("Double", "The label of the scores that end in ByLabel.", { default: 0, rule: atLeast(0) }),
}) {
  constructor(uid = randomUID("mlcEval")) {
    super(uid);
  }

  $evaluate(dataset: Dataset): number {
    const scores = new MultilabelScores([readLists(dataset, [this.getPredictionCol(), this.getLabelCol()])]);
    return MULTILABEL[this.getMetricName()](scores, this.getMetricLabel());
  }

  override isLargerBetter(): boolean {
    return this.getMetricName() !== "hammingLoss";
  }

  override toString(): string {
    return this.$describe("MultilabelClassificationEvaluator", ["metricName", "metricLabel"]);
  }
}
