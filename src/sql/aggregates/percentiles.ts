/** Exact and approximate percentiles. */

import { type Cell, type ColumnData, NumberColumn } from "../columns/column.ts";
import { compareNumbers } from "../columns/ordering.ts";
import { SparkException } from "../errors/exceptions.ts";
import { type Bound, constant } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { literal } from "../expressions/expression.ts";
import { ArgumentMismatch, coerce, expectArguments, type Family } from "../functions/definition.ts";
import { ArrayType, type DataType, DoubleType, IntegerType, isIntegral, isNumeric } from "../types/data-type.ts";
import { overRows } from "./collections.ts";
import { type Aggregation, aggregateFunction, constantArgument } from "./definition.ts";
import { QuantileSummary } from "./quantile-summary.ts";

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

function numbersAt(column: ColumnData, rows: readonly number[]): Float64Array {
  const numbers = new Float64Array(rows.length);
  if (column instanceof NumberColumn) for (let i = 0; i < rows.length; i++) numbers[i] = column.values[rows[i]];
  else for (let i = 0; i < rows.length; i++) numbers[i] = Number(column.get(rows[i]));
  return numbers;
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

function rankByFrequency(values: Float64Array, frequencies: Float64Array): Ranking {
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
  const inputs = [...coerce([args[0]], [DoubleType]), ...frequency];
  return overRows(inputs, dataType, true, (column, frequencies) => (parts) => {
    const rows = ([] as number[]).concat(...parts);
    const values = numbersAt(column, rows);
    const ranking = frequencies ? rankByFrequency(values, numbersAt(frequencies, rows)) : rankPlainly(values);
    return ranking.count === 0 ? null : pack(shares.map((share) => interpolate(ranking, share)));
  });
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
  return overRows([kind === "decimal" ? cast(input, DoubleType) : input], dataType, true, (column) => (parts) => {
    const partitions = parts.map((rows) => numbersAt(column, rows));
    return pack(
      QuantileSummary.of(partitions, 1 / accuracy)
        .quantiles(shares)
        ?.map(toCell),
    );
  });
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
