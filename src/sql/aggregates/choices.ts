/** Aggregates that choose one row's value: the least, the greatest, the first, the last. */

import { columnOf } from "../columns/build.ts";
import {
  type BooleanColumn,
  type Cell,
  type ColumnData,
  LongColumn,
  NumberColumn,
  type Validity,
} from "../columns/column.ts";
import { compareCells, isOrderable } from "../columns/ordering.ts";
import type { Bound } from "../expressions/bound.ts";
import type { AggregateBinder } from "../functions/aggregation.ts";
import { ArgumentMismatch, coerce, expectArguments, type Family } from "../functions/definition.ts";
import { BooleanType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { aggregateFunction, constantArgument, strategyFor } from "./definition.ts";
import { ExtremeLongs, ExtremeNumbers } from "./extremes.ts";
import { folding, type Step } from "./states.ts";
import { ONE_COLUMN } from "./totals.ts";

/** The greatest value if `sign` is 1, the least if it is -1. */
const extreme =
  (sign: number): AggregateBinder =>
  (inputs) => {
    expectArguments(inputs, 1);
    const [{ dataType }] = inputs;
    if (!isOrderable(dataType)) throw new ArgumentMismatch("values that have an order");
    const state = [new StructField(sign > 0 ? "max" : "min", dataType)];
    const shape = {
      dataType,
      nullable: true,
      inputs,
      state,
      strategy: strategyFor(dataType),
      ignoresOrder: () => true,
    };
    const empty = columnOf(dataType, []);
    if (empty instanceof NumberColumn) return { ...shape, start: () => new ExtremeNumbers(dataType, sign) };
    if (empty instanceof LongColumn) return { ...shape, start: () => new ExtremeLongs(dataType, sign) };
    const offer =
      ([column]: readonly ColumnData[]): Step<Cell> =>
      (best, row) => {
        const value = column.get(row);
        return value !== null && (best === null || sign * compareCells(value, best) > 0) ? value : best;
      };
    return folding(shape, {
      zero: () => null,
      add: offer,
      merge: offer,
      partial: (best) => [best],
      result: (best) => best,
    });
  };

/** The first argument's value where the second is most extreme; of rows that tie, the last. */
const atExtreme =
  (sign: number): AggregateBinder =>
  (inputs) => {
    expectArguments(inputs, 2);
    const [dataType, keyType] = inputs.map((input) => input.dataType);
    if (!isOrderable(keyType)) throw new ArgumentMismatch("values that have an order");
    const state = [
      new StructField("valueWithExtremumOrdering", dataType),
      new StructField("extremumOrdering", keyType),
    ];
    const offer =
      ([values, keys]: readonly ColumnData[]): Step<readonly Cell[]> =>
      (best, row) => {
        const key = keys.get(row);
        return key !== null && (best[1] === null || sign * compareCells(key, best[1]) >= 0)
          ? [values.get(row), key]
          : best;
      };
    return folding(
      { dataType, nullable: true, inputs, state, strategy: strategyFor(dataType, keyType) },
      { zero: () => [null, null], add: offer, merge: offer, partial: (best) => best, result: (best) => best[0] },
    );
  };

const byPosition =
  (last: boolean): AggregateBinder =>
  (args) => {
    expectArguments(args, 1, 2);
    const ignoresNulls = args.length > 1 && constantArgument(args[1], BooleanType, "ignoreNulls");
    const { dataType } = args[0];
    const state = [new StructField(last ? "last" : "first", dataType), new StructField("valueSet", BooleanType)];
    const choose =
      (values: ColumnData, eligible: Validity): Step<Cell | undefined> =>
      (held, row) =>
        (last || held === undefined) && (eligible === null || eligible[row]) ? values.get(row) : held;
    return folding<Cell | undefined>(
      { dataType, nullable: true, inputs: [args[0]], state, strategy: strategyFor(dataType) },
      {
        zero: () => undefined,
        add: ([values]) => choose(values, ignoresNulls ? values.valid : null),
        merge: ([values, isSet]) => choose(values, (isSet as BooleanColumn).values),
        partial: (held) => [held ?? null, held !== undefined],
        result: (held) => held ?? null,
      },
    );
  };

const ofBooleans = (sign: number) => (args: readonly Bound[]) => extreme(sign)(coerce(args, [BooleanType]));

const POSITION_API = [...ONE_COLUMN, "e: Column, ignoreNulls: Boolean", "columnName: Name, ignoreNulls: Boolean"];
const VALUE_API = ["e: Column", "e: Column, ignoreNulls: Column"];

/** A column's name leaves out `ignoreNulls`, but the text of a call to `first_value` or `last_value` keeps it. */
function positional(name: string, doc: string, api: string[], last: boolean): Family {
  const short = ([value]: readonly string[]): string => `${name}(${value})`;
  const aggregate: AggregateBinder = (args) => ({ ...byPosition(last)(args), text: short([args[0].text]) });
  const text = /^(first|last)_value$/.test(name) ? undefined : short;
  return { [name]: aggregateFunction({ doc, api, text, aggregate }) };
}

const allTrue = aggregateFunction({
  doc: "Whether every value is true.",
  api: ["e: Column"],
  aggregate: ofBooleans(-1),
});
const anyTrue = aggregateFunction({ doc: "Whether any value is true.", api: ["e: Column"], aggregate: ofBooleans(1) });

export const choices: Family = {
  min: aggregateFunction({ doc: "The least value.", api: ONE_COLUMN, aggregate: extreme(-1) }),
  max: aggregateFunction({ doc: "The greatest value.", api: ONE_COLUMN, aggregate: extreme(1) }),
  min_by: aggregateFunction({
    doc: "The value in the row where `ord` is least.",
    api: ["e: Column, ord: Column"],
    aggregate: atExtreme(-1),
  }),
  max_by: aggregateFunction({
    doc: "The value in the row where `ord` is greatest.",
    api: ["e: Column, ord: Column"],
    aggregate: atExtreme(1),
  }),
  ...positional("first", "The first value, or the first that is not null.", POSITION_API, false),
  ...positional("last", "The last value, or the last that is not null.", POSITION_API, true),
  ...positional("first_value", "The same as `first`.", VALUE_API, false),
  ...positional("last_value", "The same as `last`.", VALUE_API, true),
  ...positional("any_value", "One of the values.", VALUE_API, false),
  bool_and: allTrue,
  every: allTrue,
  bool_or: anyTrue,
  some: anyTrue,
  any: anyTrue,
};
