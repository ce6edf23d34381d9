/** What defines an aggregate function, and the helpers that most are made from. */
import { bothValid, type Cell, type ColumnData, type Validity } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { ArgumentMismatch, type FunctionDefinition } from "../functions/definition.ts";
import { type DataType, DecimalType, isAtomic } from "../types/data-type.ts";

/** The states of many groups, each in a numbered slot that starts empty. */
export interface States {
  add(slot: number, row: number): void;
  /** Adds every row of these columns, each to its own slot. See `takesBatches`. */
  addBatch?(slots: Int32Array, columns: readonly ColumnData[]): void;
  /** Adds what the slot `from` holds, which is not used again. */
  merge(slot: number, from: number): void;
  /** Leaves the state as it is, so that a running window can go on adding. */
  result(slot: number): Cell;
}

/** How Spark would hold the states, which decides the order of the groups. */
export type Strategy = "hash" | "objectHash" | "sort";

export interface Aggregation {
  readonly dataType: DataType;
  readonly nullable: boolean;
  /** The arguments after coercion. */
  readonly inputs: readonly Bound[];
  /** "hash" unless given. */
  readonly strategy?: Strategy;
  /** Replaces the call's usual text. */
  readonly text?: string;
  /** Set if states that start from no rows have `addBatch`, which spares joining the batches into whole columns. */
  readonly takesBatches?: boolean;
  /** `columns` holds the values of `inputs`. */
  start(columns: readonly ColumnData[], slots: number): States;
}

export type AggregateBinder = (args: readonly Bound[]) => Aggregation;

export function aggregateFunction(definition: Omit<FunctionDefinition, "bind">): FunctionDefinition {
  const bind = (): never => {
    throw new AnalysisException("An aggregate function is not allowed here").$withHint(
      "Compute it with agg or select first, or give it a window with over.",
    );
  };
  return { ...definition, bind };
}

/** The strategy for states that hold values of these types. */
export function strategyFor(...types: DataType[]): Strategy {
  const isFixed = (type: DataType): boolean =>
    type instanceof DecimalType || (isAtomic(type) && type.kind !== "string" && type.kind !== "binary");
  return types.every(isFixed) ? "hash" : "sort";
}

export const validInAll = (columns: readonly ColumnData[]): Validity =>
  columns.reduce<Validity>((valid, column) => bothValid(valid, column.valid), null);

/** Passes over the rows in which any of the columns is null. */
export function skippingNulls(columns: readonly ColumnData[], states: States): States {
  const valid = validInAll(columns);
  if (valid === null) return states;
  return {
    merge: states.merge,
    result: states.result,
    add(slot, row) {
      if (valid[row]) states.add(slot, row);
    },
  };
}

/** The value of an argument that must be the same in every row. */
export function constantArgument(arg: Bound, type: DataType, what: string): Cell {
  const value = arg.constant == null ? undefined : cast(arg, type).constant;
  if (value == null) throw new ArgumentMismatch(`a constant ${type.simpleString()} as ${what}`);
  return value;
}
