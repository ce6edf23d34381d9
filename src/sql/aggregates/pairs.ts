/** Statistics of two columns: covariance, correlation and the least-squares line. Only complete pairs count. */

import { type Cell, type ColumnData, NumberColumn } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Adder, AggregateBinder, Aggregation } from "../functions/aggregation.ts";
import { coerce, type Family, type FunctionDefinition } from "../functions/definition.ts";
import { DoubleType } from "../types/data-type.ts";
import { aggregateFunction, validInAll } from "./definition.ts";
import { doubleFields, ofMoments } from "./moments.ts";
import { doublesOf, NumberStates } from "./states.ts";
import { counting, doubleTotal } from "./totals.ts";

/** The count, the means, and the sums of the products of deviations, of a first column `a` and a second `b`. */
interface CoMoments {
  readonly n: number;
  readonly meanA: number;
  readonly meanB: number;
  readonly aa: number;
  readonly ab: number;
  readonly bb: number;
}

type Statistic = (sums: CoMoments) => number | null;

const [N, MEAN_A, MEAN_B, AB, AA, BB] = [0, 1, 2, 3, 4, 5];

/** Which of a slot's numbers travel, under which names. */
type Layout = readonly (readonly [name: string, place: number])[];

const COVARIANCE: Layout = [
  ["n", N],
  ["xAvg", MEAN_A],
  ["yAvg", MEAN_B],
  ["ck", AB],
];
const CORRELATION: Layout = [...COVARIANCE, ["xMk", AA], ["yMk", BB]];
/** Spark keeps a covariance and the variance of x, whose own update rounds `aa` differently. */
const LINE: Layout = [...COVARIANCE, ["n", N], ["avg", MEAN_A], ["m2", AA]];

class CoMomentStates extends NumberStates {
  constructor(
    private readonly layout: Layout,
    private readonly statistic: Statistic,
  ) {
    super(DoubleType, 6);
  }

  adder(columns: readonly ColumnData[]): Adder {
    const [a, b] = columns.map(doublesOf);
    const valid = validInAll(columns);
    const isLine = this.layout === LINE;
    return (slots, start, end) => {
      const held = this.numbers;
      for (let row = start; row < end; row++) {
        if (valid !== null && valid[row] === 0) continue;
        const at = 6 * slots[row];
        const n = ++held[at + N];
        const gapA = a[row] - held[at + MEAN_A];
        const gapB = b[row] - held[at + MEAN_B];
        held[at + MEAN_A] += gapA / n;
        held[at + MEAN_B] += gapB / n;
        held[at + AA] += gapA * (isLine ? gapA - gapA / n : a[row] - held[at + MEAN_A]);
        held[at + AB] += gapA * (b[row] - held[at + MEAN_B]);
        held[at + BB] += gapB * (b[row] - held[at + MEAN_B]);
      }
    };
  }

  merger(columns: readonly ColumnData[]): Adder {
    const [counts, meansA, meansB, ab, aa, bb] = [N, MEAN_A, MEAN_B, AB, AA, BB].map((place) => {
      const column = columns[this.layout.findIndex((field) => field[1] === place)];
      return column ? doublesOf(column) : new Float64Array(columns[0].length);
    });
    return (slots, start, end) => {
      const held = this.numbers;
      for (let row = start; row < end; row++) {
        const at = 6 * slots[row];
        const [own, other] = [held[at + N], counts[row]];
        if (own + other === 0) continue;
        const [gapA, gapB] = [meansA[row] - held[at + MEAN_A], meansB[row] - held[at + MEAN_B]];
        const [stepA, stepB] = [gapA / (own + other), gapB / (own + other)];
        held[at + N] += other;
        held[at + MEAN_A] += stepA * other;
        held[at + MEAN_B] += stepB * other;
        held[at + AA] = held[at + AA] + aa[row] + gapA * stepA * own * other;
        held[at + AB] = held[at + AB] + ab[row] + gapA * stepB * own * other;
        held[at + BB] = held[at + BB] + bb[row] + gapB * stepB * own * other;
      }
    };
  }

  partial(slots: Int32Array): ColumnData[] {
    return this.layout.map(([, place]) => new NumberColumn(this.gather(place, slots)));
  }

  result(slot: number): Cell {
    const [n, meanA, meanB, ab, aa, bb] = this.numbers.subarray(6 * slot, 6 * slot + 6);
    return n === 0 ? null : this.statistic({ n, meanA, meanB, aa, ab, bb });
  }
}

type PairBinder = (first: Bound, second: Bound) => Aggregation;

const fromSums =
  (layout: Layout, statistic: Statistic): PairBinder =>
  (...inputs) => ({
    dataType: DoubleType,
    nullable: true,
    inputs,
    state: doubleFields(layout.map(([name]) => name)),
    start: () => new CoMomentStates(layout, statistic),
  });

const fromLine =
  (statistic: (slope: number, meanX: number, meanY: number) => number): PairBinder =>
  (y, x) =>
    fromSums(LINE, ({ aa, ab, meanA, meanB }) => (aa === 0 ? null : statistic(ab / aa, meanA, meanB)))(x, y);

const squares: PairBinder = (...inputs) => ofMoments(inputs, (_, m2) => m2);

const TWO_COLUMNS = ["column1: Column, column2: Column", "columnName1: Name, columnName2: Name"];
const Y_AND_X = ["y: Column, x: Column"];

function ofPairs(doc: string, api: string[], bind: PairBinder): FunctionDefinition {
  const aggregate: AggregateBinder = (args) => {
    const [first, second] = coerce(args, [DoubleType, DoubleType]);
    return bind(first, second);
  };
  return aggregateFunction({ doc, api, aggregate });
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
  corr: ofPairs("Pearson's correlation.", TWO_COLUMNS, fromSums(CORRELATION, correlation)),
  covar_pop: ofPairs(
    "The covariance of a population.",
    TWO_COLUMNS,
    fromSums(COVARIANCE, ({ n, ab }) => ab / n),
  ),
  covar_samp: ofPairs(
    "The covariance of a sample.",
    TWO_COLUMNS,
    fromSums(COVARIANCE, ({ n, ab }) => (n === 1 ? null : ab / (n - 1))),
  ),
  regr_count: ofPairs("The number of complete pairs.", Y_AND_X, (y, x) => counting([y, x])),
  regr_avgx: ofPairs("The mean of x in complete pairs.", Y_AND_X, (y, x) => doubleTotal([x, y], true)),
  regr_avgy: ofPairs("The mean of y in complete pairs.", Y_AND_X, (y, x) => doubleTotal([y, x], true)),
  regr_sxx: ofPairs("The sum of the squared deviations of x.", Y_AND_X, (y, x) => squares(x, y)),
  regr_syy: ofPairs("The sum of the squared deviations of y.", Y_AND_X, squares),
  regr_sxy: ofPairs(
    "The sum of the products of the deviations.",
    Y_AND_X,
    fromSums(COVARIANCE, ({ ab }) => ab),
  ),
  regr_r2: ofPairs("The share of the variance that the line explains.", Y_AND_X, fromSums(CORRELATION, determination)),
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
