/** MLUtils: files of points, folds, and columns moved between the two kinds of vector. */

import { textFile } from "../../../rdd/context/sources.ts";
import type { SparkContext } from "../../../rdd/context/spark-context.ts";
import { filtered, RDD } from "../../../rdd/core/rdd.ts";
import { saveAsTextFile } from "../../../rdd/operations/storage.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { parseDouble, parseInt as parseInteger } from "../../../scala/text/parse-number.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { withComputedColumn } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";
import { type DataType, OldVectorType, VectorType } from "../../../sql/types/data-type.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { appendBias, SparseVector, Vectors } from "../linalg/vectors.ts";
import { LabeledPoint } from "../regression/labeled-point.ts";

function parseLibSVM(line: string): { label: number; indices: Int32Array; values: Float64Array } {
  const [label, ...rest] = line.split(" ");
  const entries = rest.filter((entry) => entry !== "").map((entry) => entry.split(":"));
  const indices = Int32Array.from(entries, ([index]) => parseInteger(index) - 1);
  requireThat(
    entries.every((entry, k) => entry.length > 1 && indices[k] > (k === 0 ? -1 : indices[k - 1])),
    () => `A LIBSVM line needs pairs of index:value, with indices that ascend from 1, but one is "${line}".`,
  );
  return { label: parseDouble(label), indices, values: Float64Array.from(entries, ([, value]) => parseDouble(value)) };
}

function loadLibSVMFile(
  context: SparkContext,
  path: string,
  numFeatures = -1,
  atLeast = context.defaultMinPartitions(),
): RDD {
  const records = textFile(path, atLeast)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map(parseLibSVM);
  let size = numFeatures;
  if (numFeatures <= 0)
    for (const { indices } of records.cache().$elements()) size = Math.max(size, (indices.at(-1) ?? 0) + 1);
  return records.map(({ label, indices, values }) => new LabeledPoint(label, new SparseVector(size, indices, values)));
}

function libSVMLine({ label, features }: LabeledPoint): string {
  let line = doubleToString(label);
  features.$eachActive((index, value) => {
    line += ` ${index + 1}:${doubleToString(value)}`;
  });
  return line;
}

function kFold(rdd: RDD, numFolds: number, seed: number | bigint): Tuple2[] {
  const side = (fold: number, isHeldOut: boolean): RDD => {
    const [lower, upper] = [Math.fround(fold / numFolds), Math.fround((fold + 1) / numFolds)];
    const isKept = (draw: number): boolean => (draw >= lower && draw < upper) === isHeldOut;
    const parts = (): (() => Iterable<unknown>)[] => {
      const seeds = new JavaRandom(BigInt(seed));
      return rdd.$parts().map((part) => {
        const own = seeds.nextLong();
        return () => {
          const random = new XORShiftRandom(own);
          return filtered(part(), () => isKept(random.nextDouble()));
        };
      });
    };
    return new RDD("PartitionwiseSampledRDD", "kFold", parts, rdd.$type, rdd.$partitioner).$from(rdd);
  };
  return Array.from({ length: numFolds }, (_, fold) => new Tuple2(side(fold, false), side(fold, true)));
}

/** Both kinds of column hold the same block, so only the type changes. */
const retyping =
  (from: DataType, to: DataType) =>
  (dataset: Dataset, names: readonly string[]): Dataset => {
    const schema = dataset.schema();
    const fields = names.length > 0 ? names.map((name) => schema.apply(name) as StructField) : schema.fields;
    let result = dataset.toDF();
    for (const { name, dataType, metadata } of fields)
      if (dataType.equals(from))
        result = withComputedColumn(result, new StructField(name, to, true, metadata), [name], ([column]) => column);
      else
        requireThat(
          names.length === 0 || dataType.equals(to),
          `Column ${name} must hold vectors, but it holds ${dataType.simpleString()}.`,
        );
    return result;
  };

export const MLUtils = {
  loadLibSVMFile,
  saveAsLibSVMFile: (points: RDD<LabeledPoint>, path: string): void => saveAsTextFile(points.map(libSVMLine), path),
  loadVectors: (context: SparkContext, path: string, atLeast = context.defaultMinPartitions()): RDD =>
    textFile(path, atLeast).map(Vectors.parse),
  loadLabeledPoints: (context: SparkContext, path: string, atLeast = context.defaultMinPartitions()): RDD =>
    textFile(path, atLeast).map(LabeledPoint.parse),
  kFold,
  appendBias,
  convertVectorColumnsToML: retyping(OldVectorType, VectorType),
  convertVectorColumnsFromML: retyping(VectorType, OldVectorType),
};
