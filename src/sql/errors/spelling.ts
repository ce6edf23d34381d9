/** Distances between words, for the errors that name what a misspelt column or value most likely meant. */
import type { Throwable } from "../../scala/runtime/throwable.ts";

export function editDistance(left: ArrayLike<string>, right: ArrayLike<string>): number {
  let above = Array.from({ length: right.length + 1 }, (_, i) => i);
  for (let i = 0; i < left.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < right.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(left[i] !== right[j])));
    above = row;
  }
  return above[right.length];
}

export function nearestWord(word: string, candidates: readonly string[]): string | undefined {
  const distance = (other: string): number => editDistance(word.toLowerCase(), other.trim().toLowerCase());
  const [nearest] = candidates.toSorted((a, b) => distance(a) - distance(b));
  const limit = Math.max(word.length > 3 ? 2 : 1, word.length / 3);
  return nearest !== undefined && distance(nearest) <= limit ? nearest : undefined;
}

/** `error`, with the nearest candidate as its hint if one is near. */
export function withNearest<E extends Throwable>(error: E, word: string, candidates: readonly string[]): E {
  const nearest = nearestWord(word, candidates);
  return nearest === undefined ? error : error.$withHint(`Did you mean "${nearest}"?`);
}
