/** Statistics of two columns: covariance, correlation and the least-squares line. Only complete pairs count. */

import type { Cell, NumberColumn } from "../columns/column.ts";
import { coerce, type Family, type FunctionDefinition } from "../functions/definition.ts";
import { DoubleType, LongType } from "../types/data-type.ts";
import { aggregateFunction, type States } from "./definition.ts";
import { centralMoments } from "./moments.ts";
import { doubleSums } from "./totals.ts";

/** The count, the means, and the sums of the products of deviations, of a first column `a` and a second `b`. */
interface CoMoments {
  readonly n: number;
  readonly meanA: number;
  readonly meanB: number;
  readonly aa: number;
  readonly ab: number;
  readonly bb: number;
}

type Start = (first: NumberColumn, second: NumberColumn, slots: number) => States;

function coMoments(
  a: Float64Array,
  b: Float64Array,
  slots: number,
  finish: (sums: CoMoments, slot: number) => Cell,
): States {
  const [n, meanA, meanB, aa, ab, bb] = Array.from({ length: 6 }, () => new Float64Array(slots));
  return {
    add(slot, row) {
      const gapA = a[row] - meanA[slot];
      const gapB = b[row] - meanB[slot];
      meanA[slot] += gapA / ++n[slot];
      meanB[slot] += gapB / n[slot];
      aa[slot] += gapA * (a[row] - meanA[slot]);
      ab[slot] += gapA * (b[row] - meanB[slot]);
      bb[slot] += gapB * (b[row] - meanB[slot]);
    },
    merge(slot, from) {
      const [own, other] = [n[slot], n[from]];
      n[slot] += other;
      if (n[slot] === 0) return;
      const [gapA, gapB] = [meanA[from] - meanA[slot], meanB[from] - meanB[slot]];
      const [stepA, stepB] = [gapA / n[slot], gapB / n[slot]];
      meanA[slot] += stepA * other;
      meanB[slot] += stepB * other;
      aa[slot] = aa[slot] + aa[from] + gapA * stepA * own * other;
      ab[slot] = ab[slot] + ab[from] + gapA * stepB * own * other;
      bb[slot] = bb[slot] + bb[from] + gapB * stepB * own * other;
    },
    result: (i) => finish({ n: n[i], meanA: meanA[i], meanB: meanB[i], aa: aa[i], ab: ab[i], bb: bb[i] }, i),
  };
}

const fromSums =
  (statistic: (sums: CoMoments) => number | null): Start =>
  (a, b, slots) =>
    coMoments(a.values, b.values, slots, (sums) => (sums.n === 0 ? null : statistic(sums)));

const squares = ({ values }: NumberColumn, slots: number): States => centralMoments(values, slots, (_, m2) => m2);

/** Spark takes the squares of x from the variance's own update, which rounds differently from `aa`. */
const fromLine =
  (statistic: (slope: number, meanX: number, meanY: number) => number): Start =>
  (y, x, slots) => {
    const spread = squares(x, slots);
    const both = coMoments(x.values, y.values, slots, ({ ab, meanA, meanB }, slot) => {
      const xx = spread.result(slot) as number | null;
      return xx === null || xx === 0 ? null : statistic(ab / xx, meanA, meanB);
    });
    return {
      add(slot, row) {
        spread.add(slot, row);
        both.add(slot, row);
      },
      merge(slot, from) {
        spread.merge(slot, from);
        both.merge(slot, from);
      },
      result: both.result,
    };
  };

const TWO_COLUMNS = ["column1: Column, column2: Column", "columnName1: Name, columnName2: Name"];
const Y_AND_X = ["y: Column, x: Column"];

function ofPairs(doc: string, api: string[], start: Start, dataType = DoubleType): FunctionDefinition {
  return aggregateFunction({
    doc,
    api,
    aggregate: (args) => ({
      dataType,
      nullable: dataType === DoubleType,
      inputs: coerce(args, [DoubleType, DoubleType]),
      start: (columns, slots) =>
        skippingNulls(columns, start(columns[0] as NumberColumn, columns[1] as NumberColumn, slots)),
    }),
  });
}

function correlation({ aa, ab, bb }: CoMoments): number | null {
  const scale = Math.sqrt(aa * bb);
  return scale === 0 ? null : ab / scale;
}

function determination(sums: CoMoments): number | null {
  if (sums.aa === 0) return null;
  const r = sums.bb === 0 ? 1 : correlation(sums);
  return r && r * r;
}

export const pairs: Family = {
  corr: ofPairs("Pearson's correlation.", TWO_COLUMNS, fromSums(correlation)),
  covar_pop: ofPairs(
    "The covariance of a population.",
    TWO_COLUMNS,
    fromSums(({ n, ab }) => ab / n),
  ),
  covar_samp: ofPairs(
    "The covariance of a sample.",
    TWO_COLUMNS,
    fromSums(({ n, ab }) => (n === 1 ? null : ab / (n - 1))),
  ),
  regr_count: ofPairs(
    "The number of complete pairs.",
    Y_AND_X,
    (y, x, slots) => coMoments(y.values, x.values, slots, ({ n }) => BigInt(n)),
    LongType,
  ),
  regr_avgx: ofPairs("The mean of x in complete pairs.", Y_AND_X, (_, x, slots) => doubleSums(x, slots, true)),
  regr_avgy: ofPairs("The mean of y in complete pairs.", Y_AND_X, (y, _, slots) => doubleSums(y, slots, true)),
  regr_sxx: ofPairs("The sum of the squared deviations of x.", Y_AND_X, (_, x, slots) => squares(x, slots)),
  regr_syy: ofPairs("The sum of the squared deviations of y.", Y_AND_X, (y, _, slots) => squares(y, slots)),
  regr_sxy: ofPairs(
    "The sum of the products of the deviations.",
    Y_AND_X,
    fromSums(({ ab }) => ab),
  ),
  regr_r2: ofPairs("The share of the variance that the line explains.", Y_AND_X, fromSums(determination)),
  regr_slope: ofPairs(
    "The slope of the least-squares line.",
    Y_AND_X,
    fromLine((slope) => slope),
  ),
  regr_intercept: ofPairs(
    "The value of the least-squares line at 0.",
    Y_AND_X,
    fromLine((slope, meanX, meanY) => meanY - slope * meanX),
  ),
};
