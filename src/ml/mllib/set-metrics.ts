/** mllib's scores of predicted sets of labels, and of rankings. */
import type { RDD } from "../../rdd/rdd.ts";
import { StatCounter } from "../../rdd/statistics.ts";
import { setOf } from "../../scala/collection/build.ts";
import { requireThat } from "../../scala/lang/exceptions.ts";
import { equals } from "../../scala/runtime/equality.ts";
import { once } from "../../scala/runtime/user-classes.ts";
import type { Tuple, Tuple2 } from "../../scala/tuples.ts";
import { NoSuchElementException } from "../../scala/util/exceptions.ts";
import { partitionsOf } from "./labeled-point.ts";

interface Document {
  readonly predicted: Float64Array;
  readonly actual: Float64Array;
  readonly hits: number;
}

export class MultilabelMetrics {
  private readonly documents: () => Document[][];

  constructor(pairs: RDD<Tuple2<Float64Array, Float64Array>>) {
    const documentOf = ({ _1: predicted, _2: actual }: Tuple2<Float64Array, Float64Array>): Document => ({
      predicted,
      actual,
      hits: new Set(predicted.filter((label) => actual.includes(label))).size,
    });
    this.documents = once(() => partitionsOf(pairs.map(documentOf)));
  }

  private sum(term: (document: Document) => number): number {
    return this.documents().reduce((total, part) => total + part.reduce((sum, document) => sum + term(document), 0), 0);
  }

  private mean(term: (document: Document) => number): number {
    return this.sum(term) / this.sum(() => 1);
  }

  get labels(): Float64Array {
    return Float64Array.from(
      new Set(
        this.documents()
          .flat()
          .flatMap(({ actual }) => [...actual]),
      ),
    ).sort();
  }

  get subsetAccuracy(): number {
    return this.mean(({ predicted, actual }) => +(predicted.join() === actual.join()));
  }

  get accuracy(): number {
    return this.mean(({ predicted, actual, hits }) => hits / (predicted.length + actual.length - hits));
  }

  get hammingLoss(): number {
    return (
      this.sum(({ predicted, actual, hits }) => predicted.length + actual.length - 2 * hits) /
      (this.sum(() => 1) * this.labels.length)
    );
  }

  precision(): number {
    return this.mean(({ predicted, hits }) => (predicted.length > 0 ? hits / predicted.length : 0));
  }

  recall(): number {
    return this.mean(({ actual, hits }) => hits / actual.length);
  }

  f1Measure(): number {
    return this.mean(({ predicted, actual, hits }) => (2 * hits) / (predicted.length + actual.length));
  }

  private hitsOf(label: number): number {
    const hits = this.sum(({ predicted, actual }) => +(predicted.includes(label) && actual.includes(label)));
    if (hits > 0) return hits;
    throw new NoSuchElementException(`key not found: ${label}`).$withHint(
      "As in Spark, a label that was never predicted rightly has no score.",
    );
  }

  precisionOf(label: number): number {
    return this.hitsOf(label) / this.sum(({ predicted }) => +predicted.includes(label));
  }

  recallOf(label: number): number {
    return this.hitsOf(label) / this.sum(({ actual }) => +actual.includes(label));
  }

  f1MeasureOf(label: number): number {
    const [precision, recall] = [this.precisionOf(label), this.recallOf(label)];
    return (2 * precision * recall) / (precision + recall);
  }

  get microPrecision(): number {
    return this.sum(({ hits }) => hits) / this.sum(({ predicted }) => predicted.length);
  }

  get microRecall(): number {
    return this.sum(({ hits }) => hits) / this.sum(({ actual }) => actual.length);
  }

  get microF1Measure(): number {
    return this.sum(({ hits }) => 2 * hits) / this.sum(({ predicted, actual }) => predicted.length + actual.length);
  }
}

interface Query {
  /** For each ranked item, its place among the relevant ones, or -1. */
  readonly places: number[];
  readonly numRelevant: number;
  /** Of each relevant item; empty if all count alike. */
  readonly grades: ArrayLike<number>;
}

function queryOf(tuple: Tuple): Query {
  const [ranked, relevant, grades = []] = tuple.$fields() as [Iterable<unknown>, Iterable<unknown>, Float64Array?];
  requireThat(
    [ranked, relevant].every((items) => Array.isArray(items) || ArrayBuffer.isView(items)),
    "Each query needs an Array of ranked items and an Array of relevant ones.",
  );
  const items = [...relevant];
  const places = Array.from(ranked, (item) => items.findLastIndex((other) => equals(item, other)));
  return { places, numRelevant: setOf(items).size(), grades };
}

const hitsIn = ({ places }: Query, k: number): number => places.slice(0, k).filter((place) => place >= 0).length;

function averagePrecision({ places, numRelevant }: Query, k: number): number {
  let hits = 0;
  return (
    places.slice(0, k).reduce((sum, place, i) => (place < 0 ? sum : sum + ++hits / (i + 1)), 0) /
    Math.min(numRelevant, k)
  );
}

function ndcg({ places, numRelevant, grades }: Query, k: number): number {
  const gain = (place: number): number => (place < 0 ? 0 : grades.length === 0 ? 1 : 2 ** (grades[place] ?? 0) - 1);
  const total = (order: number[]): number =>
    order.slice(0, k).reduce((sum, place, i) => sum + gain(place) / Math.log(i + 2), 0);
  const best = total(Array.from({ length: numRelevant }, (_, place) => place));
  return best === 0 ? 0 : total(places) / best;
}

export class RankingMetrics {
  private readonly queries: () => Query[][];

  constructor(tuples: RDD<Tuple>) {
    this.queries = once(() => partitionsOf(tuples.map(queryOf)));
  }

  /** A query with nothing relevant scores 0. */
  private mean(k: number, score: (query: Query, k: number) => number): number {
    requireThat(k > 0, `k is how many of the top results count, so give 1 or more, not ${k}.`);
    const total = new StatCounter();
    for (const part of this.queries()) {
      const counter = new StatCounter();
      for (const query of part) counter.$add(query.numRelevant === 0 ? 0 : score(query, k));
      total.$merge(counter);
    }
    return total.mean();
  }

  precisionAt(k: number): number {
    return this.mean(k, (query) => hitsIn(query, k) / k);
  }

  recallAt(k: number): number {
    return this.mean(k, (query) => hitsIn(query, k) / query.numRelevant);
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
