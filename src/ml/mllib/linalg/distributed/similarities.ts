/** The cosines between columns, by DIMSUM (Zadeh and Carlsson, 2013): the longer a column, the fewer of its entries count. */

import type { RDD } from "../../../../rdd/core/rdd.ts";
import { PairRDDFunctions } from "../../../../rdd/operations/pairs.ts";
import { Tuple2 } from "../../../../scala/core/tuples.ts";
import { requireThat } from "../../../../scala/runtime/exceptions.ts";
import { XORShiftRandom } from "../../../../sql/random/xorshift.ts";
import type { Vector } from "../vectors.ts";
import { MatrixEntry } from "./coordinate-matrix.ts";

/** Below this threshold every entry counts. */
const EXACT = 1e-6;

export function cosinesOfColumns(rows: RDD<Vector>, norms: Float64Array, threshold: number): RDD<MatrixEntry> {
  const reach = threshold < EXACT ? Infinity : Math.sqrt((10 * Math.log(norms.length)) / threshold);
  requireThat(reach > 1, `A threshold of ${threshold} is too high for ${norms.length} columns.`);
  function* products(part: Iterable<Vector>, partition: number): Iterable<Tuple2> {
    const random = new XORShiftRandom(partition);
    const isDrawn = (col: number): boolean => random.nextDouble() < reach / norms[col];
    for (const row of part) {
      const entries: [col: number, scaled: number][] = [];
      row.$eachActive((col, value) => value !== 0 && entries.push([col, value / Math.min(reach, norms[col])]));
      for (const [at, [i, left]] of entries.entries())
        if (isDrawn(i))
          for (const [j, right] of entries.slice(at + 1))
            if (isDrawn(j)) yield new Tuple2(new Tuple2(i, j), left * right);
    }
  }
  return new PairRDDFunctions(rows.$transform("mapPartitionsWithIndex", products))
    .reduceByKey((a, b) => (a as number) + (b as number))
    .map(({ _1: key, _2: sum }) => {
      const { _1: i, _2: j } = key as Tuple2<number, number>;
      return new MatrixEntry(BigInt(i), BigInt(j), sum as number);
    });
}
