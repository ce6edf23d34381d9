/** The nodes and splits of a fitted tree. */
import { doubleHash } from "../../../scala/runtime/equality.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { identityText } from "../../../scala/runtime/text.ts";
import type { NodeStats } from "../../algorithms/tree/impurity.ts";

export class ContinuousSplit {
  constructor(
    readonly featureIndex: number,
    readonly threshold: number,
  ) {}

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

export class CategoricalSplit {
  /** 1 for each category that goes left. */
  readonly $goesLeft: Uint8Array;
  /** A value that is no category goes with the larger side, and right if they are equal. */
  readonly $othersGoLeft: boolean;

  constructor(
    readonly featureIndex: number,
    /** In the order in which the learner chose them. */
    readonly $leftAsChosen: Int32Array,
    readonly numCategories: number,
  ) {
    this.$goesLeft = new Uint8Array(numCategories);
    for (const category of $leftAsChosen) this.$goesLeft[category] = 1;
    this.$othersGoLeft = $leftAsChosen.length > numCategories >> 1;
  }

  leftCategories(): Float64Array {
    return Float64Array.from(this.$goesLeft.keys()).filter((category) => this.$goesLeft[category]);
  }

  rightCategories(): Float64Array {
    return Float64Array.from(this.$goesLeft.keys()).filter((category) => !this.$goesLeft[category]);
  }

  $condition(left: boolean): string {
    return `${left ? "in" : "not in"} {${Array.from(this.leftCategories(), doubleToString).join(",")}}`;
  }

  equals(that: unknown): boolean {
    return (
      that instanceof CategoricalSplit &&
      that.featureIndex === this.featureIndex &&
      that.$goesLeft.join() === this.$goesLeft.join()
    );
  }

  hashCode(): number {
    return this.$goesLeft.reduce((hash, side) => (Math.imul(31, hash) + side) | 0, this.featureIndex);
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
