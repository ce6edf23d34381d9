/** The states of counts, sums and means. None makes a bigint for a row, unless the value needs one. */

import { columnOf } from "../columns/build.ts";
import {
  BooleanColumn,
  type Cell,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  type Validity,
} from "../columns/column.ts";
import { allBelow, halvesOf } from "../columns/longs.ts";
import type { Adder } from "../functions/aggregation.ts";
import { type DataType, type DecimalType, DoubleType, LongType } from "../types/data-type.ts";
import { rescale } from "../types/decimal.ts";
import { validInAll } from "./definition.ts";
import { doublesOf, longColumn, NumberStates, WORD } from "./states.ts";

type Counted = (columns: readonly ColumnData[]) => Validity;

function countRows(counts: Float64Array, slots: Int32Array, counted: Validity, start: number, end: number): void {
  if (counted === null) for (let row = start; row < end; row++) counts[slots[row]]++;
  else for (let row = start; row < end; row++) counts[slots[row]] += counted[row];
}

export class Counts extends NumberStates {
  constructor(private readonly counted: Counted = validInAll) {
    super(LongType, 1);
  }

  adder(columns: readonly ColumnData[]): Adder {
    const counted = this.counted(columns);
    return (slots, start, end) => countRows(this.numbers, slots, counted, start, end);
  }

  merger([counts]: readonly ColumnData[]): Adder {
    const values = doublesOf(counts);
    return (slots, start, end) => {
      const { numbers } = this;
      for (let row = start; row < end; row++) numbers[slots[row]] += values[row];
    };
  }

  partial(slots: Int32Array): ColumnData[] {
    return [this.results(slots)];
  }

  result(slot: number): Cell {
    return BigInt(this.numbers[slot]);
  }

  override results(slots: Int32Array): ColumnData {
    return longColumn(this.gather(0, slots));
  }
}

function addDoubles(
  numbers: Float64Array,
  slots: Int32Array,
  values: Float64Array,
  valid: Validity,
  start: number,
  end: number,
): void {
  for (let row = start; row < end; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const at = slots[row] << 1;
    numbers[at] += values[row];
    numbers[at | 1]++;
  }
}

/** A slot holds a sum and a count. Only the rows in which no input is null count, and the first input is added. */
export class DoubleSums extends NumberStates {
  constructor(private readonly isMean: boolean) {
    super(DoubleType, 2);
  }

  adder(columns: readonly ColumnData[]): Adder {
    const [values, valid] = [doublesOf(columns[0]), validInAll(columns)];
    return (slots, start, end) => addDoubles(this.numbers, slots, values, valid, start, end);
  }

  merger(columns: readonly ColumnData[]): Adder {
    if (!this.isMean) return this.adder(columns);
    const [sums, counts] = columns.map(doublesOf);
    return (slots, start, end) => {
      const { numbers } = this;
      for (let row = start; row < end; row++) {
        numbers[2 * slots[row]] += sums[row];
        numbers[2 * slots[row] + 1] += counts[row];
      }
    };
  }

  partial(slots: Int32Array): ColumnData[] {
    if (!this.isMean) return [this.results(slots)];
    return [new NumberColumn(this.gather(0, slots)), longColumn(this.gather(1, slots))];
  }

  result(slot: number): Cell {
    const count = this.numbers[2 * slot + 1];
    return count === 0 ? null : this.numbers[2 * slot] / (this.isMean ? count : 1);
  }

  override results(slots: Int32Array): ColumnData {
    const values = this.gather(0, slots);
    if (this.isMean) for (let i = 0; i < slots.length; i++) values[i] /= this.numbers[2 * slots[i] + 1] || 1;
    return new NumberColumn(values, this.validity(1, slots));
  }
}

/** Whether no sum of any of these values is ever rounded: all are whole multiples of a unit that leaves them 53 bits. */
export function addsExactly([column]: readonly ColumnData[]): boolean {
  const values = doublesOf(column).filter((_, row) => !column.isNull(row));
  const magnitude = values.reduce((sum, value) => sum + Math.abs(value), 0);
  const unit = 2 ** (Math.ceil(Math.log2(magnitude)) - 52);
  return magnitude === 0 || (Number.isFinite(unit) && values.every((value) => value % unit === 0));
}

const LOW = 0;
const HIGH = 1;
const COUNT = 2;

function addWithCarry(numbers: Float64Array, at: number, value: number): void {
  numbers[at + HIGH] += Math.trunc(numbers[at] / WORD) + Math.trunc(value / WORD);
  numbers[at] = (numbers[at] % WORD) + (value % WORD);
}

/** The values are safe integers. */
function addWhole(
  numbers: Float64Array,
  slots: Int32Array,
  values: Float64Array,
  valid: Validity,
  start: number,
  end: number,
): void {
  for (let row = start; row < end; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const at = Math.imul(slots[row], 3);
    const sum = numbers[at] + values[row];
    if (Math.abs(sum) < 2 ** 53) numbers[at] = sum;
    else addWithCarry(numbers, at, values[row]);
    numbers[at + COUNT]++;
  }
}

