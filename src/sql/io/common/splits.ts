/** Cuts files into the partitions that Spark would make, and reads the lines that belong to each piece. */

import { encode, indexOfBytes } from "../../../platform/bytes.ts";
import { platform } from "../../../platform/platform.ts";
import { pieceBytes } from "../../../scala/runtime/memory-budget.ts";
import { reportAllocation } from "../../../scala/runtime/memory-pressure.ts";
import { requireMemory } from "../../../scala/runtime/require-memory.ts";
import { application } from "../../application/application.ts";
import { fromNarrow, fromWide, wideEncodingOf, withoutMark } from "./decoding.ts";
import { namesUtf8 } from "./encoding.ts";
import { type DataFile, isCompressed, readBytes, readWhole } from "./files.ts";

/** A range of a file's bytes. */
export interface Split {
  readonly file: DataFile;
  readonly start: number;
  readonly end: number;
}

/**
 * Each core gets an equal share of the bytes, where opening a file counts as some bytes too. Files are cut to that size,
 * and the pieces, largest first, fill one partition after another.
 */
export function cutIntoPartitions(files: readonly DataFile[], splittable: boolean): Split[][] {
  const running = application();
  const openCost = running.value("spark.sql.files.openCostInBytes");
  const cores = Number(running.setting("spark.sql.files.minPartitionNum") ?? running.parallelism);
  const filled = files.filter((file) => file.size > 0);
  const share = Math.floor(filled.reduce((sum, file) => sum + file.size + openCost, 0) / cores);
  const capacity = Math.max(1, Math.min(running.value("spark.sql.files.maxPartitionBytes"), Math.max(openCost, share)));

  const splits: Split[] = [];
  for (const file of filled) {
    const step = splittable && !isCompressed(file) ? capacity : file.size;
    for (let start = 0; start < file.size; start += step)
      splits.push({ file, start, end: Math.min(start + step, file.size) });
  }
  splits.sort((a, b) => b.end - b.start - (a.end - a.start));

  const partitions: Split[][] = [];
  let used = Infinity;
  for (const split of splits) {
    const size = split.end - split.start;
    if (used + size > capacity) {
      partitions.push([]);
      used = 0;
    }
    partitions[partitions.length - 1].push(split);
    used += size + openCost;
  }
  return partitions;
}

/** A split of lines as parts that are small enough to hold. A packed file can only be read whole. */
export function piecesOf(split: Split): Split[] {
  if (isCompressed(split.file)) return [split];
  const { file, start, end } = split;
  const count = Math.max(Math.ceil((end - start) / pieceBytes()), 1);
  const edge = (index: number): number => start + Math.floor((index * (end - start)) / count);
  return Array.from({ length: count }, (_, index) => ({ file, start: edge(index), end: edge(index + 1) }));
}

/** What `read` makes of each split, when its turn comes. */
export function* readEach<T>(splits: readonly Split[], read: (split: Split) => T): Iterable<T> {
  for (const split of splits) yield read(split);
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const LOOK_AHEAD = 2048;
/** The bytes, their text and the columns are all held for a moment. */
const READING_GROWTH = 4;

/** Where the first line that starts after this position starts. */
export function nextLineStart(file: DataFile, position: number): number {
  for (let from = position; from < file.size; from += LOOK_AHEAD) {
    const bytes = readBytes(file, from, from + LOOK_AHEAD + 1);
    const at = bytes.findIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN);
    if (at >= 0 && at < LOOK_AHEAD)
      return from + at + (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1);
  }
  return file.size;
}

/** The bytes of the lines that belong to a split. */
export const lineRange = ({ file, start, end }: Split): [start: number, end: number] => [
  start === 0 ? 0 : nextLineStart(file, start),
  nextLineStart(file, end),
];

function separatedLines({ file, start, end }: Split, separator: string): Uint8Array {
  const ending = encode(separator);
  const nextLine = (position: number): number => {
    for (let from = position; from < file.size; from += LOOK_AHEAD) {
      const found = indexOfBytes(readBytes(file, from, from + LOOK_AHEAD + ending.length - 1), ending);
      if (found >= 0) return from + found + ending.length;
    }
    return file.size;
  };
  return readBytes(file, start === 0 ? 0 : nextLine(start), nextLine(end));
}

function linesWithin(split: Split, separator?: string): Uint8Array {
  const { file } = split;
  if (isCompressed(file)) return readWhole(file);
  if (separator !== undefined) return separatedLines(split, separator);
  return readBytes(file, ...lineRange(split));
}

/**
 * The whole lines of a split: those that start after its first byte (or with the file) and no later than its end.
 * They are turned into UTF-8, unless the user named a separator or an encoding, or turned guessing off.
 */
export function readLines(split: Split, separator?: string, encoding?: string): Uint8Array {
  const { file, start, end } = split;
  if (end - start > pieceBytes()) requireMemory(`all of ${file.path} at once`, READING_GROWTH * (end - start));
  else reportAllocation(READING_GROWTH * (end - start));
  const mayGuess =
    separator === undefined && encoding === undefined && platform().system.variable("KINDLING_GUESS_ENCODING") !== "0";
  const wide = mayGuess ? wideEncodingOf(file) : undefined;
  // Lines of UTF-16 cannot be found from the middle, so the first split has them all.
  if (wide) return start === 0 ? fromWide(file, readWhole(file), wide) : new Uint8Array(0);
  const lines = linesWithin(split, separator);
  const bytes = start === 0 ? withoutMark(lines) : lines;
  return namesUtf8(encoding ?? "UTF-8") ? fromNarrow(file, bytes, mayGuess) : bytes;
}
