/**
 * Numbers pairs of 32-bit words in the order that they first appear. Pairs of small words index an array directly, which
 * is quicker than hashing and keeps neighbours together; that array widens while the pairs fill enough of it. Pairs
 * that come sorted need no table at all, so there is none until one comes out of order.
 */
import type { Validity } from "../columns/column.ts";

export const UNKNOWN = -1;

/** The direct array may have this many places for each pair, or else one for each row seen up to a limit. */
const PLACES_PER_PAIR = 16;
const FREE_PLACES = 1 << 18;
const MOST_DIRECT_BITS = 26;
/** The most that the hashed table has. */
const HASHED_PLACES_PER_PAIR = 4;
/** The direct array is reconsidered after this many rows. */
const STRETCH = 4096;

const bitsOf = (word: number): number => 32 - Math.clz32(word);

const firstPlace = (first: number, second: number, mask: number): number =>
  Math.imul(first ^ Math.imul(second ^ (second >>> 16), 0x85ebca6b), 0x9e3779b1) >>> Math.clz32(mask);

/** The pair of a row is at `row << shift` in the two arrays. */
export interface Words {
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  readonly shift: number;
}

export const sideBySide = (words: Int32Array): Words => ({ firsts: words, seconds: words.subarray(1), shift: 1 });

export class PairNumbering {
  count = 0;
  nullNumber = UNKNOWN;
  /** The two words of each number. */
  private pairs = new Int32Array(16);
  /** A place of either table holds a number plus one. */
  private direct = new Int32Array(1);
  private hashed = new Int32Array(16);
  private hashedCount = 0;
  /** No earlier number is in the hashed table. */
  private firstHashed = 0;
  private firstBits = 0;
  private secondBits = 0;
  /** The bits that any pair has set. */
  private firstUnion = 0;
  private secondUnion = 0;
  private rowsSeen = 0;
  private hasTables = false;

  /** Unless it `admits` new pairs, those get `UNKNOWN`. */
  number(words: Words, valid: Validity, admits: boolean): Int32Array {
    const numbers = new Int32Array(words.firsts.length >> words.shift);
    this.rowsSeen += numbers.length;
    const sorted = this.hasTables || !admits || valid !== null ? 0 : this.numberSorted(words, numbers);
    if (sorted < numbers.length && !this.hasTables) this.makeTables();
    for (let start = sorted; start < numbers.length; start += STRETCH) {
      if (admits && this.hashedCount > 0) this.widen(PLACES_PER_PAIR);
      this.numberRows(words, valid, admits, numbers, start, Math.min(start + STRETCH, numbers.length));
    }
    return numbers;
  }

  /** The two words of each of these numbers. */
  words(numbers: Int32Array): Int32Array {
    const { pairs } = this;
    const words = new Int32Array(2 * numbers.length);
    for (let i = 0; i < numbers.length; i++) {
      words[2 * i] = pairs[2 * numbers[i]];
      words[2 * i + 1] = pairs[2 * numbers[i] + 1];
    }
    return words;
  }

  /** With room for the tables, since they may have to be made just when memory has run out. */
  bytes(): number {
    const places = this.hasTables ? this.direct.length + this.hashed.length : HASHED_PLACES_PER_PAIR * this.count;
    return this.pairs.byteLength + Int32Array.BYTES_PER_ELEMENT * places;
  }

  /** Numbers rows while each repeats the last pair or has a greater first word. Gives how many that were. */
  private numberSorted({ firsts, seconds, shift }: Words, numbers: Int32Array): number {
    if (this.count === 0 && numbers.length > 0) this.append(firsts[0], seconds[0]);
    let last = this.count - 1;
    let lastFirst = this.pairs[2 * last] | 0;
    let lastSecond = this.pairs[2 * last + 1] | 0;
    for (let row = 0; row < numbers.length; row++) {
      const first = firsts[row << shift];
      const second = seconds[row << shift];
      if (first > lastFirst) last = this.append(first, second);
      else if (first !== lastFirst || second !== lastSecond) return row;
      lastFirst = first;
      lastSecond = second;
      numbers[row] = last;
    }
    return numbers.length;
  }

