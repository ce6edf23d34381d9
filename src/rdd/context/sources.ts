/** Makes RDDs from sequences and text files, cut as Spark cuts them. */

import { decode } from "../../platform/bytes.ts";
import { fileUrl } from "../../platform/paths.ts";
import { IOException } from "../../scala/core/io-exceptions.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { IllegalArgumentException, requireThat } from "../../scala/runtime/exceptions.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { AnalysisException } from "../../sql/errors/exceptions.ts";
import { type DataFile, listFiles, readBytes } from "../../sql/io/common/files.ts";
import { linesOf } from "../../sql/io/common/lines.ts";
import { piecesOf, type Split } from "../../sql/io/common/splits.ts";
import { mapped, type Part, RDD, unionOf } from "../core/rdd.ts";
import type { SparkContext } from "./spark-context.ts";

const BLOCK_SIZE = 32 * 2 ** 20;
/** The last piece of a file may be this much larger than the others. */
const SLACK = 1.1;

export class InvalidInputException extends IOException {}

function slices<T>(length: number, count: number, between: (start: number, end: number) => Iterable<T>): Part<T>[] {
  if (count < 1) throw new IllegalArgumentException(`Ask for 1 or more partitions, not ${count}.`);
  const edge = (index: number): number => Math.floor((index * length) / count);
  return Array.from({ length: count }, (_, index) => () => between(edge(index), edge(index + 1)));
}

export function parallelize<T>(elements: readonly T[], count: number, type?: RuntimeType): RDD<T> {
  return new RDD(
    "ParallelCollectionRDD",
    "parallelize",
    () => slices(elements.length, count, (start, end) => elements.slice(start, end)),
    type,
  );
}

function filesAt(paths: string): DataFile[] {
  try {
    return listFiles(paths.split(/,(?![^{]*\})/));
  } catch (error) {
    if (!(error instanceof AnalysisException)) throw error;
    throw new InvalidInputException(`No file or folder is at ${paths}`).$withHint(error.$hint ?? "");
  }
}

function splitsOf(files: readonly DataFile[], atLeast: number): Split[] {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const size = Math.max(1, Math.min(Math.floor(total / Math.max(atLeast, 1)), BLOCK_SIZE));
  return files.flatMap((file) => {
    const splits: Split[] = [];
    let start = 0;
    for (; !file.path.endsWith(".gz") && (file.size - start) / size > SLACK; start += size)
      splits.push({ file, start, end: start + size });
    return [...splits, { file, start, end: file.size }];
  });
}

function* linesIn(split: Split): Iterable<string> {
  for (const piece of piecesOf(split)) yield* linesOf(piece);
}

export function textFile(path: string, atLeast: number): RDD<string> {
  return new RDD("HadoopRDD", "textFile", () => splitsOf(filesAt(path), atLeast).map((split) => () => linesIn(split)))
    .setName(path)
    .$relayed()
    .setName(path);
}

export const sources = {
  parallelize: (
    context: SparkContext,
    elements: Iterable<unknown>,
    count: number | undefined,
    type: RuntimeType,
  ): RDD => parallelize([...elements], count ?? context.defaultParallelism(), type),
  range(context: SparkContext, start: bigint, end: bigint, step = 1n, count = context.defaultParallelism()): RDD {
    requireThat(step !== 0n, "A range with a step of 0 would never end.");
    const length = Math.max(0, Math.ceil(Number(end - start) / Number(step)));
    function* between(from: number, to: number): Iterable<bigint> {
      for (let i = from; i < to; i++) yield start + BigInt(i) * step;
    }
    return new RDD(
      "ParallelCollectionRDD",
      "range",
      () => slices(length, count, between),
      new RuntimeType("scala.Long"),
    ).$relayed();
  },
  emptyRDD: (_: SparkContext, type: RuntimeType): RDD => new RDD("EmptyRDD", "emptyRDD", () => [], type),
  union: (_: SparkContext, rdds: Iterable<RDD>, type: RuntimeType): RDD => unionOf([...rdds], type),
  textFile: (context: SparkContext, path: string, atLeast = context.defaultMinPartitions()): RDD =>
    textFile(path, atLeast),
  wholeTextFiles(context: SparkContext, path: string, atLeast = context.defaultMinPartitions()): RDD {
    const pairOf = (file: DataFile): Tuple2 =>
      new Tuple2(`file:${decodeURI(fileUrl(file.path).pathname)}`, decode(readBytes(file, 0, file.size)));
    const parts = (): Part<Tuple2>[] => {
      const files = filesAt(path);
      return slices(files.length, Math.max(1, Math.min(atLeast, files.length)), (start, end) =>
        mapped(files.slice(start, end), pairOf),
      );
    };
    return new RDD("WholeTextFileRDD", "wholeTextFiles", parts).$relayed().setName(path);
  },
};
