/** What binding an aggregate function gives: the states of its groups, and how they grow, merge and end. */

import type { Cell, ColumnData } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import type { DataType } from "../types/data-type.ts";
import type { StructField } from "../types/struct-type.ts";

/** Adds the rows from `start` up to `end`, each to the slot `slots[row]`. */
export type Adder = (slots: Int32Array, start: number, end: number) => void;

/** The states of many groups, each in a numbered slot that starts empty. */
export interface States {
  /** Makes room for this many slots in all. */
  grow(count: number): void;
  clear(slot: number): void;
  /** `columns` holds a batch of the aggregation's `inputs`. */
  adder(columns: readonly ColumnData[]): Adder;
  /** `columns` holds a batch of what `partial` gave. */
  merger(columns: readonly ColumnData[]): Adder;
  /** A column for each field of the aggregation's `state`, with a row for each of these slots. */
  partial(slots: Int32Array): ColumnData[];
  /** Leaves the state as it is, so that a running window can go on adding. */
  result(slot: number): Cell;
  results(slots: Int32Array): ColumnData;
  /** An estimate of the memory held. */
  bytes(): number;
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
  /** The columns of the partial state, named as Spark's plans show them. Where Spark has bytes, `buf` has any type. */
  readonly state: readonly StructField[];
  /** Set where Spark generates no code for the function, and so none for its node. */
  readonly interpreted?: boolean;
  /** Whether any of these rows give the same result in whatever order they are added. False unless given. */
  ignoresOrder?(columns: readonly ColumnData[]): boolean;
  /** States with no slots yet. */
  start(): States;
}

export type AggregateBinder = (args: readonly Bound[]) => Aggregation;
