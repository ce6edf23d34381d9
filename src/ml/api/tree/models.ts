/** What tree models share, whether they classify or regress: their structure, their text and their leaves. */

import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { FlatTree } from "../../algorithms/tree/flat-tree.ts";
import { featureImportances } from "../../algorithms/tree/importances.ts";
import { leafIndices, leafSums } from "../../algorithms/tree/prediction.ts";
import { type Attribute, numberField, vectorField } from "../attribute/metadata.ts";
import { numbersFromVectors, type Output, vectorsFromVectors } from "../data/outputs.ts";
import { columnOfVector } from "../data/vector-columns.ts";
import { DenseVector, sparseFromEntries, type Vector } from "../linalg/vectors.ts";
import type { ModelClass, PredictionModel, TrainingFields } from "../predictor.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { type Node, toApiNode } from "./nodes.ts";
import { saveEnsemble, saveTree, type TreeModel } from "./storage.ts";

const leafAttribute = (tree: FlatTree): Attribute => ({ type: "nominal", numValues: tree.leaves.length });

export function singleTree<B extends ModelClass>(Base: B) {
  abstract class SingleTree extends Base {
    abstract readonly $tree: FlatTree;
    $rootNode?: Node;

    rootNode(): Node {
      this.$rootNode ??= toApiNode(this.$tree.root);
      return this.$rootNode;
    }

    numNodes(): number {
      return this.$tree.numNodes;
    }

    depth(): number {
      return this.$tree.depth;
    }

    toDebugString(): string {
      return `${this}\n${this.rootNode().$outline("  ")}`;
    }

    featureImportances(): Vector {
      return sparseFromEntries(this.numFeatures, featureImportances([this.$tree.root], true));
    }

    predictLeaf(features: Vector): number {
      return this.$leaves(columnOfVector(features))[0];
    }

    $leaves(features: VectorColumn): Float64Array {
      return leafIndices([this.$tree], features);
    }

    override $save(saving: StageWriter): void {
      saveTree(saving, this);
    }

    /** The columns that come between the predictions and the leaves. */
    $detailOutputs(): Output[] {
      return [];
    }

    override $predictionOutputs(): Output[] {
      const field = numberField(this.$column("leafCol") ?? "", leafAttribute(this.$tree));
      const leaves = numbersFromVectors(field, this.getFeaturesCol(), (features) => this.$leaves(features));
      return [...super.$predictionOutputs(), ...this.$detailOutputs(), leaves];
    }
  }
  return SingleTree;
}

/** A forest gives each tree the same say in `featureImportances`; boosting goes by each tree's gain. */
export function treeEnsemble<B extends ModelClass>(Base: B, kind: "forest" | "boosted") {
  abstract class TreeEnsemble extends Base {
    abstract readonly trees: readonly (TreeModel & PredictionModel)[];
    abstract readonly treeWeights: Float64Array;

    $trees(): FlatTree[] {
      return this.trees.map((model) => model.$tree);
    }

    override $learntFrom(fields: TrainingFields): void {
      super.$learntFrom(fields);
      for (const tree of this.trees) tree.$learntFrom(fields);
    }

    totalNumNodes(): number {
      return this.$trees().reduce((total, tree) => total + tree.numNodes, 0);
    }

    toDebugString(): string {
      const outline = ({ root }: FlatTree, i: number): string =>
        `  Tree ${i} (weight ${doubleToString(this.treeWeights[i])}):\n${toApiNode(root).$outline("    ")}`;
      return `${this}\n${this.$trees().map(outline).join("")}`;
    }

    featureImportances(): Vector {
      const roots = this.$trees().map((tree) => tree.root);
      return sparseFromEntries(this.numFeatures, featureImportances(roots, kind === "forest"));
    }

    predictLeaf(features: Vector): Vector {
      return new DenseVector(leafIndices(this.$trees(), columnOfVector(features)));
    }

    override $save(saving: StageWriter): void {
      saveEnsemble(saving, this, this.trees, this.treeWeights);
    }

    /** For each row, the weighted sum of the trees' predictions. */
    $weightedSums(features: VectorColumn): Float64Array {
      return leafSums(this.$trees(), features, 1, (tree) => tree.predictions, this.treeWeights);
    }

    override $predictionOutputs(): Output[] {
      const trees = this.$trees();
      const field = vectorField(this.$column("leafCol") ?? "", trees.map(leafAttribute));
      const leaves = vectorsFromVectors(field, this.getFeaturesCol(), trees.length, (rows) => leafIndices(trees, rows));
      return [...super.$predictionOutputs(), leaves];
    }
  }
  return TreeEnsemble;
}
