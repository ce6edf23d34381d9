/** Works on a byte a row that is 0 or 1, four rows at a time. */

const FOUR_ONES = 0x01010101;

/** Bytes that can be read as whole words. */
const newWords = (length: number): Int32Array => new Int32Array((length + 3) >> 2);
const asFlags = (words: Int32Array, length: number): Uint8Array => new Uint8Array(words.buffer, 0, length);

/** Zeros that the functions here need not copy. */
export const newFlags = (length: number): Uint8Array => asFlags(newWords(length), length);

/** The last word may hold anything beyond the flags. */
function wordsOf(flags: Uint8Array): Int32Array {
  const { buffer, byteOffset, length } = flags;
  const count = (length + 3) >> 2;
  if (byteOffset % 4 === 0 && byteOffset + 4 * count <= buffer.byteLength)
    return new Int32Array(buffer, byteOffset, count);
  const words = newWords(length);
  asFlags(words, length).set(flags);
  return words;
}

export function andFlags(left: Uint8Array, right: Uint8Array): Uint8Array {
  const [a, b, out] = [wordsOf(left), wordsOf(right), newWords(left.length)];
  for (let i = 0; i < out.length; i++) out[i] = a[i] & b[i];
  return asFlags(out, left.length);
}

export function orFlags(left: Uint8Array, right: Uint8Array): Uint8Array {
  const [a, b, out] = [wordsOf(left), wordsOf(right), newWords(left.length)];
  for (let i = 0; i < out.length; i++) out[i] = a[i] | b[i];
  return asFlags(out, left.length);
}

export function notFlags(flags: Uint8Array): Uint8Array {
  const [words, out] = [wordsOf(flags), newWords(flags.length)];
  for (let i = 0; i < out.length; i++) out[i] = words[i] ^ FOUR_ONES;
  return asFlags(out, flags.length);
}

function countFlags(words: Int32Array, flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length >> 2; i++) count += Math.imul(words[i], FOUR_ONES) >>> 24;
  for (let row = flags.length & ~3; row < flags.length; row++) count += flags[row];
  return count;
}

/** Writes every row and moves on only past those that are set, since a branch on a flag is often guessed wrong. */
function listFlagged(words: Int32Array, flags: Uint8Array, rows: Int32Array): void {
  let count = 0;
  for (let row = 0; row + 4 <= flags.length; row += 4) {
    const word = words[row >> 2];
    if (word === 0) continue;
    rows[count] = row;
    count += word & 1;
    rows[count] = row + 1;
    count += (word >> 8) & 1;
    rows[count] = row + 2;
    count += (word >> 16) & 1;
    rows[count] = row + 3;
    count += word >> 24;
  }
  for (let row = flags.length & ~3; row < flags.length; row++) if (flags[row]) rows[count++] = row;
}

export function flaggedRows(flags: Uint8Array): Int32Array {
  const words = wordsOf(flags);
  const count = countFlags(words, flags);
  const rows = new Int32Array(count + 1);
  listFlagged(words, flags, rows);
  return rows.subarray(0, count);
}
