/** Picks the name that a misspelt one most likely meant. */

/** Edits between two words, where swapping neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Of equally near candidates the first wins. Failing a near spelling, one name may be the start of the other. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const wanted = name.toLowerCase();
  const words = candidates.filter((candidate) => candidate !== name && /^\p{L}[^$]*$/u.test(candidate));
  let best: string | undefined;
  let limit = Math.min(3, Math.floor(name.length / 3));
  for (const word of words) {
    if (Math.abs(word.length - name.length) > limit) continue;
    const distance = editDistance(wanted, word.toLowerCase());
    if (distance <= limit) [best, limit] = [word, distance - 1];
  }
  const sharesStart = (word: string): boolean =>
    Math.min(word.length, name.length) >= 4 &&
    (wanted.startsWith(word.toLowerCase()) || word.toLowerCase().startsWith(wanted));
  return best ?? words.find(sharesStart);
}
