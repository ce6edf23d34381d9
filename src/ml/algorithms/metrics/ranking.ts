/** Scores of the first `k` results of one ranking, against the items that are relevant. */

export interface Query {
  /** For each ranked item, its place among the relevant ones, or -1. */
  readonly places: number[];
  readonly numRelevant: number;
  /** Of each relevant item; absent if all count alike. */
  readonly grades?: readonly number[];
}

export type RankingScore = (query: Query, k: number) => number;

/** A query with nothing relevant scores 0. */
export const scoreQuery = (score: RankingScore, query: Query, k: number): number =>
  query.numRelevant === 0 ? 0 : score(query, k);

const hitsIn = ({ places }: Query, k: number): number => places.slice(0, k).filter((place) => place >= 0).length;

export const precisionAt: RankingScore = (query, k) => hitsIn(query, k) / k;

export const recallAt: RankingScore = (query, k) => hitsIn(query, k) / query.numRelevant;

export function averagePrecision({ places, numRelevant }: Query, k: number): number {
  let hits = 0;
  return (
    places.slice(0, k).reduce((sum, place, i) => (place < 0 ? sum : sum + ++hits / (i + 1)), 0) /
    Math.min(numRelevant, k)
  );
}

export function ndcg({ places, numRelevant, grades }: Query, k: number): number {
  const gain = (place: number): number => (place < 0 ? 0 : grades ? 2 ** grades[place] - 1 : 1);
  const total = (order: number[]): number =>
    order.slice(0, k).reduce((sum, place, i) => sum + gain(place) / Math.log(i + 2), 0);
  const best = total(Array.from({ length: numRelevant }, (_, place) => place));
  return best === 0 ? 0 : total(places) / best;
}
