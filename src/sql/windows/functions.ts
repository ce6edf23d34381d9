/** The functions that exist only over a window: ranks, and values from other rows. */

import { rowRange } from "../columns/batch.ts";
import { concatColumns, constantColumn } from "../columns/build.ts";
import { type ColumnData, NumberColumn } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Bound, constant } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import { ArgumentMismatch, expectArguments, type Family, type FunctionDefinition } from "../functions/definition.ts";
import type { Layout, Spans } from "../functions/window-frames.ts";
import type { Compute, WindowBinder, WindowFunction } from "../functions/window-function.ts";
import { type DataType, DoubleType, IntegerType, isIntegral, NullType } from "../types/data-type.ts";

function windowFunction(definition: Omit<FunctionDefinition, "bind">): FunctionDefinition {
  const bind = (): never => {
    throw new AnalysisException("A window function needs a window").$withHint(
      'Give it one, as in rank().over(Window.orderBy("x")).',
    );
  };
  return { ...definition, bind };
}

function wholeNumber({ constant: value, dataType }: Bound, least: number): number {
  if (value != null && isIntegral(dataType) && Number(value) >= least) return Number(value);
  throw new ArgumentMismatch(`a constant ${least > 0 ? "positive " : ""}whole number`);
}

type Ranker = (row: number, layout: Layout, previous: number) => number;

function ranking(dataType: DataType, rank: Ranker, unit: WindowFrame["unit"] = "rows"): WindowFunction {
  const start = (): Compute => {
    let last = 0;
    return (_, layout) => {
      const values = new Float64Array(layout.length);
      for (let row = 0, previous = last; row < values.length; row++) {
        previous = rank(row, layout, row === layout.partitions.starts[row] ? 0 : previous);
        values[row] = previous;
      }
      last = values[values.length - 1];
      return new NumberColumn(values);
    };
  };
  const frame = { unit, lower: -Infinity, upper: 0 };
  return { dataType, nullable: false, inputs: [], frame, compute: start(), sectioning: { kind: "running", start } };
}

const byPlace = (rank: Ranker): WindowFunction => ({ ...ranking(IntegerType, rank), ignoresPeers: true });

function rankingFunction(doc: string, bound: WindowFunction, text?: string): FunctionDefinition {
  const window: WindowBinder = (args) => {
    expectArguments(args, 0);
    return bound;
  };
  return windowFunction({ doc, api: [""], window, text: text === undefined ? undefined : () => text });
}

const sizeAt = (row: number, { partitions }: Layout): number => partitions.ends[row] - partitions.starts[row];
const rowsAhead = (row: number, { partitions, peers }: Layout): number => peers.starts[row] - partitions.starts[row];

const ntile: WindowBinder = (args) => {
  expectArguments(args, 0, 1);
  const tiles = args.length > 0 ? wholeNumber(args[0], 1) : 1;
  return byPlace((row, layout) => {
    const place = row - layout.partitions.starts[row];
    const small = Math.floor(sizeAt(row, layout) / tiles);
    const largeTiles = sizeAt(row, layout) % tiles;
    return 1 + Math.floor(place < largeTiles * (small + 1) ? place / (small + 1) : (place - largeTiles) / small);
  });
};

/** The rows that count, and for each row (and one past the last) how many of them come before it. */
function counted({ valid, length }: ColumnData, skipsNulls: boolean): { rows: Int32Array; before: Int32Array } {
  const rows = rowRange(0, length).filter((row) => !skipsNulls || !valid || valid[row]);
  const before = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) before[row + 1] = before[row] + Number(rows[before[row]] === row);
  return { rows, before };
}

/** Each row takes the value of the row that `source` gives if that is within its span, or else its own fallback. */
function valuesFrom(
  values: ColumnData,
  fallback: ColumnData,
  spans: Spans,
  source: (row: number) => number,
): ColumnData {
  const rows = rowRange(0, values.length).map((row) => {
    const from = source(row);
    return from >= spans.starts[row] && from < spans.ends[row] ? from : values.length + row;
  });
  return concatColumns([values, fallback]).take(rows);
}

