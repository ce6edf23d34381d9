/** Finds, for an error message, what a misspelt column or value most likely meant. */

import { editDistance } from "../../../grammar/edit-distance.ts";
import type { Throwable } from "../../scala/runtime/throwable.ts";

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
