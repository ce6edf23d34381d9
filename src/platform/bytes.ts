/** Text, searches and joins for plain `Uint8Array`s. The platform does those that it can do natively. */
import { type Encoding, platform } from "./platform.ts";

/** Faster than `new Uint8Array`, but holds anything at first, and may share its `buffer` with other arrays. */
export const allocateBytes = (length: number): Uint8Array => platform().bytes.allocate(length);

/**
 * UTF-8 writes U+FFFD for half of a surrogate pair, and Latin-1 keeps the low byte of each unit. Hexadecimal stops at
 * the first bad pair, and Base64 skips what is no digit. The result may share its `buffer` with other arrays.
 */
export const encode = (text: string, encoding: Encoding = "utf8"): Uint8Array =>
  platform().bytes.encode(text, encoding);

/** Bad UTF-8 gives U+FFFD, and a byte order mark is kept. The range is cut to the bytes that there are. */
export function decode(bytes: Uint8Array, encoding: Encoding = "utf8", start = 0, end = bytes.length): string {
  const from = Math.max(start, 0);
  const to = Math.min(end, bytes.length);
  return from < to ? platform().bytes.decode(bytes, encoding, from, to) : "";
}

export const utf8Length = (text: string): number => platform().bytes.utf8Length(text);

export const isUtf8 = (bytes: Uint8Array): boolean => platform().bytes.isUtf8(bytes);

/** Where a byte or a run of bytes first stands at or after `from`, or -1. Far faster than the array's own `indexOf`. */
export const indexOfBytes = (bytes: Uint8Array, sought: number | Uint8Array, from = 0): number =>
  platform().bytes.indexOf(bytes, sought, from);

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = allocateBytes(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

/** A longer copy. What follows the old bytes may be anything. */
export function grownBytes(bytes: Uint8Array, length: number): Uint8Array {
  const longer = allocateBytes(length);
  longer.set(bytes);
  return longer;
}

/** Whether `expected` stands in the bytes at this place. */
export function hasBytesAt(bytes: Uint8Array, expected: ArrayLike<number>, at = 0): boolean {
  for (let i = 0; i < expected.length; i++) if (bytes[at + i] !== expected[i]) return false;
  return true;
}

export const equalBytes = (a: Uint8Array, b: Uint8Array): boolean => a.length === b.length && hasBytesAt(a, b);

/** The same memory, as unsigned bytes. */
export const unsignedBytes = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/** The same memory, for reading and writing wider numbers. */
export const dataViewOf = (view: ArrayBufferView): DataView =>
  new DataView(view.buffer, view.byteOffset, view.byteLength);

/** Turns UTF-16 of one byte order into the other, in place. */
export function swapBytePairs(bytes: Uint8Array): Uint8Array {
  for (let at = 1; at < bytes.length; at += 2) {
    const first = bytes[at - 1];
    bytes[at - 1] = bytes[at];
    bytes[at] = first;
  }
  return bytes;
}
