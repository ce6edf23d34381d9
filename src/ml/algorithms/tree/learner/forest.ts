/** Grows trees on binned data. Nodes are visited in Spark's order, because each draws its features from one stream. */

import { reportProgress } from "../../../../scala/runtime/progress.ts";
import { threadCount } from "../../../../scala/thread-pool/pool.ts";
import { shareableArray, shared } from "../../../../scala/thread-pool/shared-arrays.ts";
import { JavaRandom } from "../../../../scala/util/java-random.ts";
import { groupedMapOrder } from "../../ordering/hash-map-order.ts";
import { NodeStats } from "../impurity.ts";
import { CategorySplit, SplitNode, ThresholdSplit, TreeNode } from "../nodes.ts";
import { type BinnedData, type BinnedFeature, type Bins, binArrayFor } from "./binning.ts";
import type { Training } from "./histogram.ts";
import { histogramsOf, isLarge, outcomesOf, suitsSweep } from "./node-jobs.ts";
import { type ForestInput, grows, type NodeResult, type NodeTask } from "./node-tasks.ts";
import type { Placement, Region } from "./placement.ts";
import { drawBags, drawSubset } from "./sampling.ts";
import { featuresPerNode, type TreeSettings } from "./settings.ts";
import type { BestSplit, Side } from "./split-search.ts";

interface GrowingNode {
  readonly tree: number;
  readonly depth: number;
  /** Its range in the tree's bag. */
  readonly start: number;
  readonly end: number;
  stats?: Side;
  /** Its histogram, from when its parent's gives it until its own turn. */
  sums?: Float64Array;
  hasNoSplit?: boolean;
  branches?: { choice: BestSplit; left: GrowingNode; right: GrowingNode; isParted: boolean };
}

type QueuedNode = [growing: GrowingNode, task: NodeTask];

/** With fewer nodes than this for each thread, a group is shared out within its nodes too. */
const FEW_NODES = 6;
const MOST_DRAWS_OF_A_ROW = 255;

export function growForest(data: BinnedData, labels: Float64Array, settings: TreeSettings): TreeNode[] {
  return new Forest(data, trainingOf(data, labels, settings), settings).grow();
}

/** One tree, and where it has put the rows if that tells the leaf of every one. It overwrites `spent`. */
export function growPlaced(
  data: BinnedData,
  labels: Float64Array,
  settings: TreeSettings,
  spent?: Placement,
): [TreeNode, Placement?] {
  const training = trainingOf(data, labels, settings, spent?.rows);
  const forest = new Forest(data, training, settings);
  const [root] = forest.grow();
  const { bins, numRows } = data;
  const { rows } = training.bags[0];
  if (!data.isExact || rows.length < numRows) return [root];
  return [root, { rows, bins, numRows, regions: forest.regionsOf(forest.roots[0]) }];
}

function trainingOf(data: BinnedData, labels: Float64Array, settings: TreeSettings, spareRows?: Int32Array): Training {
  const { bins, packed, numRows, partitionEnds, weights } = data;
  const { numClasses } = settings;
  const statsSize = numClasses || 3;
  return {
    bins,
    packed,
    numRows,
    partitionEnds,
    weights,
    labels: numClasses > 0 ? classesOf(labels, numClasses) : shared(labels),
    bags: drawBags(partitionEnds, settings, spareRows),
    statsSize,
    stride: statsSize + (weights ? 1 : 0),
    isWhole: !weights && (numClasses > 0 || haveWholeSums(labels)),
  };
}

function classesOf(labels: Float64Array, numClasses: number): Bins {
  const classes = shareableArray<Bins>(binArrayFor(numClasses), labels.length);
  classes.set(labels);
  return classes;
}

/** Whether no sum of the labels or of their squares is ever rounded. */
function haveWholeSums(labels: Float64Array): boolean {
  let squares = 0;
  for (let row = 0; row < labels.length; row++) {
    const label = labels[row];
    if (Math.floor(label) !== label) return false;
    squares += label * label;
  }
  return squares * MOST_DRAWS_OF_A_ROW < Number.MAX_SAFE_INTEGER;
}

