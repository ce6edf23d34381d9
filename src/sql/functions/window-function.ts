/** What binding a window function gives: how to compute it over sorted rows. */

import type { Cell, ColumnData } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import type { DataType } from "../types/data-type.ts";
import type { Layout, Spans } from "./window-frames.ts";

/** `columns` holds the values of the function's inputs, in the window's order. */
export type Compute = (columns: readonly ColumnData[], layout: Layout, frames: Spans) => ColumnData;

/** How a function can take a large window partition a section at a time. */
export type Sectioning =
  /** It goes on from the sections before, and looks no further than a row's peers. */
  | { readonly kind: "running"; start(): Compute }
  /** It looks no further than this many rows to either side. */
  | { readonly kind: "near"; readonly reach: number }
  /** All the rows have one value. */
  | { readonly kind: "whole"; start(): { add(columns: readonly ColumnData[], length: number): void; result(): Cell } };

export interface WindowFunction {
  readonly dataType: DataType;
  readonly nullable: boolean;
  readonly inputs: readonly Bound[];
  /** Set if it allows no other frame. */
  readonly frame?: WindowFrame;
  /** Replaces the call's usual text. */
  readonly text?: string;
  /** Set if it does not ask which rows tie in the order, unless its frame is a range. */
  readonly ignoresPeers?: boolean;
  readonly compute: Compute;
  readonly sectioning?: Sectioning;
}

export type WindowBinder = (args: readonly Bound[]) => WindowFunction;
