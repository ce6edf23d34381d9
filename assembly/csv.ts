/**
 * The fast path through CSV: reads plain numbers and short repeated texts, and hands all else back to the scanner.
 * `src/sql/io/csv/fast-path.ts` gives the imports and fills the memory. Positions count from the start of the window.
 */

/** Gives the start of the first record at or after `at`, or -1. */
declare function seekRecord(at: i32): i32;
/** Stores a field that lies whole in the window. Gives whether it has a value. */
declare function storeField(row: i32, column: i32, start: i32, end: i32, quoted: bool): bool;
/** Reads a record from the start of this field on, and gives the position after it. */
declare function readRest(row: i32, column: i32, at: i32): i32;

/** In the order of `KINDS` in `fast-path.ts`. */
enum Kind {
  Int,
  Long,
  Double,
  Text,
  Skip,
  Other,
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

export const WINDOW_BYTES: i32 = 1 << 16;
export const CELL_COUNT: i32 = 1 << 14;
export const MOST_COLUMNS: i32 = 1 << 12;
/** Some of the input, with room for a line feed after it and for a vector's load from there. */
export const WINDOW = memory.data(WINDOW_BYTES + 32, 16);
/** Eight bytes for each row of each column, column after column. A text's codes fill half of its column. */
export const CELLS = memory.data(CELL_COUNT * 8, 16);
/** The start and end of each row's record. */
export const POSITIONS = memory.data(CELL_COUNT * 8, 16);
export const KINDS = memory.data(MOST_COLUMNS);

/** An open-addressing table. An entry is a text padded with line feeds, its column plus one, and its code. */
const ENTRY_BYTES = 32;
const ENTRY_BITS = 13;
const SCRAMBLER = (i64(0x1e3779b9) << 32) | 0x7f4a7c15;
const TEXTS = memory.data(ENTRY_BYTES << ENTRY_BITS, 32);
const POWERS_OF_TEN = memory.data<f64>([1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14]);

let columns = 0;
let mostRows = 0;
let separator = 0;
let quote = 0;
let escapeByte = 0;
let escapeOfEscape = 0;
/** A line that starts with one of these bytes may be no record. */
let comment = 0;
let startOfSkipped = 0;
let knownTexts = 0;
/** Where `readRecords` stopped, or -1 at the end of the input. */
export let stoppedAt = 0;

export function setLayout(columnCount: i32, rowsOfColumn: i32): void {
  columns = columnCount;
  mostRows = rowsOfColumn;
  memory.fill(TEXTS, 0, ENTRY_BYTES << ENTRY_BITS);
  knownTexts = 0;
}

export function setBytes(between: i32, round: i32, escapes: i32, escapesEscape: i32, remark: i32, skipped: i32): void {
  separator = between;
  quote = round;
  escapeByte = escapes;
  escapeOfEscape = escapesEscape;
  comment = remark;
  startOfSkipped = skipped;
}

function byteAt(at: i32): i32 {
  return load<u8>(at, WINDOW);
}

function matches(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(byte)));
}

/** The line feeds, and the carriage returns with none after them. The byte after the last must be in the window. */
export function countLineEnds(length: i32): i32 {
  let count = 0;
  for (let at = 0; at < length; at += 16) {
    const bytes = v128.load(at, WINDOW);
    const alone = v128.andnot(matches(bytes, CARRIAGE_RETURN), matches(v128.load(at + 1, WINDOW), LINE_FEED));
    count += popcnt(i8x16.bitmask(v128.or(matches(bytes, LINE_FEED), alone)) & ((1 << min(length - at, 16)) - 1));
  }
  return count;
}

/** The first line's end or one of three other bytes, from `at` on. */
function find(at: i32, a: i32, b: i32, c: i32): i32 {
  let found = 0;
  for (; !found; at += 16) {
    const bytes = v128.load(at, WINDOW);
    const lineEnds = v128.or(matches(bytes, LINE_FEED), matches(bytes, CARRIAGE_RETURN));
    const others = v128.or(matches(bytes, a), v128.or(matches(bytes, b), matches(bytes, c)));
    found = i8x16.bitmask(v128.or(lineEnds, others));
  }
  return at - 16 + ctz(found);
}

