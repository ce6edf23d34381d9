/** The numbers of a dataset's rows as an RDD, so that an RDD's samples can be drawn from them. */
import { RDD } from "../../../rdd/core/rdd.ts";
import type { Partitioned } from "./instances.ts";

export function rowNumbers({ partitionEnds }: Partitioned): RDD<number> {
  const parts = partitionEnds.map((end, i) => {
    const start = partitionEnds[i - 1] ?? 0;
    return (): number[] => Array.from({ length: end - start }, (_, row) => start + row);
  });
  return new RDD("MapPartitionsRDD", "map", () => parts);
}
