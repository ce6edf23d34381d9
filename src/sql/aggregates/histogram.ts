/** `histogram_numeric`: Ben-Haim and Tom-Tov's streaming histogram, whose nearest bins join when there are too many. */

import { JavaRandom } from "../../scala/util/java-random.ts";
import type { Cell } from "../columns/column.ts";
import { compareNumbers } from "../columns/ordering.ts";
import { type Bound, constant } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { Aggregation } from "../functions/aggregation.ts";
import { ArgumentMismatch, coerce, expectArguments, type Family } from "../functions/definition.ts";
import { ArrayType, DoubleType, IntegerType, isNumeric } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { buffered } from "./buffers.ts";
import { aggregateFunction, constantArgument } from "./definition.ts";
import { eachValue, folding } from "./states.ts";

const TIE_SEED = 31183n;

type Bin = [centre: number, height: number];

class Histogram {
  bins: Bin[] = [];
  private readonly random = new JavaRandom(TIE_SEED);

  constructor(private readonly most: number) {}

  add(value: number): void {
    const above = this.bins.findIndex(([centre]) => centre >= value);
    if (above >= 0 && this.bins[above][0] === value) this.bins[above][1]++;
    else this.bins.splice(above < 0 ? this.bins.length : above, 0, [value, 1]);
    this.shrink();
  }

  absorb(bins: readonly Bin[]): void {
    this.bins = [...this.bins, ...bins.map((bin): Bin => [...bin])].sort((a, b) => compareNumbers(a[0], b[0]));
    this.shrink();
  }

  private shrink(): void {
    const { bins } = this;
    const gapAfter = (index: number): number => bins[index + 1][0] - bins[index][0];
    while (bins.length > this.most) {
      let nearest = 0;
      let ties = 1;
      for (let i = 1; i < bins.length - 1; i++) {
        if (gapAfter(i) < gapAfter(nearest)) [nearest, ties] = [i, 1];
        else if (gapAfter(i) === gapAfter(nearest) && this.random.nextDouble() <= 1 / ++ties) nearest = i;
      }
      const [[left, leftHeight], [right, rightHeight]] = bins.slice(nearest, nearest + 2);
      const height = leftHeight + rightHeight;
      bins.splice(nearest, 2, [left * (leftHeight / height) + (right / height) * rightHeight, height]);
    }
  }
}

function histogram(args: readonly Bound[]): Aggregation {
  expectArguments(args, 2);
  const most = constantArgument(args[1], IntegerType, "the number of bins") as number;
  if (most < 2) throw new ArgumentMismatch("at least 2 bins");
  const type = isNumeric(args[0].dataType) ? args[0].dataType : DoubleType;
  const bin = new StructType([new StructField("x", type), new StructField("y", DoubleType)]);
  const toCell = ([centre, height]: Bin): Cell => [
    cast(constant(centre, DoubleType, ""), type).constant ?? null,
    height,
  ];
  const inputs = coerce([args[0]], [DoubleType]);
  return folding<Histogram>(
    { dataType: new ArrayType(bin), nullable: true, inputs, ...buffered(new ArrayType(new ArrayType(DoubleType))) },
    {
      zero: () => new Histogram(most),
      add: ([column]) => eachValue(column, (held, value: number) => held.add(value)),
      merge: ([lists]) => eachValue(lists, (held, bins: Bin[]) => held.absorb(bins)),
      partial: ({ bins }) => [bins],
      result: ({ bins }) => (bins.length > 0 ? bins.map(toCell) : null),
    },
  );
}

export const histograms: Family = {
  histogram_numeric: aggregateFunction({
    doc: "The centres and heights of at most `nBins` bins of uneven width.",
    api: ["e: Column, nBins: Column"],
    aggregate: histogram,
  }),
};
