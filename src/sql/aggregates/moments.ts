/** Spread and shape, by one-pass updates of central moments (Welford; Chan and Pébay for merging). */

import { type ColumnData, NumberColumn } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Adder, Aggregation } from "../functions/aggregation.ts";
import { coerce, type Family, type FunctionDefinition } from "../functions/definition.ts";
import { DoubleType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { aggregateFunction, validInAll } from "./definition.ts";
import { doublesOf, NumberStates } from "./states.ts";
import { ONE_COLUMN } from "./totals.ts";

/** From the count, which is at least 1, and the sums of the second to fourth powers of the deviations. */
type Statistic = (n: number, m2: number, m3: number, m4: number) => number | null;

export const doubleFields = (names: readonly string[]): StructField[] =>
  names.map((name) => new StructField(name, DoubleType, false));

const FIELDS = doubleFields(["n", "avg", "m2", "m3", "m4"]);
const [N, MEAN, M2, M3, M4] = FIELDS.keys();

/** Keeps only the powers that the statistic takes. The rows in which no input is null count, and the first input is added. */
class CentralMoments extends NumberStates {
  constructor(private readonly statistic: Statistic) {
    super(DoubleType, statistic.length + 1);
  }

  adder(columns: readonly ColumnData[]): Adder {
    const [values, valid] = [doublesOf(columns[0]), validInAll(columns)];
    return (slots, start, end) => {
      const { numbers: held, width } = this;
      for (let row = start; row < end; row++) {
        if (valid !== null && valid[row] === 0) continue;
        const at = slots[row] * width;
        const gap = values[row] - held[at + MEAN];
        const step = gap / ++held[at + N];
        held[at + MEAN] += step;
        held[at + M2] += gap * (gap - step);
        if (width <= M3) continue;
        const gap2 = gap * gap;
        const step2 = step * step;
        held[at + M3] = held[at + M3] - 3 * step * held[at + M2] + gap * (gap2 - step2);
        if (width <= M4) continue;
        held[at + M4] =
          held[at + M4] - 4 * step * held[at + M3] - 6 * step2 * held[at + M2] + gap * (gap * gap2 - step * step2);
      }
    };
  }

  merger(columns: readonly ColumnData[]): Adder {
    const [counts, means, m2, m3, m4] = columns.map(doublesOf);
    return (slots, start, end) => {
      const { numbers: held, width } = this;
      for (let row = start; row < end; row++) {
        const at = slots[row] * width;
        const a = held[at + N];
        const b = counts[row];
        const gap = means[row] - held[at + MEAN];
        const step = a + b === 0 ? 0 : gap / (a + b);
        if (width > M4)
          held[at + M4] =
            held[at + M4] +
            m4[row] +
            step * step * step * gap * a * b * (a * a - a * b + b * b) +
            6 * step * step * (a * a * m2[row] + b * b * held[at + M2]) +
            4 * step * (a * m3[row] - b * held[at + M3]);
        if (width > M3)
          held[at + M3] =
            held[at + M3] +
            m3[row] +
            step * step * gap * a * b * (a - b) +
            3 * step * (a * m2[row] - b * held[at + M2]);
        held[at + M2] = held[at + M2] + m2[row] + gap * step * a * b;
        held[at + MEAN] += step * b;
        held[at + N] += b;
      }
    };
  }

  partial(slots: Int32Array): ColumnData[] {
    return Array.from({ length: this.width }, (_, place) => new NumberColumn(this.gather(place, slots)));
  }

  result(slot: number): number | null {
    const { numbers: held, width } = this;
    const at = slot * width;
    return held[at + N] === 0 ? null : this.statistic(held[at + N], held[at + M2], held[at + M3], held[at + M4]);
  }
}

export function ofMoments(inputs: readonly Bound[], statistic: Statistic): Aggregation {
  const state = FIELDS.slice(0, statistic.length + 1);
  return { dataType: DoubleType, nullable: true, inputs, state, start: () => new CentralMoments(statistic) };
}

const moment = (doc: string, statistic: Statistic): FunctionDefinition =>
  aggregateFunction({ doc, api: ONE_COLUMN, aggregate: (args) => ofMoments(coerce(args, [DoubleType]), statistic) });

const sampleDeviation = moment("The standard deviation of a sample.", (n, m2) =>
  n === 1 ? null : Math.sqrt(m2 / (n - 1)),
);
const sampleVariance = moment("The variance of a sample.", (n, m2) => (n === 1 ? null : m2 / (n - 1)));

export const moments: Family = {
  stddev: sampleDeviation,
  std: { ...sampleDeviation, api: ["e: Column"] },
  stddev_samp: sampleDeviation,
  stddev_pop: moment("The standard deviation of a population.", (n, m2) => Math.sqrt(m2 / n)),
  variance: { ...sampleVariance, apiCalls: "var_samp" },
  var_samp: sampleVariance,
  var_pop: moment("The variance of a population.", (n, m2) => m2 / n),
  skewness: moment("How far the values lean to one side.", (n, m2, m3) =>
    m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2),
  ),
  kurtosis: moment("How much heavier the tails are than a normal distribution's.", (n, m2, _, m4) =>
    m2 === 0 ? null : (n * m4) / (m2 * m2) - 3,
  ),
};
