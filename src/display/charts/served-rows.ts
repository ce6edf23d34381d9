/** Bounds what a chart brings from a server: a larger table is sampled there. */
import type { Dataset } from "../../sql/api/dataset.ts";
import { datasetSampling } from "../../sql/api/sampling.ts";
import { numberLabel } from "./figure.ts";

const MOST_ROWS = 100_000;
const SEED = 1n;

/** `weight` is how many of the table's rows each of these stands for. */
export function rowsToDraw(dataset: Dataset, notes: string[]): { rows: Dataset; weight: number } {
  if (!dataset.server) return { rows: dataset, weight: 1 };
  const count = Number(dataset.count());
  if (count <= MOST_ROWS) return { rows: dataset.limit(MOST_ROWS), weight: 1 };
  notes.push(`Estimated from a random sample of about ${numberLabel(MOST_ROWS)} of ${numberLabel(count)} rows`);
  const sample = datasetSampling.sampleFraction(dataset, MOST_ROWS / count, SEED);
  // The limit only tells the server's side that the rows are few; no sample comes near it.
  return { rows: sample.limit(2 * MOST_ROWS), weight: count / MOST_ROWS };
}
