/** Trees as Spark saves them: a row for each node, numbered from the root, left side first. */

import { FlatTree } from "../../algorithms/tree/flat-tree.ts";
import { type Impurity, NodeStats } from "../../algorithms/tree/impurity.ts";
import { CategorySplit, SplitNode, ThresholdSplit, TreeNode, type TreeSplit } from "../../algorithms/tree/nodes.ts";
import type { Params } from "../param/params.ts";
import { type RowOf, requireIntact, stored } from "../util/column-formats.ts";
import { SavedStage } from "../util/saved-stage.ts";
import { StageWriter } from "../util/stage-writer.ts";

/** Stands for a leaf's children and feature, a continuous split's categories, and a count that Spark 2 did not keep. */
const NONE = -1;

const SPLIT = { featureIndex: stored.int, leftCategoriesOrThreshold: stored.doubles, numCategories: stored.int };

const NODE = {
  id: stored.int,
  prediction: stored.double,
  impurity: stored.double,
  impurityStats: stored.doubles,
  rawCount: stored.optional(stored.long),
  gain: stored.double,
  leftChild: stored.int,
  rightChild: stored.int,
  split: stored.struct(SPLIT),
};

const ENSEMBLE_NODE = { treeID: stored.int, nodeData: stored.struct(NODE) };
const TREE_METADATA = { treeID: stored.int, metadata: stored.string, weights: stored.double };

type NodeRow = RowOf<typeof NODE>;

function splitRow(split?: TreeSplit): NodeRow["split"] {
  const featureIndex = split?.featureIndex ?? NONE;
  if (split instanceof CategorySplit)
    return { featureIndex, leftCategoriesOrThreshold: split.leftCategories(), numCategories: split.numCategories };
  const threshold = new Float64Array(split ? [split.threshold] : []);
  return { featureIndex, leftCategoriesOrThreshold: threshold, numCategories: NONE };
}

function nodeRows({ root }: FlatTree): NodeRow[] {
  const rows: NodeRow[] = [];
  const add = (node: TreeNode): number => {
    const inner = node instanceof SplitNode ? node : undefined;
    const row: NodeRow = {
      id: rows.length,
      prediction: node.prediction,
      impurity: node.impurity,
      impurityStats: node.stats.values,
      rawCount: BigInt(node.stats.rawCount),
      gain: inner?.gain ?? NONE,
      leftChild: NONE,
      rightChild: NONE,
      split: splitRow(inner?.split),
    };
    rows.push(row);
    if (inner) [row.leftChild, row.rightChild] = [add(inner.leftChild), add(inner.rightChild)];
    return row.id;
  };
  add(root);
  return rows;
}

function splitOf({ featureIndex, leftCategoriesOrThreshold: values, numCategories }: NodeRow["split"]): TreeSplit {
  if (numCategories > 0) return new CategorySplit(featureIndex, Int32Array.from(values), numCategories);
  requireIntact(values.length === 1, "a split in its data has no threshold");
  return new ThresholdSplit(featureIndex, values[0]);
}

function treeOf(rows: readonly NodeRow[], saved: SavedStage): FlatTree {
  const impurity = String(saved.param("impurity")).toLowerCase() as Impurity;
  const numFeatures = saved.number("numFeatures");
  const numStats = impurity === "variance" ? 3 : saved.number("numClasses");
  const unused = new Map(rows.map((row) => [row.id, row]));
  const build = (id: number): TreeNode => {
    const row = unused.get(id);
    requireIntact(row, `a tree in its data lacks node ${id}`);
    requireIntact(row.impurityStats.length === numStats, `node ${id} of a tree has the wrong number of statistics`);
    requireIntact(row.split.featureIndex < numFeatures, `a tree tests a feature beyond the ${numFeatures} that it has`);
    unused.delete(id);
    const stats = new NodeStats(impurity, row.impurityStats, Number(row.rawCount ?? NONE));
    if (row.leftChild === NONE) return new TreeNode(row.prediction, row.impurity, stats);
    return new SplitNode(stats, row.gain, splitOf(row.split), build(row.leftChild), build(row.rightChild));
  };
  const tree = new FlatTree(build(0));
  requireIntact(tree.numNodes === rows.length, "its data has nodes that belong to no tree");
  return tree;
}

interface Sized {
  readonly numFeatures: number;
  readonly numClasses?: number;
}

function noteSizes({ notes }: StageWriter, { numFeatures, numClasses }: Sized): void {
  Object.assign(notes, { numFeatures }, numClasses && { numClasses });
}

export type TreeModel = Params & { readonly $tree: FlatTree };

export function saveTree(saving: StageWriter, model: Sized & TreeModel): void {
  noteSizes(saving, model);
  saving.rows(NODE, nodeRows(model.$tree));
}

export const loadTree = (saved: SavedStage): FlatTree => treeOf(saved.rows(NODE), saved);

export function saveEnsemble(
  saving: StageWriter,
  model: Sized,
  trees: readonly TreeModel[],
  weights: Float64Array,
): void {
  noteSizes(saving, model);
  saving.notes.numTrees = trees.length;
  const described = trees.map((tree, treeID) => ({
    treeID,
    metadata: new StageWriter(tree, saving.folder).metadata(),
    weights: weights[treeID],
  }));
  saving.rows(TREE_METADATA, described, "treesMetadata");
  saving.rows(
    ENSEMBLE_NODE,
    trees.flatMap(({ $tree }, treeID) => nodeRows($tree).map((nodeData) => ({ treeID, nodeData }))),
  );
}

/** The trees, each made a model of its own by `modelOf`, and their weights. */
export function loadEnsemble<T extends Params>(
  saved: SavedStage,
  modelOf: (uid: string, tree: FlatTree) => T,
): [trees: T[], weights: Float64Array] {
  const described = saved.rows(TREE_METADATA, "treesMetadata").sort((a, b) => a.treeID - b.treeID);
  const count = saved.number("numTrees");
  requireIntact(count > 0 && described.length === count, `it describes ${described.length} of its ${count} trees`);
  const nodes = described.map((): NodeRow[] => []);
  for (const { treeID, nodeData } of saved.rows(ENSEMBLE_NODE)) {
    requireIntact(nodes[treeID], "its data has nodes that belong to no tree");
    nodes[treeID].push(nodeData);
  }
  const trees = described.map(({ metadata }, i) => {
    const own = new SavedStage(saved.folder, metadata);
    return own.withParams(modelOf(own.uid, treeOf(nodes[i], saved)));
  });
  return [trees, Float64Array.from(described, (tree) => tree.weights)];
}
