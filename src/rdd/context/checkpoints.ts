/** Checkpoints. Spark writes them to survive the loss of a machine; with one process, memory serves as well. */

import { fileUrl } from "../../platform/paths.ts";
import { type Option, optionOf } from "../../scala/core/option.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { datasetPartitioning } from "../../sql/api/partitioning.ts";
import { requireEngine } from "../../sql/api/server.ts";
import { type Application, application } from "../../sql/application/application.ts";
import { StorageLevel } from "../../sql/application/storage-level.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import type { RDD } from "../core/rdd.ts";
import { KeptPartitions } from "../storage/kept-partitions.ts";
import type { SparkContext } from "./spark-context.ts";

const folders = new WeakMap<Application, string>();

function requireFolder(): void {
  if (folders.has(application())) return;
  throw new SparkException("A checkpoint needs a folder, and none was chosen").$withHint(
    "Call sc.setCheckpointDir first, or use localCheckpoint().",
  );
}

export const contextCheckpoints = {
  setCheckpointDir(context: SparkContext, folder: string): void {
    folders.set(context.application, `file:${fileUrl(folder).pathname}`);
  },
  getCheckpointDir: (context: SparkContext): Option<string> => optionOf(folders.get(context.application)),
};

export const rddCheckpoints = {
  checkpoint(rdd: RDD): void {
    requireFolder();
    rddCheckpoints.localCheckpoint(rdd);
  },
  localCheckpoint(rdd: RDD): RDD {
    rdd.$checkpoint ??= new KeptPartitions(StorageLevel.MEMORY_AND_DISK);
    return rdd;
  },
  isCheckpointed: (rdd: RDD): boolean =>
    rdd.$checkpoint !== undefined && rdd.$checkpoint.count === rdd.getNumPartitions(),
};

export const datasetCheckpoints = {
  checkpoint(dataset: Dataset, eager = true): Dataset {
    requireEngine(dataset, "checkpoint", "Use localCheckpoint().");
    requireFolder();
    return datasetPartitioning.localCheckpoint(dataset, eager);
  },
};
