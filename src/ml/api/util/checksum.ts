/** Hadoop's `.crc` files: a mark, a block size, and the CRC-32 of each block. Spark checks them on every read. */
import { gzipSync } from "node:zlib";

const MARK = "crc\0";
const HEADER_BYTES = 8;
const BLOCK_BYTES = 512;

/** Early releases of Node 20 have no `zlib.crc32`, but a gzip stream ends with the same sum and a length. */
function crc32(bytes: Uint8Array): number {
  const packed = gzipSync(bytes, { level: 0, memLevel: 1, windowBits: 9, chunkSize: 1024 });
  return packed.readUInt32LE(packed.length - 8);
}

export function checksumOf(bytes: Uint8Array, blockBytes = BLOCK_BYTES): Buffer {
  const blocks = Math.ceil(bytes.length / blockBytes);
  const sums = Buffer.alloc(HEADER_BYTES + 4 * blocks);
  sums.writeUInt32BE(blockBytes, sums.write(MARK));
  for (let block = 0; block < blocks; block++)
    sums.writeUInt32BE(crc32(bytes.subarray(block * blockBytes, (block + 1) * blockBytes)), HEADER_BYTES + 4 * block);
  return sums;
}

/** Like Hadoop, ignores a file that is no checksum at all. */
export function matchesChecksum(bytes: Uint8Array, sums: Buffer): boolean {
  if (sums.length < HEADER_BYTES || sums.toString("latin1", 0, MARK.length) !== MARK) return true;
  return checksumOf(bytes, sums.readUInt32BE(MARK.length) || BLOCK_BYTES).equals(sums);
}
