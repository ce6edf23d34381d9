/**
 * Decodes the parts of a Parquet page: Snappy, runs of small numbers, plain values and text. Each function checks the
 * bytes that it is given, and may read and write up to 32 bytes past an area. `src/sql/io/parquet/page-decoder.ts` calls them.
 */

/** In the order of `CONVERSIONS` in `page-decoder.ts`. */
enum Conversion {
  Copy,
  Int,
  Float,
  LongDecimal,
  BytesDecimal,
  Millis,
  Int96,
}

const MOST_SAFE: i64 = (1 << 53) - 1;
const MICROS_PER_DAY: i64 = 86_400_000_000;
const JULIAN_DAY_OF_EPOCH: i64 = 2_440_588;

export function firstFreeByte(): usize {
  return __heap_base;
}

/** Gives whether the bytes unpack to just `size`. */
export function unpackSnappy(start: usize, end: usize, target: usize, size: usize): bool {
  let at = start;
  // The size comes first, and the page's header has already told it.
  while (at < end && load<u8>(at) >= 128) at++;
  at++;
  let to = target;
  const full = target + size;
  while (at < end) {
    const tag = <usize>load<u8>(at);
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    if (kind === 0) {
      at++;
      if (length > 60) {
        const bytes = length - 60;
        length = <usize>(load<u32>(at) & (<u32>-1 >> <u32>(32 - 8 * bytes))) + 1;
        at += bytes;
      }
      if (at > end || length > end - at || length > full - to) return false;
      if (length <= 16) v128.store(to, v128.load(at));
      else memory.copy(to, at, length);
      at += length;
      to += length;
      continue;
    }
    // No branch between the two common forms, which alternate unpredictably.
    const next = <usize>load<u32>(at, 1);
    let distance = select<usize>(((tag >> 5) << 8) | (next & 0xff), next & 0xffff, kind === 1);
    length = select<usize>(((tag >> 2) & 7) + 4, length, kind === 1);
    at += kind + 1;
    if (kind === 3) {
      distance = next;
      at++;
    }
    if (distance - 1 >= to - target || length > full - to) return false;
    const from = to - distance;
    if (distance >= 8) {
      store<u64>(to, load<u64>(from));
      store<u64>(to, load<u64>(from, 8), 8);
      for (let i: usize = 16; i < length; i += 8) store<u64>(to + i, load<u64>(from + i));
    } else for (let i: usize = 0; i < length; i++) store<u8>(to + i, load<u8>(from + i));
    to += length;
  }
  return at === end && to === full;
}

/** Writes `count` numbers of `bits` bits each as 32-bit numbers. */
export function unpackBits(start: usize, bits: u32, count: u32, target: usize): void {
  const mask = ((<u64>1) << bits) - 1;
  const full = target + 4 * count;
  if (bits <= 14)
    // Four numbers and the bits before them fit one load.
    for (let to = target, bit: u64 = 0; to < full; to += 16, bit += 4 * bits) {
      const word = load<u64>(start + <usize>(bit >> 3)) >> (bit & 7);
      store<u32>(to, <u32>(word & mask));
      store<u32>(to, <u32>((word >> bits) & mask), 4);
      store<u32>(to, <u32>((word >> (2 * bits)) & mask), 8);
      store<u32>(to, <u32>((word >> (3 * bits)) & mask), 12);
    }
  else
    for (let to = target, bit: u64 = 0; to < full; to += 4, bit += bits)
      store<u32>(to, <u32>((load<u64>(start + <usize>(bit >> 3)) >> (bit & 7)) & mask));
}

/** Parquet's mix of repeated and bit-packed runs. Gives whether it held `count` numbers. */
export function unpackRuns(start: usize, end: usize, bits: u32, count: u32, target: usize): bool {
  if (bits > 32) return false;
  if (bits === 0) {
    memory.fill(target, 0, 4 * count);
    return true;
  }
  let at = start;
  for (let done: u32 = 0; done < count; ) {
    let header: u32 = 0;
    for (let shift: u32 = 0, more = true; more; shift += 7, at++) {
      if (at >= end) return false;
      header |= (<u32>(load<u8>(at) & 127)) << shift;
      more = load<u8>(at) >= 128;
    }
    const to = target + 4 * done;
    const isPacked = (header & 1) === 1;
    const length = <u32>min<u64>(<u64>(header >> 1) * (isPacked ? 8 : 1), count - done);
    const bytes = isPacked ? (<u64>length * bits + 7) >> 3 : <u64>((bits + 7) >> 3);
    if (bytes > <u64>(end - at)) return false;
    if (isPacked) unpackBits(at, bits, length, to);
    else {
      const four = i32x4.splat(load<u32>(at) & (<u32>-1 >> (32 - bits)));
      for (let i: u32 = 0; i < length; i += 4) v128.store(to + 4 * i, four);
    }
    at += <usize>bytes;
    done += length;
  }
  return true;
}

