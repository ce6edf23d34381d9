/** Parses a range of CSV bytes into typed arrays. A pure function of plain data, so any thread can run it. */
import { encode, indexOfBytes } from "../../../platform/bytes.ts";
import { reportProgress } from "../../../scala/runtime/progress.ts";
import { ColumnWriter, type ParsedColumn, type Storage, type Values } from "./column-writer.ts";
import { CsvFastPath, countLineEnds, LEAST_FAST_PATH_BYTES, suitsFastPath } from "./fast-path.ts";
import type { Dialect } from "./options.ts";
import { Records } from "./records.ts";
import { Scanner } from "./scanner.ts";

export interface ParseRequest {
  readonly dialect: Dialect;
  readonly storages: readonly Storage[];
  readonly skipsFirstRecord: boolean;
  /** Records that are exactly this text are left out. */
  readonly skippedLine?: string;
  readonly maxRows?: number;
  /** Whether to note where each record lies. */
  readonly keepsPositions?: boolean;
}

export interface Parsed {
  readonly length: number;
  readonly columns: ParsedColumn[];
  /** The rows with too few or too many fields. */
  readonly ragged: number[];
  /** The start and end of each row's bytes. */
  readonly positions?: Uint32Array;
}

const LINE_FEED = 10;

/** No fewer than the records in the input. */
export function countLines(bytes: Uint8Array, { lineSeparator }: Dialect): number {
  if (lineSeparator === undefined && bytes.length >= LEAST_FAST_PATH_BYTES)
    return countLineEnds(bytes) + (bytes.at(-1) === LINE_FEED ? 0 : 1);
  let count = 1;
  for (const ending of lineSeparator === undefined ? encode("\r\n") : encode(lineSeparator).subarray(0, 1))
    for (let at = indexOfBytes(bytes, ending); at >= 0; at = indexOfBytes(bytes, ending, at + 1)) count++;
  return count;
}

/** `targets`, if given, receive the values, and have room for `maxRows`. */
export function parseCsv(bytes: Uint8Array, request: ParseRequest, targets?: readonly Values[]): Parsed {
  const { dialect, storages, skippedLine } = request;
  const scanner = new Scanner(bytes, dialect);
  const capacity = request.maxRows ?? countLines(bytes, dialect);
  const writers = storages.map((storage, i) => new ColumnWriter(storage, capacity, dialect, targets?.[i]));
  const skipped = skippedLine === undefined ? undefined : encode(skippedLine);
  const positions = request.keepsPositions ? new Uint32Array(2 * capacity) : undefined;
  const records = new Records(scanner, dialect, writers, skipped, positions);
  if (request.skipsFirstRecord) scanner.nextRecord();
  const onProgress = targets ? undefined : (rows: number): void => reportProgress("Reading CSV", rows, capacity);
  const length = (suitsFastPath(records) ? new CsvFastPath(records) : records).readAll(capacity, onProgress);
  return { length, columns: writers.map((writer) => writer.finish(length)), ragged: records.ragged, positions };
}