  private makeTables(): void {
    this.hasTables = true;
    if (this.widen(HASHED_PLACES_PER_PAIR)) return;
    this.hashedCount = this.count;
    this.rehash(2 ** bitsOf(2 * this.count + 8));
  }

  private numberRows(
    { firsts, seconds, shift }: Words,
    valid: Validity,
    admits: boolean,
    numbers: Int32Array,
    start: number,
    end: number,
  ): void {
    const { direct, firstBits, secondBits } = this;
    let last = UNKNOWN;
    let lastFirst = 0;
    let lastSecond = 0;
    for (let row = start; row < end; row++) {
      const first = firsts[row << shift];
      const second = seconds[row << shift];
      if (valid !== null && valid[row] === 0) {
        if (this.nullNumber === UNKNOWN && admits) this.nullNumber = this.append(0, 0);
        numbers[row] = this.nullNumber;
      } else if (((first >>> firstBits) | (second >>> secondBits)) === 0) {
        const place = (first << secondBits) | second;
        if (direct[place] === 0 && admits) direct[place] = this.append(first, second) + 1;
        numbers[row] = direct[place] - 1;
      } else {
        // Rows with one key often come together.
        if (last === UNKNOWN || first !== lastFirst || second !== lastSecond)
          last = this.numberByHash(first, second, admits);
        lastFirst = first;
        lastSecond = second;
        numbers[row] = last;
      }
    }
  }

  private numberByHash(first: number, second: number, admits: boolean): number {
    const place = this.placeOf(first, second);
    if (this.hashed[place] !== 0 || !admits) return this.hashed[place] - 1;
    this.hashed[place] = this.append(first, second) + 1;
    if (2 * ++this.hashedCount > this.hashed.length) this.rehash(2 * this.hashed.length);
    return this.count - 1;
  }

  private placeOf(first: number, second: number): number {
    const { hashed, pairs } = this;
    const mask = hashed.length - 1;
    for (let place = firstPlace(first, second, mask); ; place = (place + 1) & mask) {
      const after = 2 * hashed[place];
      if (after === 0 || (pairs[after - 2] === first && pairs[after - 1] === second)) return place;
    }
  }

  private append(first: number, second: number): number {
    if (2 * this.count === this.pairs.length) {
      const { pairs } = this;
      this.pairs = new Int32Array(2 * pairs.length);
      this.pairs.set(pairs);
    }
    this.pairs[2 * this.count] = first;
    this.pairs[2 * this.count + 1] = second;
    this.firstUnion |= first;
    this.secondUnion |= second;
    return this.count++;
  }

  /** Reads the pairs in their order and compares none, since each read at random would miss the cache. */
  private rehash(places: number): void {
    const { direct, pairs, count, nullNumber, firstBits, secondBits } = this;
    const hashed = new Int32Array(places);
    const mask = hashed.length - 1;
    for (let number = this.firstHashed; number < count; number++) {
      const first = pairs[2 * number];
      const second = pairs[2 * number + 1];
      if (number === nullNumber) continue;
      if (((first >>> firstBits) | (second >>> secondBits)) === 0) {
        direct[(first << secondBits) | second] = number + 1;
        continue;
      }
      let place = firstPlace(first, second, mask);
      while (hashed[place] !== 0) place = (place + 1) & mask;
      hashed[place] = number + 1;
    }
    this.hashed = hashed;
  }

  /** Moves every pair to a direct array, if one that holds them all is small enough. Gives whether it did. */
  private widen(placesPerPair: number): boolean {
    const [firstBits, secondBits] = [bitsOf(this.firstUnion), bitsOf(this.secondUnion)];
    const places = 2 ** (firstBits + secondBits);
    const allowed = Math.max(placesPerPair * this.count, Math.min(4 * this.rowsSeen, FREE_PLACES));
    if (places > allowed || firstBits + secondBits > MOST_DIRECT_BITS) return false;
    const { pairs, count, nullNumber } = this;
    const direct = new Int32Array(places);
    for (let number = 0; number < count; number++)
      if (number !== nullNumber) direct[(pairs[2 * number] << secondBits) | pairs[2 * number + 1]] = number + 1;
    [this.direct, this.firstBits, this.secondBits] = [direct, firstBits, secondBits];
    [this.hashed, this.hashedCount, this.firstHashed] = [new Int32Array(16), 0, count];
    return true;
  }
}
