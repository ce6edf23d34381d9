/** Grows trees on binned data. Nodes are visited in Spark's order, because each draws its features from one stream. */
import { reportProgress } from "../../../scala/runtime/progress.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { groupedMapOrder } from "../../numeric/summation-order.ts";
import { CategoricalSplit, ContinuousSplit, InternalNode, LeafNode, type Node } from "../nodes.ts";
import type { BinnedData, BinnedFeature } from "./binning.ts";
import { type Bag, Histogram } from "./histogram.ts";
import type { NodeStats } from "./impurity.ts";
import { drawBags, drawSubset } from "./sampling.ts";
import { featuresPerNode, type TreeSettings } from "./settings.ts";
import { type Choice, SplitSearch } from "./split-search.ts";

interface Sprout {
  readonly tree: number;
  readonly depth: number;
  /** Its range in the tree's bag. */
  readonly start: number;
  readonly end: number;
  stats?: NodeStats;
  /** No split met the limits; Spark then reports an impurity of -1. */
  stuck?: boolean;
  branches?: { choice: Choice; left: Sprout; right: Sprout };
}

type Task = [sprout: Sprout, features: readonly BinnedFeature[]];

const NODES_PER_REPORT = 4;

export function growForest(data: BinnedData, labels: Float64Array, settings: TreeSettings): Node[] {
  return new Forest(data, labels, settings).grow();
}

class Forest {
  private readonly bags: Bag[];
  private readonly histogram: Histogram;
  private readonly search: SplitSearch;
  private readonly random: JavaRandom;
  private readonly stack: Sprout[] = [];
  private readonly spareRows: Int32Array;
  private readonly goesLeft: Uint8Array;

  constructor(
    private readonly data: BinnedData,
    labels: Float64Array,
    private readonly settings: TreeSettings,
  ) {
    this.bags = drawBags(data.partitionEnds, settings);
    this.histogram = new Histogram(data, labels, settings.numClasses);
    const minWeight = settings.minWeightFractionPerNode * data.totalWeight;
    this.search = new SplitSearch(this.histogram, settings, minWeight, data.mostBins);
    this.random = new JavaRandom(settings.seed);
    this.spareRows = new Int32Array(data.numRows);
    this.goesLeft = new Uint8Array(data.mostBins);
  }

  grow(): Node[] {
    const roots = this.bags.map((bag, tree): Sprout => ({ tree, depth: 0, start: 0, end: bag.rows.length }));
    for (const root of roots) this.stack.push(root);
    const label = `Growing ${roots.length} trees`;
    let nodes = 0;
    while (this.stack.length > 0) {
      const group = this.takeGroup();
      for (const tree of groupedMapOrder([...group.keys()]))
        for (const [sprout, features] of group.get(tree) ?? []) {
          this.split(sprout, features);
          // The trees grow together, so nodes are what can be counted. A single tree may be one round of boosting.
          if (++nodes % NODES_PER_REPORT === 0 && roots.length > 1)
            reportProgress(label, nodes, undefined, `${nodes} nodes`);
        }
    }
    return roots.map(toNode);
  }

  /** The nodes whose histograms Spark would make in one pass, by tree. One that does not fit draws again next time. */
  private takeGroup(): Map<number, Task[]> {
    const { stack, settings } = this;
    const group = new Map<number, Task[]>();
    for (let bytes = 0; stack.length > 0; stack.pop()) {
      const sprout = stack[stack.length - 1];
      const features = this.drawFeatures();
      const needed = features.reduce((bins, feature) => bins + feature.numBins, 0) * this.histogram.statsSize * 8;
      if (bytes > 0 && bytes + needed > settings.maxMemoryInMB * 2 ** 20) break;
      bytes += needed;
      if (!group.has(sprout.tree)) group.set(sprout.tree, []);
      group.get(sprout.tree)?.push([sprout, features]);
    }
    return group;
  }

  private drawFeatures(): readonly BinnedFeature[] {
    const { features } = this.data;
    const size = featuresPerNode(this.settings, features.length);
    return size === features.length ? features : drawSubset(features, size, this.random.nextLong());
  }

  private split(sprout: Sprout, features: readonly BinnedFeature[]): void {
    const { search, settings } = this;
    const { tree, depth, start, end } = sprout;
    const candidates = features.filter((feature) => feature.column >= 0);
    // Spark also tries a feature of one category. It never wins, but it changes how the node's statistics are summed.
    const first = features.find((feature) => feature.column >= 0 || feature.arity === 1);
    const fromTotals = first === undefined || (depth === 0 && first.column < 0);
    const withTotals = fromTotals || candidates.some((feature) => feature.kind === "unordered");
    this.histogram.fill(candidates, withTotals, this.bags[tree], start, end);
    const stats = fromTotals ? search.totals() : (sprout.stats ?? search.sidesAdded(candidates[0]));
    const choice = search.best(candidates, stats.impurity);
    sprout.stats = stats;
    sprout.stuck = choice === undefined;
    if (!choice || choice.gain <= 0 || depth === settings.maxDepth) return;

    const grows = (side: NodeStats): boolean =>
      depth + 1 < settings.maxDepth && Math.abs(side.impurity) >= Number.EPSILON;
    const middle = grows(choice.left) || grows(choice.right) ? this.partition(sprout, choice) : start;
    const left: Sprout = { tree, depth: depth + 1, start, end: middle, stats: choice.left };
    const right: Sprout = { tree, depth: depth + 1, start: middle, end, stats: choice.right };
    sprout.branches = { choice, left, right };
    if (grows(choice.left)) this.stack.push(left);
    if (grows(choice.right)) this.stack.push(right);
  }

  /** Moves the rows that go left to the front of the node's range, keeping their order, and gives where they end. */
  private partition({ tree, start, end }: Sprout, { feature, leftBins }: Choice): number {
    const { bins, numColumns } = this.data;
    const { rows } = this.bags[tree];
    const { spareRows, goesLeft } = this;
    const { column } = feature;
    goesLeft.fill(0);
    for (const bin of leftBins) goesLeft[bin] = 1;
    let middle = start;
    let numRight = 0;
    for (let i = start; i < end; i++) {
      const row = rows[i];
      const left = goesLeft[bins[row * numColumns + column]];
      // Writing to both sides and advancing one avoids a branch that cannot be predicted.
      rows[middle] = row;
      spareRows[numRight] = row;
      middle += left;
      numRight += 1 - left;
    }
    rows.set(spareRows.subarray(0, numRight), middle);
    return middle;
  }
}

/** Two leaves that predict the same are pruned to one. */
function toNode(sprout: Sprout): Node {
  const stats = sprout.stats as NodeStats;
  if (!sprout.branches) return new LeafNode(stats.prediction(), sprout.stuck ? -1 : stats.impurity, stats);
  const { feature, gain, leftBins } = sprout.branches.choice;
  const left = toNode(sprout.branches.left);
  const right = toNode(sprout.branches.right);
  if (left instanceof LeafNode && right instanceof LeafNode && left.prediction === right.prediction)
    return new LeafNode(left.prediction, stats.impurity, stats);
  const split =
    feature.kind === "continuous"
      ? new ContinuousSplit(feature.index, feature.thresholds[leftBins.length - 1])
      : new CategoricalSplit(feature.index, leftBins, feature.arity);
  return new InternalNode(stats, gain, split, left, right);
}
