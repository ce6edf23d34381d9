/** Exact and approximate percentiles. */

import { cellsOf } from "../columns/build.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import { compareNumbers } from "../columns/ordering.ts";
import type { VectorCell } from "../columns/vector-column.ts";
import { SparkException } from "../errors/exceptions.ts";
import { type Bound, constant } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { literal } from "../expressions/expression.ts";
import type { Aggregation } from "../functions/aggregation.ts";
import { ArgumentMismatch, coerce, expectArguments, type Family } from "../functions/definition.ts";
import {
  ArrayType,
  type DataType,
  DecimalType,
  DoubleType,
  IntegerType,
  isIntegral,
  isNumeric,
  VectorType,
} from "../types/data-type.ts";
import { buffered, packed } from "./buffers.ts";
import { aggregateFunction, constantArgument, validInAll } from "./definition.ts";
import { BLOCK, QuantileSummary } from "./quantile-summary.ts";
import { doublesOf, eachValue, folding } from "./states.ts";

const DEFAULT_ACCURACY = 10_000;

interface Request {
  readonly shares: readonly number[];
  readonly dataType: DataType;
  /** One value or an array, as the shares were given. */
  pack(values: Cell[] | undefined): Cell;
}

function requestOf(percentage: Bound, element: DataType): Request {
  const many = percentage.dataType instanceof ArrayType;
  const given = constantArgument(percentage, many ? new ArrayType(DoubleType) : DoubleType, "the percentage");
  const shares = [given].flat() as number[];
  if (!shares.every((share) => share !== null && share >= 0 && share <= 1))
    throw new ArgumentMismatch("percentages from 0 to 1");
  return {
    shares,
    dataType: many ? new ArrayType(element, false) : element,
    pack: (values) => (!values?.length ? null : many ? values : values[0]),
  };
}

/** Spark's plans show no cast of a percentile's values, so this is no `cast` either. */
function asDoubles(column: ColumnData, type: DataType): Float64Array {
  if (!(type instanceof DecimalType)) return doublesOf(column);
  return Float64Array.from(cellsOf(column), (cell) => Number(`${cell ?? 0}e-${type.scale}`));
}

/** Values in order, each counted as often as it occurs. */
interface Ranking {
  readonly count: number;
  at(rank: number): number;
}

function rankPlainly(values: Float64Array): Ranking {
  values.sort();
  return { count: values.length, at: (rank) => values[rank] };
}

function rankByFrequency(values: readonly number[], frequencies: readonly number[]): Ranking {
  if (frequencies.some((frequency) => frequency < 0)) throw new SparkException("A percentile's frequency is negative");
  const order = Array.from(values.keys()).sort((a, b) => compareNumbers(values[a], values[b]));
  let count = 0;
  const ends = order.map((index) => {
    count += frequencies[index];
    return count;
  });
  return { count, at: (rank) => values[order[ends.findIndex((end) => end > rank)]] };
}

function interpolate({ count, at }: Ranking, share: number): number {
  const position = (count - 1) * share;
  const [below, above] = [Math.floor(position), Math.ceil(position)];
  const [low, high] = [at(below), at(above)];
  return low === high ? low : (above - position) * low + (position - below) * high;
}

function exact(args: readonly Bound[]): Aggregation {
  expectArguments(args, 2, 3);
  const { shares, dataType, pack } = requestOf(args[1], DoubleType);
  const frequency = args.slice(2).filter((arg) => arg.constant !== 1);
  if (!frequency.every((arg) => isIntegral(arg.dataType))) throw new ArgumentMismatch("whole numbers as frequencies");
  const inputs = [isNumeric(args[0].dataType) ? args[0] : coerce([args[0]], [DoubleType])[0], ...frequency];
  const rank = (numbers: number[]): Ranking =>
    frequency.length === 0
      ? rankPlainly(Float64Array.from(numbers))
      : rankByFrequency(
          numbers.filter((_, i) => i % 2 === 0),
          numbers.filter((_, i) => i % 2 === 1),
        );
  // A state lists the values, each followed by its frequency if there is one.
  return folding<number[]>(
    { dataType, nullable: true, inputs, ...buffered(VectorType), ignoresOrder: () => true },
    {
      zero: () => [],
      add(columns) {
        const [values, frequencies] = columns.map((column, i) => asDoubles(column, inputs[i].dataType));
        const valid = validInAll(columns);
        return (numbers, row) => {
          if (valid !== null && valid[row] === 0) return numbers;
          numbers.push(values[row]);
          if (frequencies) numbers.push(frequencies[row]);
          return numbers;
        };
      },
      merge: ([vectors]) =>
        eachValue(vectors, (numbers, { values }: VectorCell) => {
          for (let i = 0; i < values.length; i++) numbers.push(values[i]);
        }),
      partial: packed,
      result(numbers) {
        const ranking = rank(numbers);
        return ranking.count === 0 ? null : pack(shares.map((share) => interpolate(ranking, share)));
      },
    },
  );
}

