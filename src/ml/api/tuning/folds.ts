/** Deals a dataset's rows into the folds of a cross-validation. Every row stays in its partition. */

import { JavaRandom } from "../../../scala/util/java-random.ts";
import { frameOf, numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { allPartitions } from "../../../sql/query/rows.ts";
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";
import { StructType } from "../../../sql/types/struct-type.ts";

export type Split = readonly [training: Dataset, validation: Dataset];

/** The least draw that is in this fold. Spark's bounds are Floats. */
export const foldBound = (fold: number, numFolds: number): number => Math.fround(fold / numFolds);

export const emptyPart = (fold: number, isIn: boolean): Error =>
  new SparkException(`Fold ${fold} leaves no rows to ${isIn ? "validate" : "train"} on.`).$withHint(
    "Use fewer folds, or spread the rows over all of them.",
  );

export function checkedFolds(column: ColumnData, name: string, numFolds: number): Float64Array {
  const wrong = column.hasNulls() ? null : numbersOf(column).find((fold) => fold < 0 || fold >= numFolds);
  if (wrong === undefined) return numbersOf(column);
  throw new SparkException(`The folds in column ${name} must be from 0 to ${numFolds - 1}, but one is ${wrong}.`);
}

function drawFolds(length: number, numFolds: number, seed: bigint): Float64Array {
  const random = new XORShiftRandom(seed);
  return new Float64Array(length).map(() => {
    const draw = random.nextDouble();
    let fold = 0;
    while (draw >= foldBound(fold + 1, numFolds)) fold++;
    return fold;
  });
}

function rowsWhere(folds: Float64Array, fold: number, isIn: boolean): Int32Array {
  const rows = new Int32Array(folds.length);
  let count = 0;
  for (let row = 0; row < folds.length; row++) if ((folds[row] === fold) === isIn) rows[count++] = row;
  return rows.subarray(0, count);
}

/** One split for each fold. The folds are read from `foldCol`, which is then dropped, or else drawn from the seed. */
export function* foldSplits(dataset: Dataset, numFolds: number, seed: bigint, foldCol?: string): Generator<Split> {
  const { fields } = dataset.schema();
  const batches = allPartitions(dataset.plan);
  const foldAt = fields.findIndex(({ name }) => name === foldCol);
  const seeds = new JavaRandom(seed);
  const folds = batches.map((batch) =>
    foldCol
      ? checkedFolds(batch.column(foldAt), foldCol, numFolds)
      : drawFolds(batch.length, numFolds, seeds.nextLong()),
  );
  const kept = [...fields.keys()].filter((index) => index !== foldAt);
  const part = (fold: number, isIn: boolean): Dataset => {
    const rows = folds.map((own) => rowsWhere(own, fold, isIn));
    if (foldCol && rows.every(({ length }) => length === 0)) throw emptyPart(fold, isIn);
    const partitions = batches.map((batch, i) => kept.map((index) => batch.column(index).take(rows[i])));
    return frameOf(new StructType(kept.map((index) => fields[index])), partitions);
  };
  for (let fold = 0; fold < numFolds; fold++) yield [part(fold, false), part(fold, true)];
}

/** The same rows and partitions, computed once however many models read them. Those on a server stay a plan. */
export function computed(dataset: Dataset): Dataset {
  if (dataset.server) return dataset;
  const batches = allPartitions(dataset.plan);
  const partitions = batches.map((batch) => dataset.output.map((_, index) => batch.column(index)));
  return frameOf(dataset.schema(), partitions);
}
