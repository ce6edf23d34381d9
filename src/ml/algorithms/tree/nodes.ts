/** The nodes and splits of a fitted tree, as the learner makes them and prediction reads them. */
import type { NodeStats } from "./impurity.ts";

/** Values up to the threshold go left. */
export class ThresholdSplit {
  constructor(
    readonly featureIndex: number,
    readonly threshold: number,
  ) {}
}

export class CategorySplit {
  /** 1 for each category that goes left. */
  readonly goesLeft: Uint8Array;
  /** A value that is no category goes with the larger side, and right if they are equal. */
  readonly othersGoLeft: boolean;

  constructor(
    readonly featureIndex: number,
    /** In the order in which the learner chose them. */
    readonly leftAsChosen: Int32Array,
    readonly numCategories: number,
  ) {
    this.goesLeft = new Uint8Array(numCategories);
    for (const category of leftAsChosen) this.goesLeft[category] = 1;
    this.othersGoLeft = leftAsChosen.length > numCategories >> 1;
  }

  leftCategories(): Float64Array {
    return Float64Array.from(this.goesLeft.keys()).filter((category) => this.goesLeft[category]);
  }

  rightCategories(): Float64Array {
    return Float64Array.from(this.goesLeft.keys()).filter((category) => !this.goesLeft[category]);
  }
}

export type TreeSplit = ThresholdSplit | CategorySplit;

/** A leaf, unless it is a `SplitNode`. */
export class TreeNode {
  constructor(
    readonly prediction: number,
    readonly impurity: number,
    readonly stats: NodeStats,
  ) {}
}

export class SplitNode extends TreeNode {
  constructor(
    stats: NodeStats,
    readonly gain: number,
    readonly split: TreeSplit,
    readonly leftChild: TreeNode,
    readonly rightChild: TreeNode,
  ) {
    super(stats.prediction(), stats.impurity, stats);
  }
}
