/** The two ways that aggregate functions hold their states: a few numbers for each slot, or any object. */

import { columnOf } from "../columns/build.ts";
import { type Cell, type ColumnData, LongColumn, type NumberColumn, type Validity } from "../columns/column.ts";
import { halvesOf, longsToDoubles } from "../columns/longs.ts";
import type { Adder, Aggregation, States } from "../functions/aggregation.ts";
import type { DataType } from "../types/data-type.ts";
import type { StructField } from "../types/struct-type.ts";

export const WORD = 2 ** 32;

/** The nearest double to each value. */
export function doublesOf(column: ColumnData): Float64Array {
  return column instanceof LongColumn ? longsToDoubles(column.values) : (column as NumberColumn).values;
}

/** Each value is `highs * 2^32 + lows`, wrapped to 64 bits. */
export function longColumn(lows: Float64Array, highs?: Float64Array, valid: Validity = null): LongColumn {
  const column = new LongColumn(new BigInt64Array(lows.length), valid);
  const words = halvesOf(column.values);
  for (let row = 0; row < lows.length; row++) {
    words[2 * row] = lows[row];
    words[2 * row + 1] = Math.floor(lows[row] / WORD) + (highs ? highs[row] | 0 : 0);
  }
  return column;
}

function resultsOf(states: States, type: DataType, slots: Int32Array): ColumnData {
  const cells = new Array<Cell>(slots.length);
  for (let i = 0; i < cells.length; i++) cells[i] = states.result(slots[i]);
  return columnOf(type, cells);
}

/** Each slot has `width` numbers side by side, all zero while it is empty. */
export abstract class NumberStates implements States {
  protected numbers = new Float64Array(0);

  constructor(
    protected readonly dataType: DataType,
    protected readonly width: number,
  ) {}

  abstract adder(columns: readonly ColumnData[]): Adder;
  abstract merger(columns: readonly ColumnData[]): Adder;
  abstract partial(slots: Int32Array): ColumnData[];
  abstract result(slot: number): Cell;

  grow(count: number): void {
    const { numbers, width } = this;
    if (count * width <= numbers.length) return;
    this.numbers = new Float64Array(Math.max(count * width, 2 * numbers.length));
    this.numbers.set(numbers);
  }

  clear(slot: number): void {
    for (let at = slot * this.width; at < (slot + 1) * this.width; at++) this.numbers[at] = 0;
  }

  results(slots: Int32Array): ColumnData {
    return resultsOf(this, this.dataType, slots);
  }

  bytes(): number {
    return this.numbers.byteLength;
  }

  /** The number at this place in each of the slots. */
  protected gather(place: number, slots: Int32Array): Float64Array {
    const { numbers, width } = this;
    const gathered = new Float64Array(slots.length);
    for (let i = 0; i < slots.length; i++) gathered[i] = numbers[slots[i] * width + place];
    return gathered;
  }

  /** Null for the slots that have zero at this place. */
  protected validity(place: number, slots: Int32Array): Validity {
    const { numbers, width } = this;
    let valid: Validity = null;
    for (let i = 0; i < slots.length; i++) {
      if (numbers[slots[i] * width + place] !== 0) continue;
      valid ??= new Uint8Array(slots.length).fill(1);
      valid[i] = 0;
    }
    return valid;
  }
}

/** Gives the state after one more row; it may be the same object, changed. */
export type Step<State> = (state: State, row: number) => State;

/** An aggregate function as it acts on the state of one group. */
export interface Fold<State> {
  zero(): State;
  add(columns: readonly ColumnData[]): Step<State>;
  /** Must not change or keep the columns' arrays, which may be read again. */
  merge(columns: readonly ColumnData[]): Step<State>;
  /** A cell for each field of the partial state. */
  partial(state: State): readonly Cell[];
  result(state: State): Cell;
}

const SAMPLES = 16;

function sampledBytes(items: readonly unknown[], samples: number, depth: number): number {
  const stride = Math.ceil(items.length / samples);
  let bytes = 0;
  for (let i = 0; i < items.length; i += stride)
    bytes += roughBytes(items[i], depth) * Math.min(stride, items.length - i);
  return bytes;
}

/** Judges a large collection by a few of its items, and looks only `depth` levels down. */
export function roughBytes(value: unknown, depth = 5): number {
  if (typeof value === "string") return 32 + value.length;
  if (typeof value === "bigint") return 32;
  if (typeof value !== "object" || value === null || depth === 0) return 8;
  if (ArrayBuffer.isView(value)) return 128 + value.byteLength;
  if (value instanceof Map || value instanceof Set)
    return 160 + value.size * (32 + roughBytes(value.values().next().value, depth - 1));
  return (
    40 + (Array.isArray(value) ? sampledBytes(value, 4, depth - 1) : sampledBytes(Object.values(value), 8, depth - 1))
  );
}

class FoldedStates<State> implements States {
  private readonly held: (State | undefined)[] = [];

  constructor(
    private readonly fold: Fold<State>,
    private readonly dataType: DataType,
    private readonly fields: readonly StructField[],
  ) {}

  grow(count: number): void {
    while (this.held.length < count) this.held.push(undefined);
  }

  clear(slot: number): void {
    this.held[slot] = undefined;
  }

  adder(columns: readonly ColumnData[]): Adder {
    return this.stepping(this.fold.add(columns));
  }

  merger(columns: readonly ColumnData[]): Adder {
    return this.stepping(this.fold.merge(columns));
  }

  partial(slots: Int32Array): ColumnData[] {
    const columns = this.fields.map(() => new Array<Cell>(slots.length));
    for (let i = 0; i < slots.length; i++) {
      const cells = this.fold.partial(this.at(slots[i]));
      for (let field = 0; field < columns.length; field++) columns[field][i] = cells[field];
    }
    return columns.map((cells, field) => columnOf(this.fields[field].dataType, cells));
  }

  result(slot: number): Cell {
    return this.fold.result(this.at(slot));
  }

  results(slots: Int32Array): ColumnData {
    return resultsOf(this, this.dataType, slots);
  }

  bytes(): number {
    return sampledBytes(this.held, SAMPLES, 5);
  }

  private at(slot: number): State {
    const state = this.held[slot];
    return state === undefined ? this.fold.zero() : state;
  }

  private stepping(step: Step<State>): Adder {
    return (slots, start, end) => {
      for (let row = start; row < end; row++) this.held[slots[row]] = step(this.at(slots[row]), row);
    };
  }
}

export function folding<State>(aggregation: Omit<Aggregation, "start">, fold: Fold<State>): Aggregation {
  return { ...aggregation, start: () => new FoldedStates(fold, aggregation.dataType, aggregation.state) };
}

/** A step that changes its state in place, for each value of the column that is not null. */
export const eachValue =
  <State, Value extends Cell>(column: ColumnData, take: (state: State, value: Value) => void): Step<State> =>
  (state, row) => {
    const value = column.get(row);
    if (value !== null) take(state, value as Value);
    return state;
  };
