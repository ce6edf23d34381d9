/** `Buffer`'s native routines, applied to plain arrays. */
import { Buffer, isUtf8 } from "node:buffer";
import type { ByteRoutines, Encoding } from "../platform.ts";

/** V8 keeps an array up to this size within its heap, which is faster than a view of Node's pool. */
const LARGEST_IN_HEAP = 64;

/** A `Buffer` has its own `slice` and `toString`, and a loop that meets both classes of array runs slower. */
export const plain = (buffer: Buffer): Uint8Array => new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);

type Slice = (this: Uint8Array, start: number, end: number) => string;

export function nodeBytes(): ByteRoutines {
  // `toString` calls these. They take any array, which saves wrapping one in a `Buffer` for each cell of a file.
  const { utf8Slice, latin1Slice, ucs2Slice, hexSlice, base64Slice, indexOf } = Buffer.prototype;
  const slices: Record<Encoding, Slice> = {
    utf8: utf8Slice,
    latin1: latin1Slice,
    utf16le: ucs2Slice,
    hex: hexSlice,
    base64: base64Slice,
  };
  return {
    allocate: (length) => (length <= LARGEST_IN_HEAP ? new Uint8Array(length) : plain(Buffer.allocUnsafe(length))),
    encode: (text, encoding) => plain(Buffer.from(text, encoding)),
    decode: (bytes, encoding, start, end) => slices[encoding].call(bytes, start, end),
    utf8Length: (text) => Buffer.byteLength(text),
    isUtf8,
    indexOf: (bytes, sought, from) => indexOf.call(bytes, sought, from),
  };
}
