/** A fitted tree laid out in arrays, for prediction. */

import { SplitNode, ThresholdSplit, type TreeNode } from "./nodes.ts";
import type { Routes } from "./routing.ts";

export class FlatTree {
  /** From left to right. */
  readonly leaves: TreeNode[] = [];
  readonly predictions: Float64Array;
  readonly routes: Routes;
  readonly numNodes: number;
  depth = 0;
  /** The shortest vector that holds every feature that is tested. */
  featuresNeeded = 0;
  private counts: Float64Array | undefined;
  private shares: Float64Array | undefined;

  constructor(readonly root: TreeNode) {
    this.survey(root, 0);
    this.numNodes = 2 * this.leaves.length - 1;
    this.routes = routesOf(root, this.leaves.length);
    this.predictions = Float64Array.from(this.leaves, (leaf) => leaf.prediction);
  }

  /** The weight of each class, leaf after leaf. */
  classCounts(numClasses: number): Float64Array {
    this.counts ??= this.classTable(numClasses, () => 1);
    return this.counts;
  }

  /** The same, as shares of the leaf's weight. */
  classShares(numClasses: number): Float64Array {
    this.shares ??= this.classTable(numClasses, (leaf) => leaf.stats.weight);
    return this.shares;
  }

  private classTable(numClasses: number, unitOf: (leaf: TreeNode) => number): Float64Array {
    const table = new Float64Array(this.leaves.length * numClasses);
    this.leaves.forEach((leaf, i) => {
      const unit = unitOf(leaf);
      if (unit !== 0) for (let k = 0; k < numClasses; k++) table[i * numClasses + k] = leaf.stats.values[k] / unit;
    });
    return table;
  }

  private survey(node: TreeNode, depth: number): void {
    this.depth = Math.max(this.depth, depth);
    if (!(node instanceof SplitNode)) return void this.leaves.push(node);
    this.featuresNeeded = Math.max(this.featuresNeeded, node.split.featureIndex + 1);
    this.survey(node.leftChild, depth + 1);
    this.survey(node.rightChild, depth + 1);
  }
}

function routesOf(top: TreeNode, numLeaves: number): Routes {
  const numNodes = 2 * numLeaves - 1;
  const children = new Int32Array(2 * numNodes);
  const features = new Int32Array(numNodes);
  const thresholds = new Float64Array(numNodes);
  const sidesAt = new Int32Array(numNodes);
  const sides: number[] = [];
  let nextLeaf = 0;
  let nextSplit = numLeaves;
  const add = (node: TreeNode): number => {
    if (!(node instanceof SplitNode)) {
      children[2 * nextLeaf] = children[2 * nextLeaf + 1] = nextLeaf;
      return nextLeaf++;
    }
    const { split } = node;
    const index = nextSplit++;
    features[index] = split.featureIndex;
    if (split instanceof ThresholdSplit) {
      // NaN would mark a categorical split. Either way, nothing that a tree can learn from goes left.
      thresholds[index] = Number.isNaN(split.threshold) ? -Infinity : split.threshold;
    } else {
      thresholds[index] = NaN;
      sidesAt[index] = sides.length;
      sides.push(split.numCategories, +split.othersGoLeft);
      for (const side of split.goesLeft) sides.push(side);
    }
    children[2 * index] = add(node.leftChild);
    children[2 * index + 1] = add(node.rightChild);
    return index;
  };
  const root = add(top);
  return { root, numLeaves, children, features, thresholds, sidesAt, sides: Int32Array.from(sides) };
}
