/** Parses a large split on the pool: chunks are counted first, so that each can write straight into the final columns. */

import { reportProgress } from "../../../scala/runtime/progress.ts";
import { runTasks } from "../../../scala/thread-pool/pool.ts";
import { sharedArray } from "../../../scala/thread-pool/shared-arrays.ts";
import type { DataFile } from "../common/files.ts";
import { nextLineStart } from "../common/splits.ts";
import { countChunk, type ParsedChunk, parseChunk } from "./chunks.ts";
import type { ParsedColumn, Storage, Values } from "./column-writer.ts";
import type { Parsed, ParseRequest } from "./parse.ts";

export const LEAST_CHUNK_BYTES = 1 << 19;
/** Each chunk has dictionaries of its own to merge, so there are just enough of them to share out evenly. */
const CHUNKS = 32;
const BYTES_A_MILLISECOND = 200_000;

function targetFor(storage: Storage, rows: number): Values {
  if (storage === "text") return sharedArray(Int32Array, rows);
  if (storage === "long") return sharedArray(BigInt64Array, rows);
  return sharedArray(Float64Array, storage === "skip" ? 0 : rows);
}

function runningTotals(counts: readonly number[]): number[] {
  const totals = [0];
  for (const count of counts) totals.push(totals[totals.length - 1] + count);
  return totals;
}

function renumberCodes(codes: Int32Array, numbers: Int32Array): void {
  for (let row = 0; row < codes.length; row++) codes[row] = numbers[codes[row]];
}

/** Renumbers each chunk's codes by one dictionary. Texts that seldom recur are not worth looking up. */
function mergeDictionaries(codes: Int32Array, dictionaries: readonly string[][], starts: readonly number[]): string[] {
  const merged: string[] = [];
  const known = new Map<string, number>();
  for (const [chunk, dictionary] of dictionaries.entries()) {
    const [start, end] = [starts[chunk], starts[chunk + 1]];
    const recurs = 2 * dictionary.length < end - start;
    const renumbered = new Int32Array(dictionary.length + 1);
    for (let code = 0; code < dictionary.length; code++) {
      const text = dictionary[code];
      renumbered[code] = (recurs ? known.get(text) : undefined) ?? merged.push(text) - 1;
      if (recurs && renumbered[code] === merged.length - 1) known.set(text, renumbered[code]);
    }
    if (chunk > 0) renumberCodes(codes.subarray(start, end), renumbered);
  }
  return merged;
}

function join(chunks: readonly ParsedChunk[], targets: readonly Values[], firstRows: readonly number[]): Parsed {
  const starts = runningTotals(chunks.map((chunk) => chunk.length));
  const length = starts[chunks.length];
  const renumber = (lists: number[][]): number[] => lists.flatMap((rows, i) => rows.map((row) => row + starts[i]));
  const columns = targets.map((target, index): ParsedColumn => {
    const parts = chunks.map(({ columns }) => columns[index]);
    const valid = parts.some((part) => part.valid) ? new Uint8Array(length).fill(1) : null;
    for (const [i, part] of parts.entries()) {
      // A blank line or a comment was counted, and left a gap.
      if (starts[i] < firstRows[i]) target.copyWithin(starts[i], firstRows[i], firstRows[i] + chunks[i].length);
      if (part.valid) valid?.set(part.valid, starts[i]);
    }
    const values = target.subarray(0, length);
    const dictionaries = parts.map((part) => part.dictionary);
    const dictionary = values instanceof Int32Array ? mergeDictionaries(values, dictionaries, starts) : [];
    return { values, valid, dictionary, unreadable: renumber(parts.map((part) => part.unreadable)) };
  });
  return { length, columns, ragged: renumber(chunks.map((chunk) => chunk.ragged)) };
}

/** The lines from `start` to `end`, which end in CR, LF or both. Undefined if they have to be read in one piece after all. */
export function parseInChunks(file: DataFile, start: number, end: number, request: ParseRequest): Parsed | undefined {
  const edges = [start];
  const step = Math.max(LEAST_CHUNK_BYTES, Math.ceil((end - start) / CHUNKS));
  for (let at = start; at < end; edges.push(at)) at = Math.min(nextLineStart(file, at + step), end);
  const work = { count: edges.length - 1, milliseconds: (end - start) / BYTES_A_MILLISECOND };
  const counts = runTasks(countChunk, { file, edges, request }, { ...work, milliseconds: work.milliseconds / 4 });
  if (counts.includes(NaN)) return undefined;
  if (request.skipsFirstRecord) counts[0]--;
  const firstRows = runningTotals(counts);
  const targets = request.storages.map((storage) => targetFor(storage, firstRows[work.count]));
  const onProgress = (done: number): void => reportProgress("Reading CSV", edges[done], file.size);
  const chunks = runTasks(parseChunk, { file, edges, request, firstRows, targets }, { ...work, onProgress });
  // The header may then lie in a later chunk.
  if (request.skipsFirstRecord && chunks[0].length === 0) return undefined;
  return join(chunks, targets, firstRows);
}