export function sum(numbers: usize, count: u32): u32 {
  let total: u32 = 0;
  for (let i: u32 = 0; i < count; i++) total += load<u32>(numbers + 4 * i);
  return total;
}

export function countFrom(first: u32, count: u32, target: usize): void {
  for (let i: u32 = 0; i < count; i++) store<u32>(target + 4 * i, first + i);
}

export function areBelow(codes: usize, count: u32, limit: u32): bool {
  for (let i: u32 = 0; i < count; i++) if (load<u32>(codes + 4 * i) >= limit) return false;
  return true;
}

/** Gives whether each code is one of the dictionary's 8-byte entries. */
export function lookUp(codes: usize, count: u32, dictionary: usize, entries: u32, target: usize): bool {
  for (let i: u32 = 0; i < count; i++) {
    const code = load<u32>(codes + 4 * i);
    if (code >= entries) return false;
    store<u64>(target + 8 * i, load<u64>(dictionary + 8 * code));
  }
  return true;
}

/** High byte first. Anything beyond the safe integers gives some value that is beyond them too. */
function signedBytes(at: usize, width: u32): i64 {
  let value = <i64>load<i8>(at);
  for (let i: u32 = 1; i < width && value <= MOST_SAFE && value >= -MOST_SAFE; i++)
    value = (value << 8) | <i64>load<u8>(at + i);
  return value;
}

/** Turns plain values of `width` bytes into doubles or longs. Gives false for a decimal that no double holds. */
export function convert(conversion: Conversion, start: usize, width: u32, count: u32, target: usize): bool {
  const full = target + 8 * count;
  let at = start;
  if (conversion === Conversion.Copy) memory.copy(target, start, 8 * count);
  else if (conversion === Conversion.Int)
    for (let to = target; to < full; to += 8, at += 4) store<f64>(to, <f64>load<i32>(at));
  else if (conversion === Conversion.Float)
    for (let to = target; to < full; to += 8, at += 4) store<f64>(to, <f64>load<f32>(at));
  else if (conversion === Conversion.Millis)
    for (let to = target; to < full; to += 8, at += 8) store<i64>(to, load<i64>(at) * 1000);
  else if (conversion === Conversion.Int96)
    for (let to = target; to < full; to += 8, at += 12)
      store<i64>(to, (<i64>load<i32>(at, 8) - JULIAN_DAY_OF_EPOCH) * MICROS_PER_DAY + load<i64>(at) / 1000);
  else
    for (let to = target; to < full; to += 8, at += width) {
      const value = conversion === Conversion.LongDecimal ? load<i64>(at) : signedBytes(at, width);
      if (value > MOST_SAFE || value < -MOST_SAFE) return false;
      store<f64>(to, <f64>value);
    }
  return true;
}

/** Whether one of these longs, or doubles, is less than `floor`. */
export function anyBelow(values: usize, count: u32, areLongs: bool, floor: f64): bool {
  for (let at = values; at < values + 8 * count; at += 8)
    if (areLongs ? load<i64>(at) < <i64>floor : load<f64>(at) < floor) return true;
  return false;
}

/** Moves the `present` values, of 4 or 8 bytes, to the rows whose level is 1, and gives the others 0. */
export function spread(values: usize, width: u32, present: u32, levels: usize, count: u32): void {
  let left = present;
  for (let row = count; row > left; ) {
    row--;
    const level = load<u32>(levels + 4 * row);
    left -= level;
    if (width === 8) store<u64>(values + 8 * row, load<u64>(values + 8 * left) * level);
    else store<u32>(values + 4 * row, load<u32>(values + 4 * left) * level);
  }
}

/**
 * Writes where each text's 4-byte length stands, and then where the last text ends, counted from `start`. The lengths
 * become zeros, so that the whole run is ASCII if the texts are. Gives whether there were `count` texts.
 */
export function findTexts(start: usize, end: usize, count: u32, target: usize): bool {
  let at = start;
  for (let i: u32 = 0; i < count; i++) {
    const length = <usize>load<u32>(at);
    if (end - at < 4 || length > end - at - 4) return false;
    store<u32>(target + 4 * i, <u32>(at - start));
    store<u32>(at, 0);
    at += 4 + length;
  }
  store<u32>(target + 4 * count, <u32>(at - start));
  return true;
}

export function isAscii(start: usize, end: usize): bool {
  let at = start;
  for (; at + 16 <= end; at += 16) if (i8x16.bitmask(v128.load(at)) !== 0) return false;
  for (; at < end; at++) if (load<u8>(at) >= 128) return false;
  return true;
}
