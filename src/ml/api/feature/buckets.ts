/** Replaces numbers by the index of the range that they fall in; the ranges are given, or learnt from quantiles. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { QuantileSummary } from "../../../sql/aggregates/quantile-summary.ts";
import { numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type ColumnData, NumberColumn } from "../../../sql/columns/column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { DoubleType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { numberField } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { appendFields, requireNumeric } from "../data/schema.ts";
import { handleInvalid, INVALID_HINT } from "../param/shared/specs.ts";
import { atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import { COLUMN_PAIRS, columnCounts, columnPairs, settingsPerColumn } from "./column-pairs.ts";
import { readKnown, relativeError } from "./quantiles.ts";

const SHARED = {
  ...COLUMN_PAIRS,
  handleInvalid: { ...handleInvalid, doc: "What to do with NaN: fail, drop the row, or give it one extra bucket." },
};

const areSplits = (splits: Float64Array): boolean =>
  splits.length >= 3 && splits.every((split, i) => i === 0 || splits[i - 1] < split);

/** A bucket holds its lower bound, and the last one its upper bound too. As in Java, -0.0 is below 0.0. */
function bucketOf(splits: Float64Array, value: number): number {
  let [low, high] = [-1, splits.length - 1];
  if (value >= splits[high]) return value === splits[high] ? high - 1 : -1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (value < splits[middle] || (Object.is(value, -0) && Object.is(splits[middle], 0))) high = middle;
    else low = middle;
  }
  return low;
}

function bucketed(column: ColumnData, input: string, splits: Float64Array, keepsNaN: boolean): NumberColumn {
  const buckets = numbersOf(column).map((value, row) => {
    if (column.isNull(row)) return 0;
    if (Number.isNaN(value)) {
      if (keepsNaN) return splits.length - 1;
      throw new SparkException(`Column ${input} holds NaN, which is in no bucket.`).$withHint(INVALID_HINT);
    }
    const bucket = bucketOf(splits, value);
    if (bucket >= 0) return bucket;
    const [shown, low, high] = [value, splits[0], splits[splits.length - 1]].map(doubleToString);
    throw new SparkException(
      `Column ${input} holds ${shown}, which is outside the splits [${low}, ${high}].`,
    ).$withHint("Start the splits with Double.NegativeInfinity and end them with Double.PositiveInfinity.");
  });
  return new NumberColumn(buckets, column.valid);
}

const knownRows = ([column]: readonly ColumnData[]): Uint8Array =>
  Uint8Array.from(numbersOf(column), (value, row) => +!(column.isNull(row) || Number.isNaN(value)));

export class Bucketizer extends withParams(Model, {
  ...SHARED,
  splits: param("Array[Double]", "The bounds of the buckets.", {
    rule: { expected: "three or more ascending numbers", accepts: areSplits },
  }),
  splitsArray: param("Array[Array[Double]]", "The bounds of the buckets of each input column.", {
    rule: { expected: "lists of three or more ascending numbers", accepts: (all) => all.every(areSplits) },
  }),
}) {
  constructor(uid = randomUID("bucketizer")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const allSplits = settingsPerColumn<Float64Array>(this, "splits", "splitsArray");
    const handling = this.getHandleInvalid();
    return columnPairs(this).map(({ input, output }, i) => {
      const { nullable } = requireNumeric(schema, input);
      const bounds = Array.from(allSplits[i], (split) => doubleToString(split));
      const values = bounds.slice(1).map((upper, k) => `${bounds[k]}, ${upper}`);
      const { metadata } = numberField(output, { type: "nominal", ordinal: true, values });
      return {
        field: new StructField(output, DoubleType, nullable, metadata),
        inputs: [input],
        keep: handling === "skip" ? knownRows : undefined,
        compute: ([column]) => bucketed(column, input, allSplits[i], handling === "keep"),
      };
    });
  }

  /** Its splits are params, so there is nothing more to save. */
  override $save(): void {}

  override toString(): string {
    return `Bucketizer: uid=${this.uid}${columnCounts(this)}`;
  }
}

export class QuantileDiscretizer extends withParams(Estimator, {
  ...SHARED,
  relativeError,
  numBuckets: param("Int", "How many buckets to make; equal quantiles leave fewer.", { default: 2, rule: atLeast(2) }),
  numBucketsArray: param("Array[Int]", "How many buckets to make of each input column.", {
    rule: { expected: "numbers of at least 2", accepts: (counts) => counts.every((count) => count >= 2) },
  }),
}) {
  constructor(uid = randomUID("quantileDiscretizer")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    settingsPerColumn(this, "numBuckets", "numBucketsArray");
    const pairs = columnPairs(this);
    for (const { input } of pairs) requireNumeric(schema, input);
    return appendFields(
      schema,
      pairs.map(({ output }) => numberField(output, { type: "nominal" })),
    );
  }

  $fit(dataset: Dataset): Bucketizer {
    const counts = settingsPerColumn<number>(this, "numBuckets", "numBucketsArray");
    const inputs = columnPairs(this).map(({ input }) => input);
    const splits = readKnown(dataset, inputs).map((known, i) => {
      const shares = Array.from({ length: counts[i] - 1 }, (_, k) => (k + 1) / counts[i]);
      const inner = QuantileSummary.of(known, this.getRelativeError()).quantiles(shares) ?? [];
      requireThat(inner.length > 0, `Column ${inputs[i]} has no numbers: it is empty, or all null or NaN.`);
      return Float64Array.from(new Set([-Infinity, ...inner, Infinity]));
    });
    const model = new Bucketizer(this.uid);
    return this.isSet(this.inputCols) ? model.set(model.splitsArray, splits) : model.set(model.splits, splits[0]);
  }
}
