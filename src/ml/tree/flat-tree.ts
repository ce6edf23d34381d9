/** A fitted tree laid out in arrays, for prediction. */
import { type CategoricalSplit, ContinuousSplit, InternalNode, type Node } from "./nodes.ts";

export class FlatTree {
  /** From left to right. */
  readonly leaves: Node[] = [];
  readonly predictions: Float64Array;
  readonly numNodes: number;
  depth = 0;
  /** The shortest vector that holds every feature that is tested. */
  featuresNeeded = 0;
  /** A link is the index of a split, or the complement of the index of a leaf. */
  private readonly rootLink: number;
  private readonly links: Int32Array;
  private readonly features: Int32Array;
  /** NaN for a categorical split. */
  private readonly thresholds: Float64Array;
  private readonly splits: InternalNode["split"][] = [];

  constructor(readonly root: Node) {
    const links: number[] = [];
    this.rootLink = this.add(root, 0, links);
    this.links = Int32Array.from(links);
    this.features = Int32Array.from(this.splits, (split) => split.featureIndex);
    this.thresholds = Float64Array.from(this.splits, (split) =>
      split instanceof ContinuousSplit ? split.threshold : NaN,
    );
    this.predictions = Float64Array.from(this.leaves, (leaf) => leaf.prediction);
    this.numNodes = this.splits.length + this.leaves.length;
  }

  /** The index of the leaf of the row whose features start at `values[at]`. */
  leafOf(values: Float64Array, at: number): number {
    const { links, features, thresholds } = this;
    let link = this.rootLink;
    while (link >= 0) {
      const value = values[at + features[link]];
      const threshold = thresholds[link];
      const left = Number.isNaN(threshold)
        ? goesLeft(this.splits[link] as CategoricalSplit, value)
        : value <= threshold;
      link = links[2 * link + 1 - +left];
    }
    return ~link;
  }

  private add(node: Node, depth: number, links: number[]): number {
    this.depth = Math.max(this.depth, depth);
    if (!(node instanceof InternalNode)) return ~(this.leaves.push(node) - 1);
    const index = this.splits.push(node.split) - 1;
    this.featuresNeeded = Math.max(this.featuresNeeded, node.split.featureIndex + 1);
    links.push(0, 0);
    links[2 * index] = this.add(node.leftChild, depth + 1, links);
    links[2 * index + 1] = this.add(node.rightChild, depth + 1, links);
    return index;
  }
}

function goesLeft(split: CategoricalSplit, value: number): boolean {
  const category = value >>> 0;
  return category === value && category < split.numCategories ? split.$goesLeft[category] === 1 : split.$othersGoLeft;
}
