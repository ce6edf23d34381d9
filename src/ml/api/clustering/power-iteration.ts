/** PowerIterationClustering, which clusters the vertices of a graph and makes no model. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import { IntegerType, LongType } from "../../../sql/types/data-type.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { clusterGraph, type Edge } from "../../algorithms/clustering/power-iteration.ts";
import { Table } from "../data/read.ts";
import { frameOfRows } from "../data/result-frames.ts";
import { requireType } from "../data/schema.ts";
import { maxIter, weightCol } from "../param/shared/specs.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { remoteMl } from "../remote.ts";
import { randomUID } from "../util/identifiable.ts";
import { PersistentParams } from "../util/persistent-params.ts";
import { k } from "./clusterer.ts";

export class PowerIterationClustering extends withParams(PersistentParams, {
  k,
  weightCol,
  maxIter: { ...maxIter, default: 20 },
  initMode: param("String", "What the vertices' first values are.", {
    default: "random",
    rule: oneOf("random", "degree"),
  }),
  srcCol: param("String", "The column of the ids at one end of each edge.", { default: "src" }),
  dstCol: param("String", "The column of the ids at the other end of each edge.", { default: "dst" }),
}) {
  constructor(uid = randomUID("PowerIterationClustering")) {
    super(uid);
  }

  assignClusters(dataset: Dataset): Dataset {
    const [ends, weightName] = [[this.getSrcCol(), this.getDstCol()], this.$column("weightCol")];
    for (const name of ends)
      requireType(dataset.schema(), name, "int or bigint", ({ kind }) => kind === "integer" || kind === "long");
    const remote = remoteMl(dataset);
    if (remote)
      return remote.compute("powerIterationClusteringAssignClusters", dataset, [
        ["Int", this.getK()],
        ["Int", this.getMaxIter()],
        ...[this.getInitMode(), ...ends, weightName ?? ""].map((text) => ["String", text] as const),
      ]);
    const table = new Table(dataset, [...ends, weightName]);
    const [froms, tos] = ends.map((name) =>
      table
        .parts(name)
        .flatMap((part) => Array.from({ length: part.length }, (_, row) => BigInt(part.get(row) as number | bigint))),
    );
    const weights = table.weights(weightName);
    const edges = froms.map((from, row): Edge => [from, tos[row], weights?.[row] ?? 1]);
    const assigned = clusterGraph(edges, {
      k: this.getK(),
      maxIter: this.getMaxIter(),
      fromDegrees: this.getInitMode() === "degree",
      numPartitions: table.shape.partitionEnds.length,
    });
    const fields = [new StructField("id", LongType, false), new StructField("cluster", IntegerType, false)];
    return frameOfRows(fields, assigned);
  }
}
