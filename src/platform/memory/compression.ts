/** Compression by fflate. That checks no sums, so they are checked here: damaged data must never be read as whole. */
import { Gunzip, gzipSync, Unzlib, unzlibSync } from "fflate";
import { concatBytes, dataViewOf } from "../bytes.ts";
import { crc32 } from "../crc32.ts";
import type { Compression } from "../platform.ts";

const GZIP_TRAILER_BYTES = 8;
const ZLIB_TRAILER_BYTES = 4;

function adler32(bytes: Uint8Array): number {
  const modulus = 65521;
  let [sum, sumOfSums] = [1, 0];
  for (const byte of bytes) {
    sum = (sum + byte) % modulus;
    sumOfSums = (sumOfSums + sum) % modulus;
  }
  return sumOfSums * 2 ** 16 + sum;
}

function checked(data: Uint8Array, isIntact: boolean): Uint8Array {
  if (!isIntact) throw new Error("incorrect data check");
  return data;
}

/** A gzip file may be several members laid end to end, each with its own sum. */
function gunzip(bytes: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  const members: Uint8Array[] = [];
  const endMember = (end: number): void => {
    const data = concatBytes(pieces.splice(0));
    const trailer = dataViewOf(bytes.subarray(0, end).subarray(-GZIP_TRAILER_BYTES));
    const hasTrailer = trailer.byteLength === GZIP_TRAILER_BYTES;
    members.push(
      checked(
        data,
        hasTrailer && trailer.getUint32(0, true) === crc32(data) && trailer.getUint32(4, true) === data.length >>> 0,
      ),
    );
  };
  const stream = new Gunzip((piece) => pieces.push(piece));
  stream.onmember = endMember;
  stream.push(bytes, true);
  endMember(bytes.length);
  return concatBytes(members);
}

function unzlib(bytes: Uint8Array): Uint8Array {
  const data = unzlibSync(bytes);
  return checked(data, dataViewOf(bytes).getUint32(bytes.length - ZLIB_TRAILER_BYTES) === adler32(data));
}

export const portableCompression = (): Compression => ({
  gzip: (bytes) => gzipSync(bytes, { mtime: 0 }),
  decompress: (format, bytes) => (format === "gzip" ? gunzip(bytes) : unzlib(bytes)),
  decompressStart(format, bytes) {
    const pieces: Uint8Array[] = [];
    new (format === "gzip" ? Gunzip : Unzlib)((piece: Uint8Array) => pieces.push(piece)).push(bytes);
    return concatBytes(pieces);
  },
});
