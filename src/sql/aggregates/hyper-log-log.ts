/** `approx_count_distinct`: HyperLogLog++ (Heule, Nunkesser and Hall), without its sparse form. */

import { requireThat } from "../../scala/runtime/exceptions.ts";
import { rowRange } from "../columns/batch.ts";
import { type ColumnData, LongColumn } from "../columns/column.ts";
import { halvesOf } from "../columns/longs.ts";
import { SparkUnsupportedOperationException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Adder, Aggregation, States } from "../functions/aggregation.ts";
import { expectArguments, type Family } from "../functions/definition.ts";
import { xxHashCell } from "../functions/xxhash.ts";
import { type DataType, DoubleType, LongType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { aggregateFunction, constantArgument } from "./definition.ts";
import { GroupTable } from "./group-table.ts";
import { BIAS_TABLES, LINEAR_LIMITS } from "./hyper-log-log-tables.ts";

const LEAST_BITS = 4;
const MOST_BITS = 18;
const NEIGHBOURS = 6;
const SMALL_ALPHAS = [0.673, 0.697, 0.709];

/** The mean bias of the measured estimates that are nearest to this one. */
function biasOf(estimate: number, bits: number): number {
  const table = BIAS_TABLES[bits - LEAST_BITS];
  if (!table)
    throw new SparkUnsupportedOperationException(
      "approx_count_distinct with so small an rsd is not supported on this many values",
    ).$withHint("Use an rsd of at least 0.01, or countDistinct.");
  const [estimates, biases] = table.map((numbers) => numbers.split(" ").map(Number));
  const above = estimates.findIndex((measured) => measured >= estimate);
  const distance = (index: number): number => Math.abs(estimate - estimates[index]);
  let start = Math.max((above < 0 ? estimates.length : above) - NEIGHBOURS + 1, 0);
  while (start + NEIGHBOURS < estimates.length && distance(start + NEIGHBOURS) < distance(start)) start++;
  const nearest = biases.slice(start, start + NEIGHBOURS);
  return nearest.reduce((sum, bias) => sum + bias, 0) / nearest.length;
}

function estimateOf(registers: Uint8Array, bits: number): number {
  const size = 2 ** bits;
  let [zeros, harmonic] = [0, 0];
  for (let place = 0; place < size; place++) {
    if (registers[place] === 0) zeros++;
    harmonic += 2 ** -registers[place];
  }
  const raw = ((SMALL_ALPHAS[bits - LEAST_BITS] ?? 0.7213 / (1 + 1.079 / size)) * size * size) / harmonic;
  const linear = size * Math.log(size / zeros);
  if (zeros > 0 && (linear <= LINEAR_LIMITS[bits - LEAST_BITS] || raw <= 2.5 * size)) return linear;
  return bits <= MOST_BITS && raw < 5 * size ? raw - biasOf(raw, bits) : raw;
}

/** Spark's partial state packs ten registers of six bits into each long. */
const PER_LONG = 10;
const longsFor = (bits: number): number => Math.floor(2 ** bits / PER_LONG) + 1;

/** Each slot has a byte for each register. */
class Sketches implements States {
  private registers = new Uint8Array(0);
  private readonly width: number;

  constructor(
    private readonly type: DataType,
    private readonly bits: number,
  ) {
    this.width = PER_LONG * longsFor(bits);
  }

  grow(count: number): void {
    const { registers, width } = this;
    if (count * width <= registers.length) return;
    this.registers = new Uint8Array(Math.max(count * width, 2 * registers.length));
    this.registers.set(registers);
  }

  clear(slot: number): void {
    this.of(slot).fill(0);
  }

  /** Each different value is hashed once: its first bits choose a register, and the zeros after them are its rank. */
  adder([column]: readonly ColumnData[]): Adder {
    const { type, bits, width } = this;
    const table = new GroupTable([type]);
    const ids = table.number([column], column.length);
    const [values] = table.keys(rowRange(0, table.count));
    const places = new Int32Array(table.count);
    const ranks = new Uint8Array(table.count);
    for (let id = 0; id < table.count; id++) {
      if (values.isNull(id)) continue;
      const hash = BigInt.asUintN(64, xxHashCell(values.get(id), type, 42n));
      const rest = BigInt.asUintN(64, hash << BigInt(bits)) | (1n << BigInt(bits - 1));
      const high = Number(rest >> 32n);
      places[id] = Number(hash >> BigInt(64 - bits));
      ranks[id] = 1 + (high === 0 ? 32 + Math.clz32(Number(rest)) : Math.clz32(high));
    }
    return (slots, start, end) => {
      const { registers } = this;
      for (let row = start; row < end; row++) {
        const at = slots[row] * width + places[ids[row]];
        registers[at] = Math.max(registers[at], ranks[ids[row]]);
      }
    };
  }

  /** Each half of a long holds five registers. */
  merger(columns: readonly ColumnData[]): Adder {
    const longs = columns.map((column) => halvesOf((column as LongColumn).values));
    return (slots, start, end) => {
      const { registers, width } = this;
      for (const [index, words] of longs.entries())
        for (let half = 2 * start; half < 2 * end; half++) {
          let at = slots[half >> 1] * width + PER_LONG * index + 5 * (half & 1);
          for (let word = words[half]; word !== 0; word >>= 6, at++) registers[at] = Math.max(registers[at], word & 63);
        }
    };
  }

  partial(slots: Int32Array): ColumnData[] {
    const { registers, width } = this;
    return Array.from({ length: width / PER_LONG }, (_, index) => {
      const column = new LongColumn(new BigInt64Array(slots.length));
      const words = halvesOf(column.values);
      for (let half = 0; half < words.length; half++) {
        const at = slots[half >> 1] * width + PER_LONG * index + 5 * (half & 1);
        for (let i = 0; i < 5; i++) words[half] |= registers[at + i] << (6 * i);
      }
      return column;
    });
  }

  result(slot: number): bigint {
    return BigInt(Math.round(estimateOf(this.of(slot), this.bits)));
  }

  results(slots: Int32Array): ColumnData {
    return new LongColumn(BigInt64Array.from(slots, (slot) => this.result(slot)));
  }

  bytes(): number {
    return this.registers.length;
  }

  private of(slot: number): Uint8Array {
    return this.registers.subarray(slot * this.width, (slot + 1) * this.width);
  }
}

function approximateCount(args: readonly Bound[]): Aggregation {
  expectArguments(args, 1, 2);
  const deviation = args[1] ? (constantArgument(args[1], DoubleType, "rsd") as number) : 0.05;
  const bits = Math.ceil((2 * Math.log(1.106 / deviation)) / Math.LN2);
  requireThat(bits >= LEAST_BITS && bits <= 30, () => `rsd must be from 0.00004 to 0.39, not ${deviation}`);
  return {
    dataType: LongType,
    nullable: false,
    inputs: [args[0]],
    state: Array.from({ length: longsFor(bits) }, (_, i) => new StructField(`MS[${i}]`, LongType)),
    interpreted: true,
    ignoresOrder: () => true,
    start: () => new Sketches(args[0].dataType, bits),
  };
}

const approxCountDistinct = aggregateFunction({
  doc: "An estimate of the number of different values, with a relative deviation `rsd` of 0.05 unless given.",
  api: ["e: Column", "columnName: Name", "e: Column, rsd: Double", "columnName: Name, rsd: Double"],
  text: ([value]) => `approx_count_distinct(${value})`,
  aggregate: approximateCount,
});

export const sketches: Family = { approx_count_distinct: approxCountDistinct, approxCountDistinct };
