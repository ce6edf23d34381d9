/** How a pass of k-means is cut into ranges, and roughly how long it takes. */

import type { Work } from "../../../scala/thread-pool/pool.ts";
import { countRanges, type SharedPoints } from "../data/row-ranges.ts";
import type { Centres } from "./centres.ts";

const MS_PER_GAP = 4e-7;
/** Reading and summing a value costs as much as its gaps from this many centres. */
const READING_GAPS = 5;

export const workOf = (points: SharedPoints, centres: Centres): Work => ({
  count: countRanges(points, centres.values.length),
  milliseconds: points.numValues * (centres.count + READING_GAPS) * MS_PER_GAP,
});
