/** mllib's scores of predicted sets of labels, and of rankings. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { StatCounter } from "../../../rdd/operations/statistics.ts";
import { setOf } from "../../../scala/collection/build.ts";
import type { Tuple, Tuple2 } from "../../../scala/core/tuples.ts";
import { equals } from "../../../scala/runtime/equality.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { once } from "../../../scala/runtime/user-classes.ts";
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
import { partitionsOf } from "../data/partitions.ts";

type LabelLists = Tuple2<Float64Array, Float64Array>;

export class MultilabelMetrics {
  private readonly scores: () => MultilabelScores;

  constructor(pairs: RDD<LabelLists>) {
    const listsOf = ({ _1: predicted, _2: actual }: LabelLists): ListPair<number> => [[...predicted], [...actual]];
    this.scores = once(() => new MultilabelScores(partitionsOf(pairs.map(listsOf))));
  }

  get labels(): Float64Array {
    return this.scores().labels();
  }

  get subsetAccuracy(): number {
    return this.scores().subsetAccuracy();
  }

  get accuracy(): number {
    return this.scores().mean(overlapOf);
  }

  get hammingLoss(): number {
    return this.scores().hammingLoss();
  }

  precision(): number {
    return this.scores().mean(precisionOf);
  }

  recall(): number {
    return this.scores().mean(recallOf);
  }

  f1Measure(): number {
    return this.scores().mean(f1Of);
  }

  precisionOf(label: number): number {
    return precisionOf(this.scores().totals(label));
  }

  recallOf(label: number): number {
    return recallOf(this.scores().totals(label));
  }

  f1MeasureOf(label: number): number {
    return this.scores().f1(label);
  }

  get microPrecision(): number {
    return this.scores().microPrecision();
  }

  get microRecall(): number {
    return recallOf(this.scores().totals());
  }

  get microF1Measure(): number {
    return f1Of(this.scores().totals());
  }
}

function queryOf(tuple: Tuple): Query {
  const [ranked, relevant, grades = []] = tuple.$fields() as [Iterable<unknown>, Iterable<unknown>, Float64Array?];
  requireThat(
    [ranked, relevant].every((items) => Array.isArray(items) || ArrayBuffer.isView(items)),
    "Each query needs an Array of ranked items and an Array of relevant ones.",
  );
  const items = [...relevant];
  const places = Array.from(ranked, (item) => items.findLastIndex((other) => equals(item, other)));
  // An item that is listed twice has the last grade that it was given.
  const graded = items.slice(0, grades.length);
  const gradeOf = (item: unknown): number => grades[graded.findLastIndex((other) => equals(item, other))] ?? 0;
  return { places, numRelevant: setOf(items).size(), grades: grades.length > 0 ? items.map(gradeOf) : undefined };
}

export class RankingMetrics {
  private readonly queries: () => Query[][];

  constructor(tuples: RDD<Tuple>) {
    this.queries = once(() => partitionsOf(tuples.map(queryOf)));
  }

  private mean(k: number, score: RankingScore): number {
    requireThat(k > 0, `k is how many of the top results count, so give 1 or more, not ${k}.`);
    const total = new StatCounter();
    for (const part of this.queries()) {
      const counter = new StatCounter();
      for (const query of part) counter.$add(scoreQuery(score, query, k));
      total.$merge(counter);
    }
    return total.mean();
  }

  precisionAt(k: number): number {
    return this.mean(k, precisionAt);
  }

  recallAt(k: number): number {
    return this.mean(k, recallAt);
  }

  get meanAveragePrecision(): number {
    return this.mean(Infinity, averagePrecision);
  }

  meanAveragePrecisionAt(k: number): number {
    return this.mean(k, averagePrecision);
  }

  ndcgAt(k: number): number {
    return this.mean(k, ndcg);
  }
}