/** Gives false unless the field is digits that its type surely holds, with perhaps a minus and, in a double, a point. */
function storeNumber(kind: Kind, start: i32, end: i32, cell: usize): bool {
  // Signs come at random, so they are handled by arithmetic and not by a branch.
  const negative = i32(byteAt(start) === MINUS);
  let digits = end - start - negative;
  let point = end - 1;
  let whole: i64 = 0;
  for (let at = start + negative; at < end; at++) {
    const digit = byteAt(at) - ZERO;
    if (u32(digit) <= 9) whole = whole * 10 + digit;
    else if (digit === POINT - ZERO && kind === Kind.Double && point === end - 1) {
      point = at;
      digits--;
    } else return false;
  }
  if (digits < 1 || digits > (kind === Kind.Int ? 9 : kind === Kind.Long ? 18 : 14)) return false;
  const sign = 1 - 2 * negative;
  if (kind === Kind.Double) store<f64>(cell, (f64(whole) / load<f64>((end - 1 - point) * 8, POWERS_OF_TEN)) * sign);
  else if (kind === Kind.Int) store<f64>(cell, f64(i32(whole) * sign));
  else store<i64>(cell, whole * sign);
  return true;
}

/** For a text of 1 to 16 bytes. The scanner's side is asked for its code the first time only, while the table has room. */
function storeText(row: i32, column: i32, start: i32, end: i32, cell: usize): void {
  const isInside = i8x16.lt_s(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    i8x16.splat(i8(end - start)),
  );
  const text = v128.bitselect(v128.load(start, WINDOW), i8x16.splat(i8(LINE_FEED)), isInside);
  const halves = (i64x2.extract_lane(text, 0) + column) ^ rotl<i64>(i64x2.extract_lane(text, 1), 29);
  let slot = i32((halves * SCRAMBLER) >>> (64 - ENTRY_BITS));
  let entry = TEXTS + slot * ENTRY_BYTES;
  while (load<i32>(entry, 16) !== 0) {
    if (load<i32>(entry, 16) === column + 1 && !v128.any_true(v128.xor(v128.load(entry), text))) {
      store<i32>(cell, load<i32>(entry, 20));
      return;
    }
    slot = (slot + 1) & ((1 << ENTRY_BITS) - 1);
    entry = TEXTS + slot * ENTRY_BYTES;
  }
  if (!storeField(row, column, start, end, false) || knownTexts === 1 << (ENTRY_BITS - 1)) return;
  knownTexts++;
  v128.store(entry, text);
  store<i32>(entry, column + 1, 16);
  store<i32>(entry, load<i32>(cell), 20);
}

/** Gives the position after the record. */
function readRecord(row: i32, at: i32, length: i32): i32 {
  let cells = CELLS;
  for (let column = 0; column < columns; column++, cells += mostRows * 8) {
    const quoted = byteAt(at) === quote;
    const start = at + i32(quoted);
    let end = 0;
    if (!quoted) end = inline.always(find(start, separator, separator, separator));
    else {
      end = inline.always(find(start, quote, escapeByte, escapeOfEscape));
      if (byteAt(end) !== quote) return readRest(row, column, at);
    }
    const after = end + i32(quoted);
    const next = byteAt(after);
    const isInPlace = column < columns - 1 ? next === separator : next === LINE_FEED || next === CARRIAGE_RETURN;
    if (!isInPlace || after >= length) return readRest(row, column, at);
    const kind = i32(load<u8>(column, KINDS));
    if (kind <= Kind.Double) {
      if (!inline.always(storeNumber(kind, start, end, cells + row * 8))) storeField(row, column, start, end, quoted);
    } else if (kind === Kind.Text && u32(end - start - 1) < 16)
      inline.always(storeText(row, column, start, end, cells + row * 4));
    else if (kind !== Kind.Skip) storeField(row, column, start, end, quoted);
    at = after + 1;
  }
  return at;
}

/** Reads at most `rows` of the records that start in the window's `length` bytes from `at` on, and gives how many. */
export function readRecords(at: i32, length: i32, rows: i32): i32 {
  store<u8>(length, LINE_FEED, WINDOW);
  let row = 0;
  while (row < rows && at < length) {
    const first = byteAt(at);
    if (first === LINE_FEED) {
      at++;
      continue;
    }
    if (first <= SPACE || first === comment || first === startOfSkipped) at = seekRecord(at);
    if (u32(at) >= u32(length)) break;
    store<i32>(row * 8, at, POSITIONS);
    at = readRecord(row, at, length);
    store<i32>(row * 8 + 4, at - 1, POSITIONS);
    row++;
  }
  stoppedAt = at;
  return row;
}
