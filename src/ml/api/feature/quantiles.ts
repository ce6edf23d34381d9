/** Approximate quantiles of columns, for the stages that learn them. */

import { numbersOf, readPartitions } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { param, within } from "../param/spec.ts";

export const relativeError = param("Double", "By what share of the rows a quantile's rank may be off.", {
  default: 0.001,
  rule: within(0, 1),
});

/** For each column, the values in each partition that are neither null nor NaN. */
export function readKnown(dataset: Dataset, names: readonly string[]): Float64Array[][] {
  const partitions = readPartitions(dataset, names);
  return names.map((_, i) =>
    partitions.map(({ columns }) =>
      numbersOf(columns[i]).filter((value, row) => !Number.isNaN(value) && !columns[i].isNull(row)),
    ),
  );
}
