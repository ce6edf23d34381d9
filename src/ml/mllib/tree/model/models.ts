/** mllib's fitted trees and ensembles. */

import { HashMap } from "../../../../scala/collection/mutable/maps-and-sets.ts";
import { requireThat } from "../../../../scala/runtime/exceptions.ts";
import type { Value } from "../../../../scala/util/enumeration.ts";
import { requireIntact } from "../../../api/util/column-formats.ts";
import type { Vector } from "../../linalg/vectors.ts";
import { countIn, doubleNote, loadModel, type ModelFormat, saveModel } from "../../model-files.ts";
import { VectorPredictor } from "../../vector-predictor.ts";
import { Algo, algoNamed } from "../configuration/strategy.ts";
import { NODE_COLUMNS, type Node, nodeFromRows } from "./nodes.ts";

type Format = ModelFormat<typeof NODE_COLUMNS>;

const formatOf = (name: string): Format => ({ name: `tree.${name}`, versions: ["1.0"], columns: NODE_COLUMNS });
const TREE = formatOf("DecisionTreeModel");
const FOREST = formatOf("model.RandomForestModel");
const BOOSTED = formatOf("model.GradientBoostedTreesModel");

const roleOf = (algo: Value): string => (algo === Algo.Classification ? "classifier" : "regressor");

export class DecisionTreeModel extends VectorPredictor {
  constructor(
    readonly topNode: Node,
    readonly algo: Value,
  ) {
    super();
  }

  static load(_: unknown, path: string): DecisionTreeModel {
    return loadModel(path, TREE, (rows, notes) => {
      requireIntact(
        rows.length === countIn(notes, "numNodes"),
        `its data has ${rows.length} nodes in place of ${notes.numNodes}`,
      );
      return new DecisionTreeModel(nodeFromRows(rows), algoNamed(String(notes.algo)));
    });
  }

  save(_: unknown, path: string): void {
    saveModel(path, TREE, { algo: String(this.algo), numNodes: this.numNodes() }, this.topNode.$rows(0));
  }

  predict(features: Vector): number {
    return this.topNode.predictFor(features);
  }

  numNodes(): number {
    return this.topNode.$rows(0).length;
  }

  depth(): number {
    return this.topNode.$depth();
  }

  toDebugString(): string {
    return `${this}\n${this.topNode.$outline("  ")}`;
  }

  override toString(): string {
    return `DecisionTreeModel ${roleOf(this.algo)} of depth ${this.depth()} with ${this.numNodes()} nodes`;
  }
}

export abstract class TreeEnsembleModel extends VectorPredictor {
  constructor(
    readonly algo: Value,
    readonly trees: readonly DecisionTreeModel[],
    readonly treeWeights: Float64Array = new Float64Array(trees.length).fill(1),
  ) {
    super();
    requireThat(
      trees.length > 0 && trees.length === treeWeights.length,
      "An ensemble needs at least one tree, and a weight for each.",
    );
  }

  protected $sum(features: Vector): number {
    return this.trees.reduce((sum, tree, i) => sum + tree.predict(features) * this.treeWeights[i], 0);
  }

  protected $save(path: string, format: Format, combiningStrategy: string): void {
    const metadata = {
      algo: String(this.algo),
      treeAlgo: String(this.trees[0].algo),
      combiningStrategy,
      treeWeights: Array.from(this.treeWeights, doubleNote),
    };
    saveModel(
      path,
      format,
      { metadata },
      this.trees.flatMap((tree, id) => tree.topNode.$rows(id)),
    );
  }

  numTrees(): number {
    return this.trees.length;
  }

  totalNumNodes(): number {
    return this.trees.reduce((sum, tree) => sum + tree.numNodes(), 0);
  }

  toDebugString(): string {
    return `${this}\n${this.trees.map((tree, i) => `  Tree ${i}:\n${tree.topNode.$outline("    ")}`).join("")}`;
  }

  override toString(): string {
    return `TreeEnsembleModel ${roleOf(this.algo)} with ${this.numTrees()} trees\n`;
  }
}

function loadEnsemble<M>(
  Model: new (...parts: ConstructorParameters<typeof TreeEnsembleModel>) => M,
  format: Format,
  path: string,
): M {
  return loadModel(path, format, (rows, notes) => {
    const { algo, treeAlgo, treeWeights } = (notes.metadata ?? {}) as Record<string, unknown>;
    requireIntact(Array.isArray(treeWeights), "its metadata has no treeWeights");
    const trees = treeWeights.map(
      (_, id) =>
        new DecisionTreeModel(nodeFromRows(rows.filter(({ treeId }) => treeId === id)), algoNamed(String(treeAlgo))),
    );
    return new Model(algoNamed(String(algo)), trees, Float64Array.from(treeWeights));
  });
}

export class RandomForestModel extends TreeEnsembleModel {
  static load = (_: unknown, path: string): RandomForestModel => loadEnsemble(RandomForestModel, FOREST, path);

  save(_: unknown, path: string): void {
    this.$save(path, FOREST, this.algo === Algo.Classification ? "Vote" : "Average");
  }

  predict(features: Vector): number {
    if (this.algo === Algo.Regression) return this.$sum(features) / this.trees.length;
    const votes = new Map<number, number>();
    for (const tree of this.trees) {
      const label = tree.predict(features) | 0;
      votes.set(label, (votes.get(label) ?? 0) + 1);
    }
    // A tie goes to the class that Scala's mutable map lists first.
    const ordered = new HashMap<number, number>();
    for (const [label, count] of votes) ordered.update(label, count);
    return [...ordered].reduce((best, entry) => (entry._2 > best._2 ? entry : best))._1;
  }
}

export class GradientBoostedTreesModel extends TreeEnsembleModel {
  static load = (_: unknown, path: string): GradientBoostedTreesModel =>
    loadEnsemble(GradientBoostedTreesModel, BOOSTED, path);

  save(_: unknown, path: string): void {
    this.$save(path, BOOSTED, "Sum");
  }

  predict(features: Vector): number {
    const sum = this.$sum(features);
    return this.algo === Algo.Regression ? sum : +(sum > 0);
  }
}
