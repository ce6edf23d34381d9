/** Dataset's methods on how its rows are cut and where they come from. */

import { fileUrl } from "../../platform/paths.ts";
import { analyse } from "../analysis/analyse.ts";
import { tablesReadBy } from "../analysis/files.ts";
import { Batch } from "../columns/batch.ts";
import { allPartitions } from "../query/rows.ts";
import type { Column } from "./column.ts";
import { columnList, type Dataset } from "./dataset.ts";

const cutting =
  (method: "hash" | "range" | "coalesce") =>
  (dataset: Dataset, first: number | Column[], others: Column[] = []): Dataset => {
    const [count, keys] = typeof first === "number" ? [first, others] : [undefined, first];
    return dataset.withPlan({ kind: "repartition", child: dataset.plan, method, count, keys: columnList(keys) });
  };

export const datasetPartitioning = {
  repartition: cutting("hash"),
  repartitionByRange: cutting("range"),
  coalesce: cutting("coalesce"),

  localCheckpoint(dataset: Dataset, eager = true): Dataset {
    const { server, plan, output } = dataset;
    if (server) return dataset.withPlan(server.derive(plan, { kind: "checkpoint", eager }));
    const computed = (batch: Batch): Batch =>
      Batch.of(
        output.map((_, i) => batch.column(i)),
        batch.length,
      );
    let kept: Batch[] | undefined;
    const partitions = (): (() => Batch[])[] => {
      kept ??= allPartitions(plan).map(computed);
      return kept.map((batch) => () => [batch]);
    };
    if (eager) partitions();
    return dataset.withPlan({ kind: "partitioned", schema: dataset.schema(), partitions });
  },

  inputFiles: ({ plan, server }: Dataset): string[] =>
    server?.inputFiles(plan) ?? [
      ...new Set(tablesReadBy(analyse(plan)).flatMap(({ files }) => files.map(({ path }) => fileUrl(path).href))),
    ],
  isLocal: (dataset: Dataset): boolean => dataset.plan.kind === "local",
  isStreaming: (): boolean => false,
};