class Forest {
  readonly roots: readonly GrowingNode[];
  private readonly growth: ForestInput;
  private readonly random: JavaRandom;
  private readonly stack: GrowingNode[] = [];
  private readonly subsetSize: number;
  /** Whether a node's histogram is exactly its parent's less its sibling's. */
  private readonly subtracts: boolean;

  constructor(
    private readonly data: BinnedData,
    training: Training,
    private readonly settings: TreeSettings,
  ) {
    const { impurity, numClasses, maxDepth, minInstancesPerNode, minInfoGain } = settings;
    const minWeight = settings.minWeightFractionPerNode * data.totalWeight;
    const { mostBins, features } = data;
    const limits = { impurity, numClasses, maxDepth, minInstancesPerNode, minInfoGain, minWeight, mostBins };
    this.growth = { training, limits };
    this.roots = training.bags.map((bag, tree) => ({ tree, depth: 0, start: 0, end: bag.rows.length }));
    this.random = new JavaRandom(settings.seed);
    this.subsetSize = featuresPerNode(settings, features.length);
    this.subtracts = training.isWhole && this.subsetSize === features.length;
  }

  grow(): TreeNode[] {
    const { growth, roots } = this;
    for (const root of roots) this.stack.push(root);
    const label = `Growing ${roots.length} trees`;
    let nodes = 0;
    // The trees grow together, so nodes are what can be counted. A single tree may be one round of boosting.
    const report = (done: number): void => reportProgress(label, nodes + done, undefined, `${nodes + done} nodes`);
    while (this.stack.length > 0) {
      const turns = this.takeGroup();
      const tasks = turns.map((turn) => turn[1]);
      const large = tasks.filter((task) => !task.sums && isLarge(task, growth));
      if (
        this.subtracts ||
        (threadCount() > 1 && tasks.length < FEW_NODES * threadCount()) ||
        suitsSweep(large, growth)
      )
        for (const [i, sums] of histogramsOf(large, growth).entries()) large[i].sums = sums;
      const outcomes = outcomesOf(tasks, growth, roots.length > 1 ? report : undefined);
      for (let i = 0; i < turns.length; i++) this.settle(turns[i][0], outcomes[i]);
      if (this.subtracts) this.handDown(turns);
      nodes += turns.length;
    }
    return roots.map((root) => this.toNode(root));
  }

  regionsOf(growing: GrowingNode): Region[] {
    const { start, end, branches } = growing;
    if (!branches) return [{ start, end, column: -1, predictions: [this.statsOf(growing).prediction()] }];
    const { choice, left, right } = branches;
    if (branches.isParted) return [...this.regionsOf(left), ...this.regionsOf(right)];
    const { column, leftBins } = choice;
    const [onLeft, onRight] = [left, right].map((leaf) => this.statsOf(leaf).prediction());
    const predictions = Array.from({ length: this.data.columns[column].numBins }, () => onRight);
    for (const bin of leftBins) predictions[bin] = onLeft;
    return [{ start, end, column, predictions }];
  }

  private statsOf({ stats }: GrowingNode): NodeStats {
    const { values, rawCount } = stats as Side;
    return new NodeStats(this.settings.impurity, values, rawCount);
  }

  /** The nodes whose histograms Spark would make in one pass, in its order. One that does not fit draws again next time. */
  private takeGroup(): QueuedNode[] {
    const { stack, settings } = this;
    const group = new Map<number, QueuedNode[]>();
    for (let bytes = 0; stack.length > 0; stack.pop()) {
      const growing = stack[stack.length - 1];
      const features = this.drawFeatures();
      const needed = features.reduce((bins, feature) => bins + feature.numBins, 0) * this.growth.training.statsSize * 8;
      if (bytes > 0 && bytes + needed > settings.maxMemoryInMB * 2 ** 20) break;
      bytes += needed;
      if (!group.has(growing.tree)) group.set(growing.tree, []);
      group.get(growing.tree)?.push([growing, this.taskOf(growing, features)]);
    }
    return groupedMapOrder([...group.keys()]).flatMap((tree) => group.get(tree) ?? []);
  }

