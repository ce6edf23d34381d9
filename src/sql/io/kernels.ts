/** The kernels of this folder that the pool's threads can run. */
export { countChunk, parseChunk } from "./csv/chunks.ts";
export { readFlatChunk } from "./parquet/flat-chunk.ts";
