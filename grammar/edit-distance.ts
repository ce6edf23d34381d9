/** The Levenshtein distance, for spelling suggestions in Scala and SQL, and for SQL's `levenshtein`. */

/**
 * The fewest insertions, deletions and substitutions that turn one text into the other. With `transpositions`, swapping
 * two neighbours is one edit too (the optimal string alignment distance).
 */
export function editDistance(
  left: ArrayLike<string>,
  right: ArrayLike<string>,
  { transpositions = false } = {},
): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: right.length + 1 }, (_, j) => j);
  for (let i = 0; i < left.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < right.length; j++) {
      const distance = Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(left[i] !== right[j]));
      const isSwap = transpositions && i > 0 && j > 0 && left[i] === right[j - 1] && left[i - 1] === right[j];
      row.push(isSwap ? Math.min(distance, twoAbove[j - 1] + 1) : distance);
    }
    twoAbove = above;
    above = row;
  }
  return above[right.length];
}
