/** The nodes of mllib's trees, which are numbered as in a heap, and their rows in a saved model. */

import { listOf, setOf } from "../../../../scala/collection/build.ts";
import { None, type Option, optionOf } from "../../../../scala/core/option.ts";
import { boxDouble, unbox } from "../../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../../scala/runtime/exceptions.ts";
import { doubleToString as text } from "../../../../scala/runtime/number-text.ts";
import type { Value } from "../../../../scala/util/enumeration.ts";
import { SplitNode, ThresholdSplit, type TreeNode, type TreeSplit } from "../../../algorithms/tree/nodes.ts";
import { type RowOf, requireIntact, stored } from "../../../api/util/column-formats.ts";
import type { Vector } from "../../linalg/vectors.ts";
import { FeatureType } from "../configuration/strategy.ts";

export const NODE_COLUMNS = {
  treeId: stored.int,
  nodeId: stored.int,
  predict: stored.struct({ predict: stored.double, prob: stored.double }),
  impurity: stored.double,
  isLeaf: stored.boolean,
  split: stored.optional(
    stored.struct({
      feature: stored.int,
      threshold: stored.double,
      featureType: stored.int,
      categories: stored.doubles,
    }),
  ),
  leftNodeId: stored.optional(stored.int),
  rightNodeId: stored.optional(stored.int),
  infoGain: stored.optional(stored.double),
};

export type NodeRow = RowOf<typeof NODE_COLUMNS>;

export class Predict {
  constructor(
    readonly predict: number,
    readonly prob: number,
  ) {}

  toString(): string {
    return `${text(this.predict)} (prob = ${text(this.prob)})`;
  }
}

export class Split {
  constructor(
    readonly feature: number,
    readonly threshold: number,
    readonly featureType: Value,
    readonly $categories: Float64Array = new Float64Array(0),
  ) {}

  get categories(): unknown {
    return listOf(Array.from(this.$categories, boxDouble));
  }

  $goesLeft(features: Vector): boolean {
    const value = features.apply(this.feature);
    return this.featureType === FeatureType.Continuous ? value <= this.threshold : this.$categories.includes(value);
  }

  $condition(left: boolean): string {
    if (this.featureType === FeatureType.Continuous) return `${left ? "<=" : ">"} ${text(this.threshold)}`;
    return `${left ? "in" : "not in"} {${Array.from(this.$categories, text)}}`;
  }

  toString(): string {
    return `Feature = ${this.feature}, threshold = ${text(this.threshold)}, featureType = ${this.featureType}, categories = ${this.categories}`;
  }
}

export class InformationGainStats {
  constructor(
    readonly gain: number,
    readonly impurity: number,
    readonly leftImpurity: number,
    readonly rightImpurity: number,
  ) {}

  toString(): string {
    return `gain = ${text(this.gain)}, impurity = ${text(this.impurity)}, left impurity = ${text(this.leftImpurity)}, right impurity = ${text(this.rightImpurity)}`;
  }
}

interface Branches {
  readonly split: Split;
  readonly gain: number;
  readonly left: Node;
  readonly right: Node;
}

export class Node {
  constructor(
    readonly id: number,
    readonly $prediction: Predict,
    readonly impurity: number,
    private readonly branches?: Branches,
  ) {}

  get isLeaf(): boolean {
    return !this.branches;
  }

  get split(): Option<Split> {
    return optionOf(this.branches?.split);
  }

  get leftNode(): Option<Node> {
    return optionOf(this.branches?.left);
  }

  get rightNode(): Option<Node> {
    return optionOf(this.branches?.right);
  }

  get stats(): Option<InformationGainStats> {
    if (!this.branches) return None;
    const { gain, left, right } = this.branches;
    return optionOf(new InformationGainStats(gain, this.impurity, left.impurity, right.impurity));
  }

  predict(): Predict {
    return this.$prediction;
  }

  predictFor(features: Vector): number {
    const { branches } = this;
    if (!branches) return this.$prediction.predict;
    return (branches.split.$goesLeft(features) ? branches.left : branches.right).predictFor(features);
  }

  $depth(): number {
    return this.branches ? 1 + Math.max(this.branches.left.$depth(), this.branches.right.$depth()) : 0;
  }

  $outline(indent: string): string {
    if (!this.branches) return `${indent}Predict: ${text(this.$prediction.predict)}\n`;
    const { split, left, right } = this.branches;
    const side = (word: string, child: Node): string =>
      `${indent}${word} (feature ${split.feature} ${split.$condition(child === left)})\n${child.$outline(`${indent} `)}`;
    return side("If", left) + side("Else", right);
  }

  $rows(treeId: number): NodeRow[] {
    const { split, left, right, gain = null } = this.branches ?? {};
    const own = {
      treeId,
      nodeId: this.id,
      predict: this.$prediction,
      impurity: this.impurity,
      isLeaf: this.isLeaf,
      split: split ? { ...split, featureType: split.featureType.id(), categories: split.$categories } : null,
      leftNodeId: left?.id ?? null,
      rightNodeId: right?.id ?? null,
      infoGain: gain,
    };
    return [own, ...(left?.$rows(treeId) ?? []), ...(right?.$rows(treeId) ?? [])];
  }

  toString(): string {
    return `id = ${this.id}, isLeaf = ${this.isLeaf}, predict = ${this.$prediction}, impurity = ${text(this.impurity)}, split = ${this.split}, stats = ${this.stats}`;
  }
}

/** Spark lists the left categories from a Set, which it fills in the learner's order when they are the smaller side. */
function splitOf(split: TreeSplit): Split {
  if (split instanceof ThresholdSplit) return new Split(split.featureIndex, split.threshold, FeatureType.Continuous);
  const categories = Array.from(split.othersGoLeft ? split.leftCategories() : split.leftAsChosen, boxDouble);
  return new Split(split.featureIndex, 0, FeatureType.Categorical, Float64Array.from(setOf(categories), unbox));
}

export function nodeOf(node: TreeNode, id = 1): Node {
  const { kind, values, weight } = node.stats;
  const predict = new Predict(
    node.prediction,
    kind === "variance" ? -1 : weight === 0 ? 0 : values[node.prediction] / weight,
  );
  if (!(node instanceof SplitNode)) return new Node(id, predict, node.impurity);
  requireThat(id < 2 ** 30, "The tree is too deep for mllib to number its nodes.");
  const [left, right] = [nodeOf(node.leftChild, 2 * id), nodeOf(node.rightChild, 2 * id + 1)];
  return new Node(id, predict, node.impurity, { split: splitOf(node.split), gain: node.gain, left, right });
}

export function nodeFromRows(rows: readonly NodeRow[]): Node {
  const unused = new Map<number | null, NodeRow>(rows.map((row) => [row.nodeId, row]));
  const build = (id: number | null): Node => {
    const row = unused.get(id);
    requireIntact(row, `a tree lacks its node ${id}`);
    unused.delete(id);
    const { split, impurity, nodeId } = row;
    const predict = new Predict(row.predict.predict, row.predict.prob);
    if (row.isLeaf) return new Node(nodeId, predict, impurity);
    requireIntact(split, `its node ${id} has no split`);
    return new Node(nodeId, predict, impurity, {
      split: new Split(split.feature, split.threshold, FeatureType.apply(split.featureType), split.categories),
      gain: row.infoGain ?? 0,
      left: build(row.leftNodeId),
      right: build(row.rightNodeId),
    });
  };
  return build(1);
}
