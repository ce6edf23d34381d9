/** mllib's power iteration clustering. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import type { Tuple3 } from "../../../scala/core/tuples.ts";
import { unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../scala/runtime/product.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { clusterGraph, type Edge } from "../../algorithms/clustering/power-iteration.ts";
import { rddOf } from "../../algorithms/ordering/key-counts.ts";
import { stored } from "../../api/util/column-formats.ts";
import { countIn, loadModel, saveModel } from "../model-files.ts";
import { HasSettings } from "../settings.ts";

const FORMAT = {
  name: "clustering.PowerIterationClusteringModel",
  versions: ["1.0"],
  columns: { id: stored.long, cluster: stored.int },
};

export class Assignment extends CaseClass {
  constructor(
    readonly id: bigint,
    readonly cluster: number,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.id, this.cluster];
  }

  productPrefix(): string {
    return "Assignment";
  }
}

function edgeOf({ _1: from, _2: to, _3: boxed }: Tuple3<bigint, bigint>): Edge {
  const similarity = unbox(boxed);
  if (!(similarity >= 0))
    throw new SparkException(`A similarity must be at least 0, but that of ${from} and ${to} is ${similarity}.`);
  return [from, to, similarity];
}

export class PowerIterationClustering extends HasSettings<{ k: number; maxIter: number; mode: string }> {
  static readonly Assignment = Assignment;
  protected readonly settings = { k: 2, maxIter: 100, mode: "random" };

  setK(k: number): this {
    return this.changed({ k }, k > 0, "k must be positive");
  }

  setMaxIterations(maxIter: number): this {
    return this.changed({ maxIter }, maxIter >= 0, "maxIterations must be at least 0");
  }

  setInitializationMode(mode: string): this {
    return this.changed(
      { mode },
      mode === "random" || mode === "degree",
      "initializationMode must be random or degree",
    );
  }

  run(similarities: RDD<Tuple3<bigint, bigint>>): PowerIterationClusteringModel {
    const { k, maxIter, mode } = this.settings;
    const edges = Array.from(similarities.$elements(), edgeOf);
    requireThat(
      edges.some(([from, to]) => from !== to),
      "There is nothing to cluster: no edge joins two vertices.",
    );
    const numPartitions = similarities.getNumPartitions();
    const assigned = rddOf(clusterGraph(edges, { k, maxIter, fromDegrees: mode === "degree", numPartitions }));
    return new PowerIterationClusteringModel(
      k,
      assigned.map(([id, cluster]) => new Assignment(id, cluster)),
    );
  }
}

export class PowerIterationClusteringModel {
  constructor(
    readonly k: number,
    readonly assignments: RDD<Assignment>,
  ) {}

  static load(_: unknown, path: string): PowerIterationClusteringModel {
    return loadModel(path, FORMAT, (rows, notes) => {
      const assignments = rows.map(({ id, cluster }) => new Assignment(id, cluster));
      return new PowerIterationClusteringModel(countIn(notes, "k"), rddOf([assignments]));
    });
  }

  save(_: unknown, path: string): void {
    saveModel(path, FORMAT, { k: this.k }, [...this.assignments.$elements()]);
  }
}