const NULL = constant(null, NullType, "NULL");

const shifted =
  (name: string, direction: number): WindowBinder =>
  (args) => {
    expectArguments(args, 1, 4);
    const [value, distance = constant(1, IntegerType, "1"), fallback = NULL, ignoreNulls] = args;
    const offset = direction * wholeNumber(distance, -Infinity) || 0;
    const skipsNulls = ignoreNulls?.constant === true && offset !== 0;
    return {
      dataType: value.dataType,
      nullable: value.nullable || fallback.nullable,
      inputs: [value, cast(fallback, value.dataType)],
      frame: { unit: "rows", lower: offset, upper: offset },
      text: `${name}(${value.text}, ${distance.text}, ${fallback.text})`,
      ignoresPeers: true,
      sectioning: skipsNulls ? undefined : { kind: "near", reach: Math.abs(offset) },
      compute([values, fallbacks], { partitions }) {
        const { rows, before } = counted(values, skipsNulls);
        const source = (row: number): number => rows[(offset > 0 ? before[row + 1] - 1 : before[row]) + offset] ?? -1;
        return valuesFrom(values, fallbacks, partitions, source);
      },
    };
  };

const nthValue: WindowBinder = (args) => {
  expectArguments(args, 2, 3);
  const [value, place, ignoreNulls] = args;
  const n = wholeNumber(place, 1);
  const skipsNulls = ignoreNulls?.constant === true;
  return {
    dataType: value.dataType,
    nullable: true,
    inputs: [value],
    text: `nth_value(${value.text}, ${place.text})${skipsNulls ? " ignore nulls" : ""}`,
    ignoresPeers: true,
    compute([values], _, frames) {
      const { rows, before } = counted(values, skipsNulls);
      const nulls = constantColumn(value.dataType, null, values.length);
      return valuesFrom(values, nulls, frames, (row) => rows[before[frames.starts[row]] + n - 1] ?? -1);
    },
  };
};

const SHIFT_API = [
  "e: Column, offset: Int",
  "columnName: Name, offset: Int",
  "e: Column, offset: Int, defaultValue: Any",
  "columnName: Name, offset: Int, defaultValue: Any",
  "e: Column, offset: Int, defaultValue: Any, ignoreNulls: Boolean",
];

export const windows: Family = {
  row_number: rankingFunction(
    "The row's place in its window, from 1.",
    byPlace((_row, _layout, previous) => previous + 1),
  ),
  rank: rankingFunction(
    "The row's rank, with gaps after ties.",
    ranking(IntegerType, (row, layout) => rowsAhead(row, layout) + 1),
    "RANK()",
  ),
  dense_rank: rankingFunction(
    "The row's rank, without gaps after ties.",
    ranking(IntegerType, (row, { peers }, previous) => previous + Number(peers.starts[row] === row)),
    "DENSE_RANK()",
  ),
  percent_rank: rankingFunction(
    "The row's rank, scaled to run from 0 to 1.",
    ranking(DoubleType, (row, layout) => rowsAhead(row, layout) / Math.max(sizeAt(row, layout) - 1, 1)),
    "PERCENT_RANK()",
  ),
  cume_dist: rankingFunction(
    "The share of the window's rows that come before this one or tie with it.",
    ranking(
      DoubleType,
      (row, layout) => (layout.peers.ends[row] - layout.partitions.starts[row]) / sizeAt(row, layout),
      "range",
    ),
  ),
  ntile: windowFunction({
    doc: "Which of n equal parts of its window the row is in, from 1.",
    api: ["n: Int"],
    window: ntile,
  }),
  lag: windowFunction({
    doc: "The value some rows earlier in the window.",
    api: SHIFT_API,
    window: shifted("lag", -1),
  }),
  lead: windowFunction({ doc: "The value some rows later in the window.", api: SHIFT_API, window: shifted("lead", 1) }),
  nth_value: windowFunction({
    doc: "The value in the nth row of the frame, from 1.",
    api: ["e: Column, offset: Int", "e: Column, offset: Int, ignoreNulls: Boolean"],
    window: nthValue,
  }),
};
