/** Pearson's chi-square test of independence. */

import { IllegalArgumentException, UnsupportedOperationException } from "../../../scala/runtime/exceptions.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { Instances } from "../data/instances.ts";
import { sumOf } from "../linalg/arrays.ts";
import { chiSquareCdf } from "./distributions.ts";

const MOST_CATEGORIES = 10000;

export interface ChiSquare {
  readonly pValue: number;
  readonly degreesOfFreedom: number;
  readonly statistic: number;
}

/** Tests a table of counts, which is given column after column. */
export function independenceOfTable(counts: Float64Array, numRows: number): ChiSquare {
  if (counts.some((count) => count < 0)) throw new IllegalArgumentException("A table's counts cannot be negative.");
  const [rowSums, colSums] = [new Float64Array(numRows), new Float64Array(counts.length / numRows)];
  counts.forEach((count, at) => {
    rowSums[at % numRows] += count;
    colSums[Math.floor(at / numRows)] += count;
  });
  if (rowSums.includes(0) || colSums.includes(0))
    throw new IllegalArgumentException("The chi-square statistic is undefined when a row or a column sums to 0.");
  const degreesOfFreedom = (numRows - 1) * (colSums.length - 1);
  if (degreesOfFreedom === 0) return { pValue: 1, degreesOfFreedom: 0, statistic: 0 };
  const total = sumOf(colSums);
  const statistic = counts.reduce((sum, count, at) => {
    const expected = (colSums[Math.floor(at / numRows)] * rowSums[at % numRows]) / total;
    return sum + ((count - expected) * (count - expected)) / expected;
  }, 0);
  return { pValue: 1 - chiSquareCdf(statistic, degreesOfFreedom), degreesOfFreedom, statistic };
}

function checkCategories(count: number, what: string): void {
  if (count > MOST_CATEGORIES)
    throw new SparkException(`The chi-square test needs categories, but ${what} has over ${MOST_CATEGORIES} values.`);
}

/** Tests each feature against the label, taking both as categories. */
export function independenceOfFeatures({ blocks, labels, numFeatures, numRows }: Instances): ChiSquare[] {
  if (numRows === 0) throw new UnsupportedOperationException("There is nothing to test: the dataset is empty.");
  const classes = new Map(Array.from(Float64Array.from(new Set(labels)).sort(), (label, i) => [label, i]));
  checkCategories(classes.size, "the label");
  const classCounts = new Float64Array(classes.size);
  const tallies = Array.from({ length: numFeatures }, () => new Map<number, Float64Array>());
  let next = 0;
  for (const { offsets, indices, values, length } of blocks)
    for (let row = 0; row < length; row++) {
      const label = classes.get(labels[next++]) as number;
      classCounts[label]++;
      for (let at = offsets[row], place = 0; at < offsets[row + 1]; at++, place++) {
        if (values[at] === 0) continue;
        const feature = indices ? indices[at] : place;
        let counts = tallies[feature].get(values[at]);
        if (!counts) {
          counts = new Float64Array(classes.size);
          checkCategories(tallies[feature].set(values[at], counts).size, `feature ${feature}`);
        }
        counts[label]++;
      }
    }
  return tallies.map((tally) => {
    const zeros = classCounts.slice();
    for (const counts of tally.values()) for (let k = 0; k < zeros.length; k++) zeros[k] -= counts[k];
    if (sumOf(zeros) > 0) tally.set(0, zeros);
    const rows = Array.from(Float64Array.from(tally.keys()).sort(), (value) => tally.get(value) as Float64Array);
    const table = new Float64Array(rows.length * classes.size);
    for (let at = 0; at < table.length; at++) table[at] = rows[at % rows.length][Math.floor(at / rows.length)];
    return independenceOfTable(table, rows.length);
  });
}
