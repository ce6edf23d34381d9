/** Compares the keys of sorted rows across batches, and cuts sorted batches so that no run of equal keys is split. */
import { Batch } from "../../columns/batch.ts";
import { type ColumnData, DecimalColumn, LongColumn, NumberColumn, type Validity } from "../../columns/column.ts";
import { exactDoubles } from "../../columns/longs.ts";
import { compareCells, compareNumbers } from "../../columns/ordering.ts";
import type { Task } from "../../expressions/bound.ts";
import { matchable } from "./hash-table.ts";
import { keysOf, type Side } from "./join.ts";

function numbersOf(column: ColumnData): Float64Array | undefined {
  if (column instanceof NumberColumn || column instanceof DecimalColumn) return column.values;
  return column instanceof LongColumn ? exactDoubles(column.values) : undefined;
}

export class SortedKeys {
  readonly valid: Validity;
  /** Each key as doubles, if they hold it exactly. */
  private readonly numbers: (Float64Array | undefined)[];
  /** Those doubles, if there is just one key. */
  private readonly only: Float64Array | undefined;

  constructor(private readonly columns: readonly ColumnData[]) {
    this.valid = matchable(columns);
    this.numbers = columns.map(numbersOf);
    this.only = columns.length === 1 ? this.numbers[0] : undefined;
  }

  /** The doubles of a single key without nulls, which loops can compare by themselves. A NaN would be last. */
  get plain(): Float64Array | undefined {
    return this.valid === null && !Number.isNaN(this.only?.at(-1)) ? this.only : undefined;
  }

  hasNull(row: number): boolean {
    return this.valid !== null && this.valid[row] === 0;
  }

  /** For rows without nulls. */
  compare(row: number, other: SortedKeys, otherRow: number): number {
    if (this.only !== undefined && other.only !== undefined)
      return compareNumbers(this.only[row], other.only[otherRow]);
    return this.compareInTurn(row, other, otherRow);
  }

  private compareInTurn(row: number, other: SortedKeys, otherRow: number): number {
    for (let k = 0; k < this.numbers.length; k++) {
      const own = this.numbers[k];
      const others = other.numbers[k];
      const order =
        own !== undefined && others !== undefined
          ? compareNumbers(own[row], others[otherRow])
          : compareCells(this.columns[k].get(row), other.columns[k].get(otherRow));
      if (order !== 0) return order;
    }
    return 0;
  }

  matches(row: number, other: SortedKeys, otherRow: number): boolean {
    return !this.hasNull(row) && !other.hasNull(otherRow) && this.compare(row, other, otherRow) === 0;
  }
}

/** The rows of a batch from `start` to `end`, which are whole runs of equal keys. A row with a null key is a run alone. */
export interface Block {
  readonly batch: Batch;
  readonly keys: SortedKeys;
  /** For each row, the next of its run, or -1. */
  readonly next: Int32Array;
  readonly start: number;
  readonly end: number;
}

function linkEqual(values: Float64Array, next: Int32Array): void {
  for (let row = 1; row < values.length; row++) next[row - 1] = row | (+(values[row - 1] === values[row]) - 1);
}

function blockOf(side: Side, batch: Batch, task: Task): Block {
  const keys = new SortedKeys(keysOf(side, batch, task));
  const next = new Int32Array(batch.length).fill(-1);
  if (keys.plain) linkEqual(keys.plain, next);
  else for (let row = 1; row < next.length; row++) if (keys.matches(row - 1, keys, row)) next[row - 1] = row;
  return { batch, keys, next, start: 0, end: batch.length };
}

/** Only a run that goes on from one batch to the next is copied, to make a block of its own. */
export function* blocksOf(side: Side, batches: Iterable<Batch>, task: Task): Generator<Block, undefined> {
  let last: Block | undefined;
  let run: Batch[] = [];
  for (const batch of batches) {
    if (batch.length === 0) continue;
    const block = blockOf(side, batch, task);
    const goesOn = last?.keys.matches(last.end - 1, block.keys, 0);
    if (last && last.start < last.end) {
      const end = goesOn ? last.next.subarray(0, last.end - 1).lastIndexOf(-1) + 1 : last.end;
      if (end > last.start) yield { ...last, end };
      if (goesOn) run.push(last.batch.slice(end, last.end));
    }
    const start = goesOn ? block.next.indexOf(-1) + 1 : 0;
    if (goesOn) run.push(batch.slice(0, start));
    last = { ...block, start };
    if (start === batch.length || run.length === 0) continue;
    yield blockOf(side, Batch.concat(side.types, run), task);
    run = [];
  }
  if (run.length > 0) yield blockOf(side, Batch.concat(side.types, run), task);
  else if (last) yield last;
}
