/** The top of a fitted tree, of either API, in the words that its pictures show. */

import { CategoricalSplit, ContinuousSplit, InternalNode, type Node, type Split } from "../ml/api/tree/nodes.ts";
import { FeatureType } from "../ml/mllib/tree/configuration/strategy.ts";
import type { Node as OldNode } from "../ml/mllib/tree/model/nodes.ts";
import { briefNumber, counted, percent } from "./layout.ts";
import type { Names } from "./names.ts";

/** Spark's default `maxDepth`. */
export const LEVELS_SHOWN = 5;
const CATEGORIES_LENGTH = 24;

export interface Outline {
  /** A question, a prediction, or the size of a subtree that is left out. */
  readonly text: string;
  readonly detail: string;
  /** The class that a leaf predicts. */
  readonly label?: number;
  /** Each class's share of the training rows here. */
  readonly shares?: readonly number[];
  readonly branches?: readonly [yes: Outline, no: Outline];
  readonly isCut?: boolean;
}

function membership(feature: number, categories: Float64Array, isIn: boolean, names: Names): string {
  const all = Array.from(categories, (category) => names.category(feature, category));
  if (all.length === 1) return `${names.feature(feature)} ${isIn ? "=" : "≠"} ${all[0]}`;
  let count = 1;
  while (count < all.length && all.slice(0, count + 1).join(", ").length <= CATEGORIES_LENGTH) count++;
  const shown = [...all.slice(0, count), ...(count < all.length ? [`+${all.length - count} more`] : [])];
  return `${names.feature(feature)} ${isIn ? "in" : "not in"} {${shown.join(", ")}}`;
}

const atMost = (feature: number, threshold: number, names: Names): string =>
  `${names.feature(feature)} ≤ ${briefNumber(threshold)}`;

/** "True" is always the left branch, as in `toDebugString`; the shorter list of categories is the one named. */
function question(split: Split, names: Names): string {
  if (split instanceof ContinuousSplit) return atMost(split.featureIndex, split.threshold, names);
  const [left, right] = [split.leftCategories(), split.rightCategories()];
  const isIn = left.length <= right.length;
  return membership(split.featureIndex, isIn ? left : right, isIn, names);
}

const sizeOf = (node: Node): number =>
  node instanceof InternalNode ? 1 + sizeOf(node.leftChild) + sizeOf(node.rightChild) : 1;

const cut = (size: number, detail: string): Outline => ({ text: `… ${counted(size, "node")}`, detail, isCut: true });

export function outlineOf(node: Node, names: Names, level = 0): Outline {
  const { kind, values, weight, rawCount } = node.$stats;
  const rows = counted(rawCount, "row");
  const shares = kind === "variance" || weight === 0 ? undefined : Array.from(values, (value) => value / weight);
  if (node instanceof InternalNode) {
    if (level === LEVELS_SHOWN) return cut(sizeOf(node), rows);
    const below = (child: Node): Outline => outlineOf(child, names, level + 1);
    const branches = [below(node.leftChild), below(node.rightChild)] as const;
    return { text: question(node.split, names), detail: rows, shares, branches };
  }
  const label = node.prediction;
  if (!shares) return { text: briefNumber(label), detail: rows };
  return { text: names.label(label), detail: `${percent(shares[label])} of ${rows}`, label };
}

/** From `toDebugString`, which is all that a server tells of a tree. It does not say how many rows reached a node. */
export function outlineOfText(debugString: string, names: Names, classifies: boolean): Outline {
  const lines = debugString
    .trimEnd()
    .split("\n")
    .slice(1)
    .filter((line) => !line.includes("Else"));
  let next = 0;
  function read(level: number): Outline {
    const first = next++;
    const [, feature, operator, operand] = /If \(feature (\d+) (<=|in) (.*)\)/.exec(lines[first]) ?? [];
    if (!operator) {
      const label = Number(lines[first].split(": ")[1]);
      return classifies ? { text: names.label(label), detail: "", label } : { text: briefNumber(label), detail: "" };
    }
    const branches = [read(level + 1), read(level + 1)] as const;
    if (level === LEVELS_SHOWN) return cut(next - first, "");
    if (operator === "<=") return { text: atMost(Number(feature), Number(operand), names), detail: "", branches };
    const left = operand.slice(1, -1).split(",").map(Number);
    const split = new CategoricalSplit(
      Number(feature),
      Int32Array.from(left),
      names.numCategories(Number(feature)) ?? 0,
    );
    const text =
      split.numCategories > 0
        ? question(split, names)
        : membership(split.featureIndex, Float64Array.from(left), true, names);
    return { text, detail: "", branches };
  }
  return read(0);
}

/** The nodes of mllib do not know how many rows reached them. */
export function oldOutlineOf(node: OldNode, names: Names, classifies: boolean, level = 0): Outline {
  const { predict, prob } = node.$prediction;
  if (node.isLeaf && !classifies) return { text: briefNumber(predict), detail: "" };
  if (node.isLeaf) return { text: names.label(predict), detail: percent(prob), label: predict };
  if (level === LEVELS_SHOWN) return cut(node.$rows(0).length, "");
  const { feature, featureType, threshold, $categories } = node.split.get();
  const isContinuous = featureType === FeatureType.Continuous;
  const below = (child: OldNode): Outline => oldOutlineOf(child, names, classifies, level + 1);
  return {
    text: isContinuous ? atMost(feature, threshold, names) : membership(feature, $categories, true, names),
    detail: `impurity ${node.impurity.toPrecision(3)}`,
    branches: [below(node.leftNode.get()), below(node.rightNode.get())],
  };
}
