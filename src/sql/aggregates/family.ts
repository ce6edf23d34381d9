/** The aggregate functions, as one family of the registry. */
import type { Family } from "../functions/definition.ts";
import { bitTotals } from "./bits.ts";
import { choices } from "./choices.ts";
import { collecting } from "./collections.ts";
import { groupingFunctions } from "./grouping-functions.ts";
import { histograms } from "./histogram.ts";
import { sketches } from "./hyper-log-log.ts";
import { moments } from "./moments.ts";
import { pairs } from "./pairs.ts";
import { percentiles } from "./percentiles.ts";
import { totals } from "./totals.ts";

export const aggregates: Family = {
  ...totals,
  ...choices,
  ...moments,
  ...pairs,
  ...collecting,
  ...percentiles,
  ...sketches,
  ...histograms,
  ...bitTotals,
  ...groupingFunctions,
};
