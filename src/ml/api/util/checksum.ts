/** Hadoop's `.crc` files: a mark, a block size, and the CRC-32 of each block. Spark checks them on every read. */
import { dataViewOf, decode, encode, equalBytes } from "../../../platform/bytes.ts";
import { crc32 } from "../../../platform/crc32.ts";

const MARK = "crc\0";
const HEADER_BYTES = 8;
const BLOCK_BYTES = 512;

export function checksumOf(bytes: Uint8Array, blockBytes = BLOCK_BYTES): Uint8Array {
  const blocks = Math.ceil(bytes.length / blockBytes);
  const sums = new Uint8Array(HEADER_BYTES + 4 * blocks);
  const view = dataViewOf(sums);
  sums.set(encode(MARK));
  view.setUint32(MARK.length, blockBytes);
  for (let block = 0; block < blocks; block++)
    view.setUint32(HEADER_BYTES + 4 * block, crc32(bytes.subarray(block * blockBytes, (block + 1) * blockBytes)));
  return sums;
}

/** Like Hadoop, ignores a file that is no checksum at all. */
export function matchesChecksum(bytes: Uint8Array, sums: Uint8Array): boolean {
  if (sums.length < HEADER_BYTES || decode(sums, "latin1", 0, MARK.length) !== MARK) return true;
  return equalBytes(checksumOf(bytes, dataViewOf(sums).getUint32(MARK.length) || BLOCK_BYTES), sums);
}