/** A summary, and the values that wait until they fill a block. */
interface Digest {
  readonly summary: QuantileSummary;
  readonly waiting: number[];
  /** Merging leaves a summary thinned, and thinning it again would lose more. */
  readonly isMerged: boolean;
}

function summaryOf({ summary, waiting, isMerged }: Digest): QuantileSummary {
  return isMerged && waiting.length === 0 ? summary : summary.with(Float64Array.from(waiting)).thinned();
}

/** Every quantile is one of the values, so it keeps their type. */
function approximate(args: readonly Bound[]): Aggregation {
  expectArguments(args, 2, 3);
  const { kind } = args[0].dataType;
  const keepsType = isNumeric(args[0].dataType) || kind === "date" || kind === "timestamp";
  const [input] = keepsType ? args : coerce([args[0]], [DoubleType]);
  const { shares, dataType, pack } = requestOf(args[1], input.dataType);
  const accuracy = args[2] ? (constantArgument(args[2], IntegerType, "the accuracy") as number) : DEFAULT_ACCURACY;
  if (accuracy <= 0) throw new ArgumentMismatch("a positive accuracy");
  const toCell = (value: number): Cell => {
    if (kind === "decimal") return cast(constant(value, DoubleType, ""), input.dataType).constant ?? null;
    return kind === "long" || kind === "timestamp" ? BigInt(value) : value;
  };
  const empty = QuantileSummary.empty(1 / accuracy);
  return folding<Digest>(
    { dataType, nullable: true, inputs: [input], ...buffered(VectorType) },
    {
      zero: () => ({ summary: empty, waiting: [], isMerged: false }),
      add([column]) {
        const values = asDoubles(column, input.dataType);
        return (digest, row) => {
          if (column.isNull(row) || digest.waiting.push(values[row]) < BLOCK) return digest;
          return { summary: digest.summary.with(Float64Array.from(digest.waiting)), waiting: [], isMerged: false };
        };
      },
      merge:
        ([vectors]) =>
        (digest, row) => {
          const other = QuantileSummary.fromNumbers((vectors.get(row) as VectorCell).values, empty.error);
          return { summary: summaryOf(digest).merged(other), waiting: [], isMerged: true };
        },
      partial: (digest) => packed(summaryOf(digest).toNumbers()),
      result: (digest) => pack(summaryOf(digest).quantiles(shares)?.map(toCell)),
    },
  );
}

const approximatePercentile = aggregateFunction({
  doc: "A value whose rank is within 1/accuracy of the percentage, or an array of them.",
  api: ["e: Column, percentage: Column, accuracy: Column"],
  complete: (args) => (args.length === 2 ? [...args, literal(DEFAULT_ACCURACY, IntegerType)] : args),
  aggregate: approximate,
});

export const percentiles: Family = {
  percentile: aggregateFunction({
    doc: "The exact percentile, interpolated between values, or an array of them.",
    api: ["e: Column, percentage: Column", "e: Column, percentage: Column, frequency: Column"],
    complete: (args) => (args.length === 2 ? [...args, literal(1, IntegerType)] : args),
    aggregate: exact,
  }),
  median: aggregateFunction({
    doc: "The middle value, or the mean of the middle two.",
    api: ["e: Column"],
    aggregate(args) {
      expectArguments(args, 1);
      return exact([args[0], constant(0.5, DoubleType, "0.5")]);
    },
  }),
  percentile_approx: approximatePercentile,
  approx_percentile: approximatePercentile,
};
