/** Dataset's methods on how its rows are cut and where they come from. */

import { fileUrl } from "../../platform/paths.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { Batch } from "../columns/batch.ts";
import { listFiles } from "../io/files.ts";
import { childrenOf } from "../plan/tree.ts";
import type { Plan } from "../plan/written.ts";
import type { Column } from "./column.ts";
import { columnList, type Dataset } from "./dataset.ts";

const MODES = ["simple", "extended", "codegen", "cost", "formatted"];

const cutting =
  (method: "hash" | "range" | "coalesce") =>
  (dataset: Dataset, first: number | Column[], others: Column[] = []): Dataset => {
    const [count, keys] = typeof first === "number" ? [first, others] : [undefined, first];
    return dataset.withPlan({ kind: "repartition", child: dataset.plan, method, count, keys: columnList(keys) });
  };

const filesOf = (plan: Plan): string[] =>
  plan.kind === "read"
    ? listFiles(plan.paths).map(({ path }) => fileUrl(path).href)
    : childrenOf(plan).flatMap(filesOf);

export const datasetPartitioning = {
  repartition: cutting("hash"),
  repartitionByRange: cutting("range"),
  coalesce: cutting("coalesce"),

  localCheckpoint(dataset: Dataset, eager = true): Dataset {
    const { relation, plan } = dataset;
    if (relation.server) return dataset.withPlan(relation.server.derive(plan, { kind: "checkpoint", eager }));
    const computed = (batch: Batch): Batch =>
      Batch.of(
        relation.output.map((_, i) => batch.column(i)),
        batch.length,
      );
    let kept: Batch[][] | undefined;
    const partitions = (): (() => Batch[])[] => {
      kept ??= relation.partitions({ holdsAll: true }).map((partition) => Array.from(partition(), computed));
      return kept.map((batches) => () => batches);
    };
    if (eager) partitions();
    return dataset.withPlan({ kind: "partitioned", schema: dataset.schema(), partitions });
  },

  inputFiles: ({ plan, relation }: Dataset): string[] =>
    relation.server?.inputFiles(plan) ?? [...new Set(filesOf(plan))],
  isLocal: (dataset: Dataset): boolean => dataset.plan.kind === "local",
  isStreaming: (): boolean => false,

  explain(dataset: Dataset, how: boolean | string = false): void {
    const mode = typeof how === "string" ? how.toLowerCase() : how ? "extended" : "simple";
    if (!MODES.includes(mode))
      throw new IllegalArgumentException(`Unknown explain mode: ${how}. The modes are: ${MODES.join(", ")}`);
    const { server } = dataset.relation;
    if (server) {
      host.out(terminalSafe(`${server.explain(dataset.plan, mode)}\n`));
      return;
    }
    host.out(terminalSafe(`== Plan ==\n${planText(dataset.plan)}\n\n`));
    if (mode === "extended" || mode === "formatted")
      host.out(terminalSafe(`== Schema ==\n${dataset.schema().treeString(0)}\n`));
    if (mode === "cost") host.out(`== Estimated bytes ==\n${estimatedBytes(dataset.plan)}\n\n`);
  },
};
