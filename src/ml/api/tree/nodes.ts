/** The nodes and splits of a fitted tree, as Scala code sees them. */

import { doubleHash } from "../../../scala/runtime/equality.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { identityText } from "../../../scala/runtime/text.ts";
import type { NodeStats } from "../../algorithms/tree/impurity.ts";
import {
  CategorySplit,
  SplitNode,
  ThresholdSplit,
  type TreeNode,
  type TreeSplit,
} from "../../algorithms/tree/nodes.ts";

export class ContinuousSplit extends ThresholdSplit {
  $condition(left: boolean): string {
    return `${left ? "<=" : ">"} ${doubleToString(this.threshold)}`;
  }

  equals(that: unknown): boolean {
    return (
      that instanceof ContinuousSplit && that.featureIndex === this.featureIndex && that.threshold === this.threshold
    );
  }

  hashCode(): number {
    return (Math.imul(31, this.featureIndex) + doubleHash(this.threshold)) | 0;
  }
}

export class CategoricalSplit extends CategorySplit {
  $condition(left: boolean): string {
    return `${left ? "in" : "not in"} {${Array.from(this.leftCategories(), doubleToString).join(",")}}`;
  }

  equals(that: unknown): boolean {
    return (
      that instanceof CategoricalSplit &&
      that.featureIndex === this.featureIndex &&
      that.goesLeft.join() === this.goesLeft.join()
    );
  }

  hashCode(): number {
    return this.goesLeft.reduce((hash, side) => (Math.imul(31, hash) + side) | 0, this.featureIndex);
  }
}

export type Split = ContinuousSplit | CategoricalSplit;

export abstract class Node {
  constructor(
    readonly prediction: number,
    readonly impurity: number,
    readonly $stats: NodeStats,
  ) {}

  /** The subtree as `toDebugString` lays it out. */
  abstract $outline(indent: string): string;

  protected $numbers(): string {
    return `prediction = ${doubleToString(this.prediction)}, impurity = ${doubleToString(this.impurity)}`;
  }
}

export class LeafNode extends Node {
  $outline(indent: string): string {
    return `${indent}Predict: ${doubleToString(this.prediction)}\n`;
  }

  override toString(): string {
    return `LeafNode(${this.$numbers()})`;
  }
}

export class InternalNode extends Node {
  constructor(
    stats: NodeStats,
    readonly gain: number,
    readonly split: Split,
    readonly leftChild: Node,
    readonly rightChild: Node,
  ) {
    super(stats.prediction(), stats.impurity, stats);
  }

  $outline(indent: string): string {
    const side = (word: string, left: boolean, child: Node): string =>
      `${indent}${word} (feature ${this.split.featureIndex} ${this.split.$condition(left)})\n${child.$outline(`${indent} `)}`;
    return side("If", true, this.leftChild) + side("Else", false, this.rightChild);
  }

  override toString(): string {
    return `InternalNode(${this.$numbers()}, split = ${identityText(this.split)})`;
  }
}

const splitOf = (split: TreeSplit): Split =>
  split instanceof ThresholdSplit
    ? new ContinuousSplit(split.featureIndex, split.threshold)
    : new CategoricalSplit(split.featureIndex, split.leftAsChosen, split.numCategories);

/** A copy of the learner's node and of all below it. */
export const toApiNode = (node: TreeNode): Node =>
  node instanceof SplitNode
    ? new InternalNode(
        node.stats,
        node.gain,
        splitOf(node.split),
        toApiNode(node.leftChild),
        toApiNode(node.rightChild),
      )
    : new LeafNode(node.prediction, node.impurity, node.stats);
