/** `approx_count_distinct`: HyperLogLog++ (Heule, Nunkesser and Hall), without its sparse form. */

import { requireThat } from "../../scala/runtime/exceptions.ts";
import { SparkUnsupportedOperationException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import { expectArguments, type Family } from "../functions/definition.ts";
import { xxHashCell } from "../functions/xxhash.ts";
import { DoubleType, LongType } from "../types/data-type.ts";
import { type Aggregation, aggregateFunction, constantArgument } from "./definition.ts";
import { firstRowOfEach, groupRows } from "./groups.ts";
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

/** `registers` holds only those that are not zero. */
function estimateOf(registers: ReadonlyMap<number, number>, bits: number): number {
  const size = 2 ** bits;
  const zeros = size - registers.size;
  let harmonic = zeros;
  for (const rank of registers.values()) harmonic += 2 ** -rank;
  const raw = ((SMALL_ALPHAS[bits - LEAST_BITS] ?? 0.7213 / (1 + 1.079 / size)) * size * size) / harmonic;
  const linear = size * Math.log(size / zeros);
  if (zeros > 0 && (linear <= LINEAR_LIMITS[bits - LEAST_BITS] || raw <= 2.5 * size)) return linear;
  return bits <= MOST_BITS && raw < 5 * size ? raw - biasOf(raw, bits) : raw;
}

function approximateCount(args: readonly Bound[]): Aggregation {
  expectArguments(args, 1, 2);
  const deviation = args[1] ? (constantArgument(args[1], DoubleType, "rsd") as number) : 0.05;
  const bits = Math.ceil((2 * Math.log(1.106 / deviation)) / Math.LN2);
  requireThat(bits >= LEAST_BITS && bits <= 30, () => `rsd must be from 0.00004 to 0.39, not ${deviation}`);
  const start: Aggregation["start"] = ([column], slots) => {
    // Each different value is hashed once: its first bits choose a register, and the zeros after them are its rank.
    const values = groupRows([column], column.length);
    const places = new Int32Array(values.count);
    const ranks = new Uint8Array(values.count);
    for (const [id, row] of firstRowOfEach(values).entries()) {
      const hash = xxHashCell(column.get(row), args[0].dataType, 42n);
      const rest = BigInt.asUintN(64, hash << BigInt(bits)) | (1n << BigInt(bits - 1));
      const high = Number(rest >> 32n);
      places[id] = Number(hash >> BigInt(64 - bits));
      ranks[id] = 1 + (high === 0 ? 32 + Math.clz32(Number(rest)) : Math.clz32(high));
    }
    const sketches = new Array<Map<number, number> | undefined>(slots);
    const raise = (slot: number, place: number, rank: number): void => {
      sketches[slot] ??= new Map();
      if (rank > (sketches[slot].get(place) ?? 0)) sketches[slot].set(place, rank);
    };
    return skippingNulls([column], {
      add: (slot, row) => raise(slot, places[values.ids[row]], ranks[values.ids[row]]),
      merge(slot, from) {
        for (const [place, rank] of sketches[from] ?? []) raise(slot, place, rank);
      },
      result: (slot) => BigInt(Math.round(estimateOf(sketches[slot] ?? new Map(), bits))),
    });
  };
  return { dataType: LongType, nullable: false, inputs: [args[0]], start };
}

const approxCountDistinct = aggregateFunction({
  doc: "An estimate of the number of different values, with a relative deviation `rsd` of 0.05 unless given.",
  api: ["e: Column", "columnName: Name", "e: Column, rsd: Double", "columnName: Name, rsd: Double"],
  text: ([value]) => `approx_count_distinct(${value})`,
  aggregate: approximateCount,
});

export const sketches: Family = { approx_count_distinct: approxCountDistinct, approxCountDistinct };
