/** Picks the name that a misspelt one most likely meant. */

import { editDistance } from "../../../grammar/edit-distance.ts";
import type { Edit } from "../model/diagnostics.ts";

const isWord = (name: string): boolean => /^\p{L}[^$]*$/u.test(name);
const plain = (name: string): string => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const withoutDigits = (name: string): string => name.replace(/\d/g, "");

/** The candidates at the least distance, if that is within `limit`. Case and accents do not count. */
function closest(name: string, words: readonly string[], limit: number): string[] {
  const near = words
    .filter((word) => Math.abs(word.length - name.length) <= limit)
    .map((word) => ({ word, distance: editDistance(plain(name), plain(word), { transpositions: true }) }));
  const least = Math.min(limit, ...near.map(({ distance }) => distance));
  return near.filter(({ distance }) => distance === least).map(({ word }) => word);
}

const isCapitalised = (name: string): boolean => /^\p{Lu}/u.test(name);

/** `df2` is no misspelling of `df1`, nor `rows` of `Row`, and between short names one letter is all the difference. */
const isSlipFor = (name: string, word: string): boolean =>
  plain(name) === plain(word) ||
  (name.length > 3 && withoutDigits(name) !== withoutDigits(word) && isCapitalised(name) === isCapitalised(word));

/**
 * The hint for a name that is not among `candidates`, and the edit if just one is near. The user's own names are few,
 * so they come first and may be further off. Failing a near spelling, one name may be the start of the other.
 */
export function nearestName(
  name: string,
  candidates: readonly string[],
  isOwn: (name: string) => boolean = () => false,
): { hint: string; edit?: Edit } | undefined {
  const words = [...new Set(candidates)].filter((word) => word !== name && isWord(word));
  const ownLimit = Math.min(3, Math.floor(name.length * 0.4));
  const own = words.filter((word) => closest(name, [word], ownLimit).length > 0 && isOwn(word));
  const near =
    own.length > 0 ? closest(name, own, ownLimit) : closest(name, words, Math.min(3, Math.floor(name.length / 3)));
  if (near.length > 0) {
    const edit = near.length === 1 && isSlipFor(name, near[0]) ? { from: name, to: near[0] } : undefined;
    return { hint: `Did you mean ${near.slice(0, 3).join(" or ")}?`, edit };
  }
  const related = words.find(
    (word) =>
      Math.min(word.length, name.length) >= 4 &&
      (plain(name).startsWith(plain(word)) || plain(word).startsWith(plain(name))),
  );
  return related === undefined ? undefined : { hint: `Did you mean ${related}?` };
}