  private drawFeatures(): readonly BinnedFeature[] {
    const { features } = this.data;
    const size = this.subsetSize;
    return size === features.length ? features : drawSubset(features, size, this.random.nextLong());
  }

  private taskOf({ tree, depth, start, end, stats, sums }: GrowingNode, features: readonly BinnedFeature[]): NodeTask {
    const { columns } = this.data;
    const candidates =
      features === this.data.features
        ? columns
        : features.filter((feature) => feature.column >= 0).map((feature) => columns[feature.column]);
    // Spark also tries a feature of one category. It never wins, but it changes how the node's statistics are summed.
    const first = features.find((feature) => feature.column >= 0 || feature.arity === 1);
    const fromTotals = first === undefined || (depth === 0 && first.column < 0);
    const withTotals = fromTotals || candidates.some((feature) => feature.kind === "unordered");
    return { tree, depth, start, end, candidates, withTotals, fromTotals, impurity: stats?.impurity, sums };
  }

  private settle(growing: GrowingNode, { stats, hasNoSplit, choice, middle }: NodeResult): void {
    const { tree, start, end } = growing;
    growing.stats = stats ?? growing.stats;
    growing.hasNoSplit = hasNoSplit;
    growing.sums = undefined;
    if (!choice) return;
    const depth = growing.depth + 1;
    const left: GrowingNode = { tree, depth, start, end: middle, stats: choice.left };
    const right: GrowingNode = { tree, depth, start: middle, end, stats: choice.right };
    growing.branches = { choice, left, right, isParted: this.grows(left) || this.grows(right) };
    if (this.grows(left)) this.stack.push(left);
    if (this.grows(right)) this.stack.push(right);
  }

  private grows({ stats, depth }: GrowingNode): boolean {
    return grows(stats as Side, depth, this.growth.limits);
  }

  /** Gives the children of large nodes their histograms, by summing the rows of the smaller child alone. */
  private handDown(turns: readonly QueuedNode[]): void {
    const families = turns.flatMap(([{ branches }, task]) => {
      if (!branches || !task.sums || !isLarge(task, this.growth)) return [];
      const [smaller, larger] = [branches.left, branches.right].sort((a, b) => a.end - a.start - (b.end - b.start));
      return this.grows(larger) ? [{ smaller, larger, whole: task.sums }] : [];
    });
    const tasks = families.map(({ smaller }) => this.taskOf(smaller, this.data.features));
    for (const [i, sums] of histogramsOf(tasks, this.growth).entries()) {
      const { smaller, larger, whole } = families[i];
      for (let k = 0; k < sums.length; k++) whole[k] -= sums[k];
      if (this.grows(smaller)) smaller.sums = sums;
      larger.sums = whole;
    }
  }

  /** Two leaves that predict the same are pruned to one. */
  private toNode(growing: GrowingNode): TreeNode {
    const stats = this.statsOf(growing);
    if (!growing.branches) return new TreeNode(stats.prediction(), growing.hasNoSplit ? -1 : stats.impurity, stats);
    const { column, gain, leftBins } = growing.branches.choice;
    const left = this.toNode(growing.branches.left);
    const right = this.toNode(growing.branches.right);
    if (!(left instanceof SplitNode || right instanceof SplitNode) && left.prediction === right.prediction)
      return new TreeNode(left.prediction, stats.impurity, stats);
    const feature = this.data.stored[column];
    const split =
      feature.kind === "continuous"
        ? new ThresholdSplit(feature.index, feature.thresholds[leftBins.length - 1])
        : new CategorySplit(feature.index, Int32Array.from(leftBins), feature.arity);
    return new SplitNode(stats, gain, split, left, right);
  }
}