function addLongs(
  numbers: Float64Array,
  slots: Int32Array,
  halves: Int32Array,
  valid: Validity,
  start: number,
  end: number,
): void {
  for (let row = start; row < end; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const at = Math.imul(slots[row], 3);
    const low = halves[2 * row] >>> 0;
    const high = halves[2 * row + 1];
    if (numbers[at] + low < 2 ** 53) numbers[at] += low;
    else addWithCarry(numbers, at, low);
    if (high !== 0) numbers[at + HIGH] = (numbers[at + HIGH] + high) | 0;
    numbers[at + COUNT]++;
  }
}

/** Exact sums, each `HIGH * 2^32 + LOW`. Whole multiples of 2^32 are carried out of `LOW` before it would be rounded. */
abstract class WholeSums extends NumberStates {
  constructor(dataType: DataType) {
    super(dataType, 3);
  }

  protected addNumbers(values: Float64Array, valid: Validity): Adder {
    return (slots, start, end) => addWhole(this.numbers, slots, values, valid, start, end);
  }

  protected total(slot: number): bigint {
    const low = BigInt(this.numbers[3 * slot + LOW]);
    const high = this.numbers[3 * slot + HIGH];
    return high === 0 ? low : (BigInt(high) << 32n) + low;
  }
}

/** Wraps around on overflow. */
export class LongSums extends WholeSums {
  constructor() {
    super(LongType);
  }

  adder([column]: readonly ColumnData[]): Adder {
    if (!(column instanceof LongColumn)) return this.addNumbers(doublesOf(column), column.valid);
    const halves = halvesOf(column.values);
    return (slots, start, end) => addLongs(this.numbers, slots, halves, column.valid, start, end);
  }

  merger(columns: readonly ColumnData[]): Adder {
    return this.adder(columns);
  }

  partial(slots: Int32Array): ColumnData[] {
    return [this.results(slots)];
  }

  result(slot: number): Cell {
    return this.numbers[3 * slot + COUNT] === 0 ? null : BigInt.asIntN(64, this.total(slot));
  }

  override results(slots: Int32Array): ColumnData {
    return longColumn(this.gather(LOW, slots), this.gather(HIGH, slots), this.validity(COUNT, slots));
  }
}

/** A sum that has outgrown its type is null from then on, though it has rows. */
export class DecimalSums extends WholeSums {
  /** For a few slots, what the values that no double holds add up to; null after an overflow. */
  private readonly wide: (bigint | null | undefined)[] = [];

  constructor(
    private readonly sumType: DecimalType,
    private readonly meanType?: DecimalType,
  ) {
    super(meanType ?? sumType);
  }

  adder([column]: readonly ColumnData[]): Adder {
    if (column instanceof DecimalColumn) return this.addNumbers(column.values, column.valid);
    return (slots, start, end) => {
      for (let row = start; row < end; row++) {
        if (column.isNull(row)) continue;
        this.addWide(slots[row], column.get(row) as bigint);
        this.numbers[3 * slots[row] + COUNT]++;
      }
    };
  }

  merger([sums, tally]: readonly ColumnData[]): Adder {
    const counts = tally instanceof BooleanColumn ? tally.values.map((isEmpty) => 1 - isEmpty) : doublesOf(tally);
    const addSums = this.adder([sums]);
    return (slots, start, end) => {
      addSums(slots, start, end);
      for (let row = start; row < end; row++) {
        const hasOverflowed = sums.isNull(row);
        if (hasOverflowed) this.addWide(slots[row], null);
        // Adding the sum has counted it as one row.
        this.numbers[3 * slots[row] + COUNT] += hasOverflowed ? counts[row] : counts[row] - 1;
      }
    };
  }

  partial(slots: Int32Array): ColumnData[] {
    const counts = this.gather(COUNT, slots);
    const tally = this.meanType
      ? longColumn(counts)
      : new BooleanColumn(new Uint8Array(counts.map((n) => Number(n === 0))));
    return [this.sums(slots, null), tally];
  }

  result(slot: number): Cell {
    const count = this.numbers[3 * slot + COUNT];
    const sum = count === 0 ? null : this.sum(slot);
    if (sum === null || !this.meanType) return sum;
    return rescale((sum * 100000n) / BigInt(count), this.sumType.scale + 5, this.meanType);
  }

  override results(slots: Int32Array): ColumnData {
    return this.meanType ? super.results(slots) : this.sums(slots, this.validity(COUNT, slots));
  }

  override clear(slot: number): void {
    super.clear(slot);
    if (slot < this.wide.length) this.wide[slot] = undefined;
  }

  override bytes(): number {
    return super.bytes() + 40 * this.wide.length;
  }

  private addWide(slot: number, value: bigint | null): void {
    const { wide } = this;
    while (wide.length <= slot) wide.push(undefined);
    const held = wide[slot];
    wide[slot] = value === null || held === null ? null : (held ?? 0n) + value;
  }

  private sums(slots: Int32Array, valid: Validity): ColumnData {
    const lows = this.gather(LOW, slots);
    const isNarrow = this.wide.length === 0 && allBelow(this.gather(HIGH, slots), 1);
    if (isNarrow && allBelow(lows, 10 ** this.sumType.precision)) return new DecimalColumn(lows, valid);
    return columnOf(
      this.sumType,
      Array.from(slots, (slot, i) => (valid?.[i] === 0 ? null : this.sum(slot))),
    );
  }

  private sum(slot: number): bigint | null {
    const wide = this.wide[slot];
    return wide === null ? null : rescale(this.total(slot) + (wide ?? 0n), this.sumType.scale, this.sumType);
  }
}
