/** The kernels that count and parse the lines of a CSV file, a small chunk at a time. */
import { allocateBytes, isUtf8 } from "../../../platform/bytes.ts";
import type { Kernel } from "../../../scala/thread-pool/job.ts";
import { type DataFile, readBytes } from "../common/files.ts";
import type { ParsedColumn, Values } from "./column-writer.ts";
import { countLines, type Parsed, type ParseRequest, parseCsv } from "./parse.ts";

export interface Chunks {
  readonly file: DataFile;
  /** Where each chunk starts, and last where they end. Each is the start of a line. */
  readonly edges: readonly number[];
  readonly request: ParseRequest;
}

export interface PlacedChunks extends Chunks {
  /** The first row that each chunk may fill, and last the room in all. */
  readonly firstRows: readonly number[];
  readonly targets: readonly Values[];
}

/** Its values are in the targets. */
export interface ParsedChunk extends Pick<Parsed, "length" | "ragged"> {
  readonly columns: Omit<ParsedColumn, "values">[];
}

/** Reused, so that the file never lies whole in memory. */
let buffer: Uint8Array = new Uint8Array(0);

function bytesOf({ file, edges }: Chunks, chunk: number): Uint8Array {
  const length = edges[chunk + 1] - edges[chunk];
  if (length > buffer.length) buffer = allocateBytes(Math.ceil(length * 1.1));
  return readBytes(file, edges[chunk], edges[chunk + 1], buffer);
}

/** No fewer than the chunk's records; NaN if it is not UTF-8. */
export const countChunk: Kernel<Chunks, number> = {
  name: "sql.countChunk",
  run(chunks, chunk) {
    const bytes = bytesOf(chunks, chunk);
    return isUtf8(bytes) ? countLines(bytes, chunks.request.dialect) : NaN;
  },
};

export const parseChunk: Kernel<PlacedChunks, ParsedChunk> = {
  name: "sql.parseChunk",
  run(chunks, chunk) {
    const { request, firstRows, targets } = chunks;
    const [start, end] = [firstRows[chunk], firstRows[chunk + 1]];
    const { length, ragged, columns } = parseCsv(
      bytesOf(chunks, chunk),
      { ...request, maxRows: end - start, skipsFirstRecord: request.skipsFirstRecord && chunk === 0 },
      targets.map((values) => values.subarray(start, end)),
    );
    return { length, ragged, columns: columns.map(({ values: _, ...rest }) => rest) };
  },
};
