/** Spread and shape, by one-pass updates of central moments (Welford; Chan and Pébay for merging). */

import type { NumberColumn } from "../columns/column.ts";
import { coerce, type Family, type FunctionDefinition } from "../functions/definition.ts";
import { DoubleType } from "../types/data-type.ts";
import { aggregateFunction, type States } from "./definition.ts";
import { ONE_COLUMN } from "./totals.ts";

/** From the count, which is at least 1, and the sums of the second to fourth powers of the deviations. */
type Statistic = (n: number, m2: number, m3: number, m4: number) => number | null;

export function centralMoments(values: Float64Array, slots: number, statistic: Statistic): States {
  const higher = statistic.length > 2;
  const [counts, means, m2, m3, m4] = Array.from({ length: 5 }, () => new Float64Array(slots));
  return {
    add(slot, row) {
      const gap = values[row] - means[slot];
      const step = gap / ++counts[slot];
      means[slot] += step;
      m2[slot] += gap * (gap - step);
      if (!higher) return;
      const gap2 = gap * gap;
      const step2 = step * step;
      m3[slot] = m3[slot] - 3 * step * m2[slot] + gap * (gap2 - step2);
      m4[slot] = m4[slot] - 4 * step * m3[slot] - 6 * step2 * m2[slot] + gap * (gap * gap2 - step * step2);
    },
    merge(slot, from) {
      const [a, b] = [counts[slot], counts[from]];
      const gap = means[from] - means[slot];
      const step = a + b === 0 ? 0 : gap / (a + b);
      m4[slot] =
        m4[slot] +
        m4[from] +
        step * step * step * gap * a * b * (a * a - a * b + b * b) +
        6 * step * step * (a * a * m2[from] + b * b * m2[slot]) +
        4 * step * (a * m3[from] - b * m3[slot]);
      m3[slot] = m3[slot] + m3[from] + step * step * gap * a * b * (a - b) + 3 * step * (a * m2[from] - b * m2[slot]);
      m2[slot] = m2[slot] + m2[from] + gap * step * a * b;
      means[slot] += step * b;
      counts[slot] += b;
    },
    result: (slot) => (counts[slot] === 0 ? null : statistic(counts[slot], m2[slot], m3[slot], m4[slot])),
  };
}

function moment(doc: string, statistic: Statistic): FunctionDefinition {
  return aggregateFunction({
    doc,
    api: ONE_COLUMN,
    aggregate: (args) => ({
      dataType: DoubleType,
      nullable: true,
      inputs: coerce(args, [DoubleType]),
      start: (columns, slots) =>
        skippingNulls(columns, centralMoments((columns[0] as NumberColumn).values, slots, statistic)),
    }),
  });
}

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
