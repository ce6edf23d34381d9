/** The states of `min` and `max` over numbers and longs. `sign` is 1 for the greatest, and -1 for the least. */

import { type Cell, type ColumnData, type LongColumn, NumberColumn } from "../columns/column.ts";
import { halvesOf } from "../columns/longs.ts";
import { compareNumbers } from "../columns/ordering.ts";
import type { Adder } from "../functions/aggregation.ts";
import type { DataType } from "../types/data-type.ts";
import { longColumn, NumberStates } from "./states.ts";

/** A slot holds the best value so far, and whether there is one. */
export class ExtremeNumbers extends NumberStates {
  constructor(
    dataType: DataType,
    private readonly sign: number,
  ) {
    super(dataType, 2);
  }

  adder([column]: readonly ColumnData[]): Adder {
    const { values, valid } = column as NumberColumn;
    return (slots, start, end) => {
      const { numbers, sign } = this;
      for (let row = start; row < end; row++) {
        const at = 2 * slots[row];
        const isHeld = numbers[at + 1] !== 0;
        // Most rows fall plainly short of the best.
        if (isHeld && sign * values[row] <= sign * numbers[at]) continue;
        if ((valid !== null && valid[row] === 0) || (isHeld && sign * compareNumbers(values[row], numbers[at]) <= 0))
          continue;
        numbers[at] = values[row];
        numbers[at + 1] = 1;
      }
    };
  }

  merger(columns: readonly ColumnData[]): Adder {
    return this.adder(columns);
  }

  partial(slots: Int32Array): ColumnData[] {
    return [this.results(slots)];
  }

  result(slot: number): Cell {
    return this.numbers[2 * slot + 1] === 0 ? null : this.numbers[2 * slot];
  }

  override results(slots: Int32Array): ColumnData {
    return new NumberColumn(this.gather(0, slots), this.validity(1, slots));
  }
}

/** A slot holds the low and the high half of the best value so far, and whether there is one. */
export class ExtremeLongs extends NumberStates {
  constructor(
    dataType: DataType,
    private readonly sign: number,
  ) {
    super(dataType, 3);
  }

  adder([column]: readonly ColumnData[]): Adder {
    const [words, valid] = [halvesOf((column as LongColumn).values), column.valid];
    return (slots, start, end) => {
      const { numbers, sign } = this;
      for (let row = start; row < end; row++) {
        if (valid !== null && valid[row] === 0) continue;
        const at = 3 * slots[row];
        const low = words[2 * row] >>> 0;
        const high = words[2 * row + 1];
        if (numbers[at + 2] !== 0 && sign * (high - numbers[at + 1] || low - numbers[at]) <= 0) continue;
        numbers[at] = low;
        numbers[at + 1] = high;
        numbers[at + 2] = 1;
      }
    };
  }

  merger(columns: readonly ColumnData[]): Adder {
    return this.adder(columns);
  }

  partial(slots: Int32Array): ColumnData[] {
    return [this.results(slots)];
  }

  result(slot: number): Cell {
    const { numbers } = this;
    return numbers[3 * slot + 2] === 0 ? null : (BigInt(numbers[3 * slot + 1]) << 32n) + BigInt(numbers[3 * slot]);
  }

  override results(slots: Int32Array): ColumnData {
    return longColumn(this.gather(0, slots), this.gather(1, slots), this.validity(2, slots));
  }
}
